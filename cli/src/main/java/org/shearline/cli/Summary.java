package org.shearline.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
        lines.addAll(Layout.section("Warnings", notes(Note.Kind.WARNING)));
        lines.addAll(Layout.section("Not checked", notes(Note.Kind.NOT_CHECKED)));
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

    /** Each note once, after the elements that have it. */
    private List<String> notes(Note.Kind kind) {
        Set<String> elements = calculation.elements().stream().map(Element::id).collect(Collectors.toSet());
        Map<String, Set<String>> owners = new LinkedHashMap<>();
        for (Note note : calculation.notes(kind)) {
            String text = (note.subject().isEmpty() ? "" : note.subject() + ". ")
                    + note.text().linear(notation);
            Set<String> ids = owners.computeIfAbsent(text, key -> new LinkedHashSet<>());
            if (elements.contains(note.element())) {
                ids.add(note.element());
            }
        }
        return owners.entrySet().stream()
                .map(entry -> named(entry.getValue()) + entry.getKey())
                .toList();
    }

    private static String named(Set<String> ids) {
        String first = ids.stream().limit(MOST_NAMED).collect(Collectors.joining(", "));
        String more = ids.size() > MOST_NAMED ? " and " + (ids.size() - MOST_NAMED) + " more" : "";
        return ids.isEmpty() ? "" : first + more + ": ";
    }

    private String outcome() {
        List<Check> checks = calculation.checks();
        long failed = checks.stream().filter(check -> !check.passes()).count();
        long unchecked = calculation.elements().stream()
                .filter(element -> element.verdict() == Verdict.NOT_CHECKED)
                .count();
        List<String> parts = new ArrayList<>();
        if (failed > 0) {
            parts.add("FAIL: " + failed + " of " + Wording.count(checks.size(), "check") + " failed");
        } else if (unchecked == calculation.elements().size()) {
            parts.add("NOT CHECKED: no demand was checked against a capacity");
        } else {
            parts.add((unchecked == 0 ? "PASS: " : "PASS where checked: ") + Wording.count(checks.size(), "check")
                    + " made");
        }
        mention(parts, unchecked, "element", " not checked");
        mention(parts, calculation.notes(Note.Kind.NOT_CHECKED).size(), "item", " not checked");
        mention(parts, calculation.notes(Note.Kind.WARNING).size(), "warning", "");
        mention(parts, calculation.model().overrides().size(), "value", " overridden");
        mention(parts, calculation.toConfirm().size(), "reference", " to confirm");
        return String.join("; ", parts) + ".";
    }

    private static void mention(List<String> parts, long number, String noun, String rest) {
        if (number > 0) {
            parts.add(Wording.count(number, noun) + rest);
        }
    }
}
