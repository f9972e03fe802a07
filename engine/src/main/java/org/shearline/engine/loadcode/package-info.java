/** What the calculator asks of a load standard. */
package org.shearline.engine.loadcode;
