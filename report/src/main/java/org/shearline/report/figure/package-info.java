/** Draws a figure to scale and keeps its labels apart. */
package org.shearline.report.figure;
