/** Measures paragraphs, equations and tables, and breaks them into pages. */
package org.shearline.report.layout;
