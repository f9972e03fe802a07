package org.shearline.report.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.shearline.api.calc.Calculation;
import org.shearline.api.calc.Check;
import org.shearline.api.calc.Element;
import org.shearline.api.calc.Note;
import org.shearline.api.calc.Verdict;

/**
 * The outcome of the whole calculation.
 *
 * @param checks how many demands were checked against a capacity
 * @param limits how many limits and conditions of a method were tested
 * @param unchecked how many elements had no demand checked against a capacity
 */
public record Summary(
        List<Row> rows,
        int checks,
        int limits,
        int unchecked,
        List<CheckView> failures,
        List<SharedNote> warnings,
        List<SharedNote> notChecked) {

    /**
     * An element's outcome.
     *
     * @param verdict the name of a {@link Verdict}
     * @param notChecked how many things are noted as not checked
     * @param worked whether its steps are printed
     */
    public record Row(
            String anchor,
            String id,
            String title,
            String kind,
            String governing,
            String ratio,
            String verdict,
            int notChecked,
            boolean worked) {}

    static Summary of(Calculation calculation, Selection selection, Inserts inserts) {
        List<Row> rows = new ArrayList<>();
        for (Element element : calculation.elements()) {
            Optional<Check> governing = element.governing();
            rows.add(new Row(
                    selection.anchor(element),
                    element.id(),
                    element.section().title(),
                    element.kind(),
                    governing.map(Check::title).orElse(""),
                    governing
                            .map(check -> CheckView.ratio(check, inserts.notation()))
                            .orElse(""),
                    element.verdict().name(),
                    element.section().notes(Note.Kind.NOT_CHECKED).size(),
                    selection.works(element)));
        }
        List<Check> checks = calculation.checks();
        int limits = (int) checks.stream()
                .filter(check -> check.kind() != Check.Kind.CAPACITY)
                .count();
        return new Summary(
                rows,
                checks.size() - limits,
                limits,
                (int) rows.stream()
                        .filter(row -> row.verdict.equals(Verdict.NOT_CHECKED.name()))
                        .count(),
                checks.stream()
                        .filter(check -> !check.passes())
                        .map(check -> CheckView.of(check, inserts))
                        .toList(),
                SharedNote.in(calculation.sections(), selection.elements(), Note.Kind.WARNING, inserts),
                SharedNote.in(calculation.sections(), selection.elements(), Note.Kind.NOT_CHECKED, inserts));
    }
}
