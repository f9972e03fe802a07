package org.shearline.report;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Compares results as JSON. Powers and logarithms may differ in their last bits from one processor to another. */
final class Results {
    private static final Pattern NUMBER =
            Pattern.compile("( *\"(?:value|ratio)\": )(-?\\d{1,20}\\.\\d{1,25}(?:E-?\\d{1,2})?)(,?)");
    private static final Pattern VALUES = Pattern.compile("(?ms)^  \"values\": \\{\\n(.*?)^  \\}");
    private static final double NEGLIGIBLE = 1e-9;

    private Results() {}

    static boolean agree(String attached, String fresh) {
        Iterator<String> ours = fresh.lines().iterator();
        return attached.lines().allMatch(line -> ours.hasNext() && linesAgree(line, ours.next())) && !ours.hasNext();
    }

    /** A later release may add values, and list them in another order. All else must be as it was. */
    static boolean areReproduced(String attached, String fresh) {
        Matcher theirs = VALUES.matcher(attached);
        Matcher ours = VALUES.matcher(fresh);
        if (!theirs.find() || !ours.find()) {
            return false;
        }
        Map<String, String> byId = new HashMap<>();
        values(ours).forEach(value -> byId.put(value.get(0), joined(value)));
        return values(theirs).stream().allMatch(value -> agree(joined(value), byId.getOrDefault(value.get(0), "")))
                && agree(theirs.replaceFirst(""), ours.replaceFirst(""));
    }

    /** Each has four lines: its id, its number, its unit and a brace. */
    private static List<List<String>> values(Matcher found) {
        List<String> lines = found.group(1).lines().toList();
        return IntStream.iterate(0, start -> start < lines.size(), start -> start + 4)
                .mapToObj(start -> lines.subList(start, Math.min(start + 4, lines.size())))
                .toList();
    }

    private static String joined(List<String> value) {
        return String.join("\n", value).replaceFirst(",$", "");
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
