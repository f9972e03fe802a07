/** The built-in calculator. Nothing in this module is public API. */
package org.shearline.engine;
