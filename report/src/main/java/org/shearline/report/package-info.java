/**
 * Sets a calculation as a PDF. Templates read the {@code view} and write markup, which becomes a {@code doc} tree;
 * {@code layout} and {@code figure} measure it in {@code ink}, and {@code pdf} writes the pages.
 */
package org.shearline.report;
