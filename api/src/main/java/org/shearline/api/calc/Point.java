package org.shearline.api.calc;

/** A place in a figure, in meters, with y upward. */
public record Point(double x, double y) {}
