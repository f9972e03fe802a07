package org.shearline.report.html;

/** Writes tags, and escapes all text and every attribute's value. What it writes is well-formed XML too. */
final class Markup {
    private final StringBuilder out = new StringBuilder();

    /** An element around what {@code content} writes. Attributes are names and values by turns; an empty one is left out. */
    void element(String name, Runnable content, String... attributes) {
        open(name, attributes);
        content.run();
        close(name);
    }

    void leaf(String name, String text, String... attributes) {
        element(name, () -> text(text), attributes);
    }

    void open(String name, String... attributes) {
        start(name, attributes);
        out.append('>');
    }

    void close(String name) {
        out.append("</").append(name).append('>');
    }

    void empty(String name, String... attributes) {
        start(name, attributes);
        out.append("/>");
    }

    private void start(String name, String... attributes) {
        out.append('<').append(name);
        for (int i = 0; i < attributes.length; i += 2) {
            if (!attributes[i + 1].isEmpty()) {
                out.append(' ').append(attributes[i]).append("=\"");
                text(attributes[i + 1]);
                out.append('"');
            }
        }
    }

    void text(String text) {
        text.codePoints().forEach(c -> {
            switch (c) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                default -> out.appendCodePoint(isAllowed(c) ? c : ' ');
            }
        });
    }

    private static boolean isAllowed(int c) {
        return c == '\n'
                || !(Character.isISOControl(c)
                        || Character.getType(c) == Character.SURROGATE
                        || c == 0xFFFE
                        || c == 0xFFFF);
    }

    @Override
    public String toString() {
        return out.toString();
    }
}
