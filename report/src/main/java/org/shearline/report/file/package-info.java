/** Reads finished PDF files, which may have come from anyone. */
package org.shearline.report.file;
