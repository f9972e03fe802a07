/** Fonts, boxes and paths. Lengths are in points, and y grows downward. */
package org.shearline.report.ink;
