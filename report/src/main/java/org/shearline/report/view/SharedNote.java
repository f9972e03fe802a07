package org.shearline.report.view;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.shearline.api.calc.Element;
import org.shearline.api.calc.Given;
import org.shearline.api.calc.Note;
import org.shearline.api.calc.Reference;
import org.shearline.api.calc.Section;
import org.shearline.api.calc.Text;

/**
 * A note and the elements that have it.
 *
 * @param elements their ids; empty for a note in the criteria or a schedule
 */
public record SharedNote(Entry.Remark note, List<String> elements) {
    private record Wording(String subject, String text, Optional<Reference> reference) {}

    /** The defaults that were applied to some elements, each given once. */
    static List<SharedNote> defaults(List<Element> elements, Inserts inserts) {
        Map<String, Set<String>> ids = new LinkedHashMap<>();

        for (Element element : elements) {
            for (Given given : element.section().all(Given.class)) {
                if (given.origin() == Given.Origin.DEFAULT) {
                    String wording = given.title() + ": "
                            + inserts.notation().amount(given.variable()).linear();
                    ids.computeIfAbsent(wording, key -> new LinkedHashSet<>()).add(element.id());
                }
            }
        }
        return ids.entrySet().stream()
                .map(entry -> new SharedNote(
                        new Entry.Remark(
                                "", inserts.paragraphs(Text.plain(entry.getKey())), Citation.of(Optional.empty())),
                        List.copyOf(entry.getValue())))
                .toList();
    }

    /** The notes of one kind in some sections, those that read the same given once. */
    static List<SharedNote> in(List<Section> sections, Set<String> elementIds, Note.Kind kind, Inserts inserts) {
        Map<Wording, List<Note>> alike = new LinkedHashMap<>();
        for (Section section : sections) {
            for (Note note : section.notes(kind)) {
                Wording wording = new Wording(note.subject(), note.text().linear(inserts.notation()), note.reference());
                alike.computeIfAbsent(wording, key -> new ArrayList<>()).add(note);
            }
        }
        return alike.values().stream()
                .map(notes -> new SharedNote(
                        Entries.remark(notes.get(0), inserts),
                        notes.stream()
                                .map(Note::element)
                                .filter(elementIds::contains)
                                .distinct()
                                .toList()))
                .toList();
    }
}
