package org.shearline.engine.houses;

import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.shearline.api.calc.Calculation;
import org.shearline.api.calc.Check;
import org.shearline.api.calc.Note;
import org.shearline.api.calc.Table;

/** What a report says of the load path, in words and with no figures. */
final class NamedPath {
    private static final Pattern FIGURE = Pattern.compile("(?<![\\w.(])[−-]?\\d[\\d,.]*(?= ?(ft|in|lb|kip|plf|%))");
    /** Which case or section governs may change with no change of path, so that is no excuse for a jump. */
    private static final Pattern GOVERNING = Pattern.compile("\\bcases?\\b|^Here ");

    private NamedPath() {}

    /** Its runs and bays, the paths of its posts, its notes, its checks, and the limits that are broken. */
    static Set<String> of(Results results) {
        Calculation calculation = results.calculation();
        Set<String> said = new TreeSet<>();
        for (Level level : results.house().levels()) {
            Run.rows(results, level).forEach(row -> said.add(level.id() + withoutFigures(row.toString())));
        }
        for (Note note : calculation.all(Note.class)) {
            String text = note.text().linear(calculation.notation());
            if (!GOVERNING.matcher(text).find()) {
                said.add(note.element() + " " + note.subject() + ": " + withoutFigures(text));
            }
        }
        for (Check check : calculation.checks()) {
            said.add(check.id() + (check.kind() == Check.Kind.CAPACITY || check.passes() ? "" : " fails"));
        }
        calculation
                .elements()
                .forEach(element -> element.section().all(Table.class).stream()
                        .filter(table -> table.title().contains("post forces from above"))
                        .flatMap(table -> table.rows().stream())
                        .forEach(row -> said.add(element.id() + " " + row.get(1).linear(calculation.notation()) + " "
                                + withoutFigures(row.get(3).linear(calculation.notation())))));
        return said;
    }

    private static String withoutFigures(String text) {
        return FIGURE.matcher(text).replaceAll("#");
    }
}
