package org.shearline.api.calc;

import com.google.auto.value.AutoValue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A heading and what stands under it. */
@AutoValue
public abstract class Section extends Item {
    Section() {}

    static Section of(String id, String title, List<Item> items) {
        return new AutoValue_Section(id, title, items);
    }

    /** What the ids of its values start with. */
    public abstract String id();

    /** The heading. */
    public abstract String title();

    /** Its content, in order. */
    public abstract List<Item> items();

    /** Every item of one kind, at any depth, in order. */
    public final <T extends Item> List<T> all(Class<T> kind) {
        List<T> found = new ArrayList<>();
        collect(kind, found);
        return Collections.unmodifiableList(found);
    }

    private <T extends Item> void collect(Class<T> kind, List<T> found) {
        for (Item item : items()) {
            if (kind.isInstance(item)) {
                found.add(kind.cast(item));
            }
            if (item instanceof Section section) {
                section.collect(kind, found);
            }
        }
    }

    /** Its notes of one kind, at any depth. */
    public final List<Note> notes(Note.Kind kind) {
        return all(Note.class).stream().filter(note -> note.kind() == kind).toList();
    }
}
