/** The entry point. A host starts at {@link org.shearline.api.Shearline#load()}. */
package org.shearline.api;
