package org.shearline.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.shearline.api.calc.Calculation;
import org.shearline.api.calc.Check;
import org.shearline.api.calc.Element;
import org.shearline.api.calc.Note;
import org.shearline.api.calc.Verdict;
import org.shearline.api.math.Comparison;
import org.shearline.api.math.Notation;

/** A calculation's results as lines of text. */
final class Summary {
    private static final int MOST_NAMED = 8;

    private final Calculation calculation;
    private final Notation notation;

    Summary(Calculation calculation) {
        this.calculation = calculation;
        this.notation = calculation.notation();
    }

    /** The governing check of each element, then all that needs the engineer's attention. */
    List<String> full() {
        List<String> lines = new ArrayList<>(table());
        lines.addAll(Layout.section("Failures", failures()));
        lines.addAll(Layout.section("Warnings", notes(Note.Kind.WARNING, UnaryOperator.identity())));
        lines.addAll(Layout.section("Not checked", notes(Note.Kind.NOT_CHECKED, Summary::firstSentence)));
        lines.addAll(List.of("", outcome()));
        return lines;
    }

    /** The outcome and the failures. */
    List<String> brief() {
        List<String> lines = new ArrayList<>(List.of(outcome()));
        Layout.section("", failures()).stream().filter(line -> !line.isEmpty()).forEach(lines::add);
        return lines;
    }

    private List<String> table() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Element", "Kind", "Governing check", "Demand", "Capacity", "Ratio", "Result"));
        for (Element element : calculation.elements()) {
            Optional<Check> governing = element.governing();
            Optional<Comparison> sides = governing.flatMap(check -> check.comparison(notation));
            rows.add(List.of(
                    element.id(),
                    element.kind(),
                    governing.map(Check::title).orElse("none"),
                    sides.map(both -> both.left().linear()).orElse(""),
                    sides.map(both -> both.right().linear()).orElse(""),
                    governing.map(check -> Wording.ratio(check, notation)).orElse(""),
                    Wording.verdict(element.verdict())));
        }
        return Layout.table(rows, Set.of(3, 4, 5));
    }

    private List<String> failures() {
        return calculation.checks().stream()
                .filter(check -> !check.passes())
                .map(check -> check.element() + ": " + Wording.failure(check, notation))
                .toList();
    }

    /** The notes of one kind, with those that have the same gist given once, after the elements that have them. */
    private List<String> notes(Note.Kind kind, UnaryOperator<String> gist) {
        Set<String> elements = calculation.elements().stream().map(Element::id).collect(Collectors.toSet());
        Map<String, List<Note>> groups = new LinkedHashMap<>();
        for (Note note : calculation.notes(kind)) {
            groups.computeIfAbsent(subject(note) + gist.apply(text(note)), key -> new ArrayList<>())
                    .add(note);
        }
        List<String> entries = new ArrayList<>();
        groups.forEach((shared, notes) -> {
            List<String> ids = notes.stream()
                    .map(Note::element)
                    .filter(elements::contains)
                    .distinct()
                    .toList();
            boolean alike = notes.stream().map(this::text).distinct().count() == 1;
            entries.add(named(ids)
                    + (alike ? subject(notes.get(0)) + text(notes.get(0)) : shared + " The report has the details."));
        });
        return entries;
    }

    private static String subject(Note note) {
        return note.subject().isEmpty() ? "" : note.subject() + ". ";
    }

    private String text(Note note) {
        return note.text().linear(notation);
    }

    private static String firstSentence(String text) {
        return text.replaceFirst("(?s)(?<=\\.) \\p{Lu}.*", "");
    }

    private static String named(List<String> ids) {
        String first = ids.stream().limit(MOST_NAMED).collect(Collectors.joining(", "));
        String more = ids.size() > MOST_NAMED ? " and " + (ids.size() - MOST_NAMED) + " more" : "";
        return ids.isEmpty() ? "" : first + more + ": ";
    }

    private String outcome() {
        Map<Boolean, List<Check>> isLimit = calculation.checks().stream()
                .collect(Collectors.partitioningBy(check -> check.kind() != Check.Kind.CAPACITY));
        List<Check> checks = isLimit.getOrDefault(false, List.of());
        List<Check> limits = isLimit.getOrDefault(true, List.of());
        long failed = checks.stream().filter(check -> !check.passes()).count();
        long broken = limits.stream().filter(check -> !check.passes()).count();
        long unchecked = calculation.elements().stream()
                .filter(element -> element.verdict() == Verdict.NOT_CHECKED)
                .count();
        String made = Wording.count(checks.size(), "check");
        List<String> parts = new ArrayList<>();
        if (broken > 0) {
            parts.add("FAIL: " + broken + " of " + Wording.count(limits.size(), "limit") + " broken");
            parts.add(failed > 0 ? failed + " of " + made + " failed" : made + " made");
        } else if (failed > 0) {
            parts.add("FAIL: " + failed + " of " + made + " failed");
        } else if (checks.isEmpty()) {
            parts.add("NOT CHECKED: no demand was checked against a capacity");
        } else {
            parts.add((unchecked == 0 ? "PASS: " : "PASS where checked: ") + made + " made");
        }
        mention(parts, broken > 0 ? 0 : limits.size(), "limit", " met");
        mention(parts, unchecked, "element", " not checked");
        mention(parts, calculation.notes(Note.Kind.NOT_CHECKED).size(), "item", " not checked");
        mention(parts, calculation.notes(Note.Kind.WARNING).size(), "warning", "");
        mention(parts, calculation.model().overrides().size(), "value", " overridden");
        mention(
                parts,
                calculation.toConfirm().stream()
                        .map(Object::toString)
                        .distinct()
                        .count(),
                "reference",
                " to confirm");
        return String.join("; ", parts) + ".";
    }

    private static void mention(List<String> parts, long number, String noun, String rest) {
        if (number > 0) {
            parts.add(Wording.count(number, noun) + rest);
        }
    }
}
