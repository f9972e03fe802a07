package org.shearline.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** Sets plain text in columns and paragraphs. */
final class Layout {
    private static final int WIDTH = 100;

    private Layout() {}

    /** Rows of equal length, with the given columns flush right. */
    static List<String> table(List<List<String>> rows, Set<Integer> flushRight) {
        int[] widths = new int[rows.get(0).size()];
        for (List<String> row : rows) {
            Arrays.setAll(widths, column -> Math.max(widths[column], width(row.get(column))));
        }
        List<String> lines = new ArrayList<>();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                String cell = row.get(column);
                String gap = " ".repeat(widths[column] - width(cell));
                line.append(flushRight.contains(column) ? gap + cell : cell + gap)
                        .append("  ");
            }
            lines.add(line.toString().stripTrailing());
        }
        return lines;
    }

    /** A heading and its entries, each wrapped with a hanging indent. Nothing if there are no entries. */
    static List<String> section(String heading, List<String> entries) {
        if (entries.isEmpty()) {
            return List.of();
        }
        List<String> lines = new ArrayList<>(List.of("", heading));
        for (String entry : entries) {
            StringBuilder line = new StringBuilder(" ");
            for (String word : entry.split(" +", -1)) {
                if (!line.toString().isBlank() && line.length() + 1 + word.length() > WIDTH) {
                    lines.add(line.toString());
                    line = new StringBuilder("   ");
                }
                line.append(' ').append(word);
            }
            lines.add(line.toString());
        }
        return lines;
    }

    /** An accent that follows its letter takes no room. */
    private static int width(String text) {
        return (int) text.codePoints()
                .filter(c -> Character.getType(c) != Character.NON_SPACING_MARK)
                .count();
    }
}
