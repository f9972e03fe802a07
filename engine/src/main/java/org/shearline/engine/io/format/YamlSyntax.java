package org.shearline.engine.io.format;

import java.util.Locale;
import org.shearline.api.input.InputException;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.reader.ReaderException;

/** Says in plain words what the YAML parser found wrong. */
final class YamlSyntax {
    private static final String INVALID = "is not valid YAML; ";

    private YamlSyntax() {}

    /** The last line is where the parser had got to, for a fault that has no place of its own. */
    static InputException refusal(SourceText source, Exception fault, int lastLine) {
        if (fault.getCause() instanceof ReaderException unprintable) {
            return source.refusal(
                    source.lineAt(source.text().indexOf(unprintable.getCodePoint())),
                    String.format(
                            Locale.ROOT, "holds U+%04X, which is not text; remove it", unprintable.getCodePoint()));
        }
        if (!(fault.getCause() instanceof MarkedYAMLException marked) || marked.getProblemMark() == null) {
            return source.refusal(
                    lastLine, INVALID + "write each key as a plain word, followed by a colon and its value");
        }
        String context = String.valueOf(marked.getContext());
        String problem = String.valueOf(marked.getProblem());
        int line = marked.getProblemMark().getLine() + 1;
        int start =
                marked.getContextMark() == null ? line : marked.getContextMark().getLine() + 1;
        if (problem.contains("escape")) {
            return source.refusal(line, INVALID + "put text that has a backslash in single quotes");
        }
        if (context.contains("quoted scalar")) {
            return source.refusal(start, INVALID + "the quote that opens on this line is never closed");
        }
        if (context.contains("simple key")) {
            return source.refusal(start, INVALID + "write this line as a key, a colon, a plain space and a value");
        }
        if (context.contains("flow mapping") || context.contains("flow sequence")) {
            return source.refusal(
                    start,
                    INVALID + "close the { or [ on this line, put a comma between its items, and put quotes around"
                            + " a value that holds a colon, a bracket or a #");
        }
        return source.refusal(line, INVALID + cure(problem, source.line(line)));
    }

    private static String cure(String problem, String line) {
        if (problem.contains("TAB") || line.startsWith("\t")) {
            return "use spaces in place of tabs";
        }
        if (problem.contains("mapping values")) {
            return "indent this key like its neighbors, check the colon on the line above, or put quotes around a value"
                    + " that holds a colon";
        }
        if (problem.contains("cannot start any token") || problem.contains("alphabetic or numeric")) {
            return "put quotes around a value that starts with a sign such as @, %, * or &";
        }
        if (line.matches(".*: +[\"'].*")) {
            return "check the indentation, and that the quotes enclose the whole value; 6'-8\" needs none";
        }
        return "indent this line like the others at its level, with '- ' before each item of a list";
    }
}
