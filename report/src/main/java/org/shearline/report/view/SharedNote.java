package org.shearline.report.view;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
 * @param noun what they all are, such as "wall"
 * @param abridged whether it stands for notes whose figures differ, and has only the sentences that they share
 */
public record SharedNote(Entry.Remark note, List<String> elements, String noun, boolean abridged) {
    /** Up to this many notes that differ only in their figures are each given in full. */
    private static final int MOST_UNABRIDGED = 2;

    private static final Pattern FIGURE = Pattern.compile("\\d(?:[\\d,./]*\\d)?");
    private static final Pattern SENTENCE_END = Pattern.compile("(?<=\\.) (?=\\p{Lu})");

    private record Wording(String subject, String text, Optional<Reference> reference) {}

    /** The defaults that were applied to some elements, each given once. */
    static List<SharedNote> defaults(List<Element> elements, Inserts inserts) {
        Map<String, Map<String, Element>> having = new LinkedHashMap<>();
        for (Element element : elements) {
            for (Given given : element.section().all(Given.class)) {
                if (given.origin() == Given.Origin.DEFAULT) {
                    String wording = given.title() + ": "
                            + inserts.notation().amount(given.variable()).linear();
                    having.computeIfAbsent(wording, key -> new LinkedHashMap<>())
                            .put(element.id(), element);
                }
            }
        }
        return having.entrySet().stream()
                .map(entry -> of(
                        plain("", entry.getKey(), Optional.empty(), inserts),
                        entry.getValue().values(),
                        false))
                .toList();
    }

    /** The notes of one kind in some sections, those that read the same given once. */
    static List<SharedNote> in(List<Section> sections, List<Element> elements, Note.Kind kind, Inserts inserts) {
        Map<String, Element> byId = elements.stream().collect(Collectors.toMap(Element::id, element -> element));
        Map<Wording, List<Note>> alike = new LinkedHashMap<>();
        for (Section section : sections) {
            for (Note note : section.notes(kind)) {
                String text = note.text().linear(inserts.notation());
                String gist =
                        note.subject().isEmpty() ? text : FIGURE.matcher(text).replaceAll("#");
                alike.computeIfAbsent(new Wording(note.subject(), gist, note.reference()), key -> new ArrayList<>())
                        .add(note);
            }
        }
        List<SharedNote> shared = new ArrayList<>();
        for (List<Note> notes : alike.values()) {
            Map<String, List<Note>> byText = notes.stream()
                    .collect(Collectors.groupingBy(
                            note -> note.text().linear(inserts.notation()), LinkedHashMap::new, Collectors.toList()));
            if (byText.size() > MOST_UNABRIDGED) {
                Note first = notes.get(0);
                Entry.Remark common =
                        plain(first.subject(), commonSentences(byText.keySet()), first.reference(), inserts);
                shared.add(of(common, owners(notes, byId), true));
            } else {
                byText.values()
                        .forEach(same ->
                                shared.add(of(Entries.remark(same.get(0), inserts), owners(same, byId), false)));
            }
        }
        return shared;
    }

    private static String commonSentences(Set<String> texts) {
        return SENTENCE_END
                .splitAsStream(texts.iterator().next())
                .filter(sentence -> texts.stream().allMatch(text -> text.contains(sentence)))
                .collect(Collectors.joining(" "));
    }

    private static Entry.Remark plain(String subject, String text, Optional<Reference> reference, Inserts inserts) {
        return new Entry.Remark(subject, inserts.paragraphs(Text.plain(text)), Citation.of(reference));
    }

    private static List<Element> owners(List<Note> notes, Map<String, Element> byId) {
        return notes.stream()
                .map(Note::element)
                .distinct()
                .flatMap(id -> Stream.ofNullable(byId.get(id)))
                .toList();
    }

    private static SharedNote of(Entry.Remark note, Collection<Element> owners, boolean abridged) {
        List<String> nouns = owners.stream()
                .map(owner -> Topics.noun(owner.kind()))
                .distinct()
                .toList();
        boolean countable = nouns.size() == 1 && !nouns.get(0).endsWith("s");
        return new SharedNote(
                note, owners.stream().map(Element::id).toList(), countable ? nouns.get(0) : "element", abridged);
    }
}
