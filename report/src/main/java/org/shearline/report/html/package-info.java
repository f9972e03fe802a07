/** Sets blocks as HTML, with MathML and SVG. */
package org.shearline.report.html;
