/** Where a model comes from, and what can be wrong with it. */
package org.shearline.api.input;
