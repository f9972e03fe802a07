/** Writes pages with OpenPDF. */
package org.shearline.report.pdf;
