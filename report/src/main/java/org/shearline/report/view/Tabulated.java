package org.shearline.report.view;

import java.util.ArrayList;
import java.util.List;
import org.shearline.api.calc.Check;
import org.shearline.api.calc.Element;
import org.shearline.api.calc.Note;
import org.shearline.api.calc.Section;

/** The elements that are not worked in full: their results, and the notes that would otherwise be lost. */
public record Tabulated(
        List<Result> elements,
        List<SharedNote> requirements,
        List<SharedNote> assumptions,
        List<SharedNote> defaults,
        List<SharedNote> narratives) {

    /** An element's checks of capacity and any limits that it breaks. */
    public record Result(String anchor, String id, String verdict, List<CheckView> checks) {}

    static Tabulated of(Selection selection, Inserts inserts) {
        List<Result> results = new ArrayList<>();
        for (Element element : selection.tabulated()) {
            List<CheckView> shown = shown(element).stream()
                    .map(check -> CheckView.of(check, inserts))
                    .toList();
            results.add(new Result(
                    selection.anchor(element), element.id(), element.verdict().name(), shown));
        }
        List<Section> sections =
                selection.tabulated().stream().map(Element::section).toList();
        return new Tabulated(
                results,
                SharedNote.in(sections, selection.ids(), Note.Kind.REQUIREMENT, inserts),
                SharedNote.in(sections, selection.ids(), Note.Kind.ASSUMPTION, inserts),
                SharedNote.defaults(selection.tabulated(), inserts),
                SharedNote.in(sections, selection.ids(), Note.Kind.NARRATIVE, inserts));
    }

    static List<Check> shown(Element element) {
        return element.checks().stream()
                .filter(check -> check.kind() == Check.Kind.CAPACITY || !check.passes())
                .toList();
    }
}
