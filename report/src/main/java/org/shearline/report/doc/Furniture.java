package org.shearline.report.doc;

import java.util.List;

/** What stands at the top and the foot of every page after the first. */
public record Furniture(List<Block> header, List<Block> footer) {}
