package org.shearline.report;

import java.util.Iterator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Compares results as JSON. Powers and logarithms may differ in their last bits from one processor to another. */
final class Results {
    private static final Pattern NUMBER =
            Pattern.compile("( *\"(?:value|ratio)\": )(-?\\d{1,20}\\.\\d{1,25}(?:E-?\\d{1,2})?)(,?)");
    private static final double NEGLIGIBLE = 1e-9;

    private Results() {}

    static boolean agree(String attached, String fresh) {
        Iterator<String> ours = fresh.lines().iterator();
        return attached.lines().allMatch(line -> ours.hasNext() && linesAgree(line, ours.next())) && !ours.hasNext();
    }

    private static boolean linesAgree(String one, String other) {
        if (one.equals(other)) {
            return true;
        }
        Matcher first = NUMBER.matcher(one);
        Matcher second = NUMBER.matcher(other);
        if (!first.matches()
                || !second.matches()
                || !first.group(1).equals(second.group(1))
                || !first.group(3).equals(second.group(3))) {
            return false;
        }
        double value = Double.parseDouble(second.group(2));
        return Math.abs(Double.parseDouble(first.group(2)) - value) <= NEGLIGIBLE * Math.max(1, Math.abs(value));
    }
}
