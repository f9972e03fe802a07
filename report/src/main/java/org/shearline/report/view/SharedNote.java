package org.shearline.report.view;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.shearline.api.calc.Note;
import org.shearline.api.calc.Reference;
import org.shearline.api.calc.Section;

/**
 * A note and the elements that have it.
 *
 * @param elements their ids; empty for a note in the criteria or a schedule
 */
public record SharedNote(Entry.Remark note, List<String> elements) {
    private record Wording(String subject, String text, Optional<Reference> reference) {}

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
