package org.shearline.api.course;

import com.google.auto.value.AutoValue;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.shearline.api.calc.Calculation;

/** A calculation that is set as a worked example or as an exercise. */
@AutoValue
public abstract class Lesson {
    Lesson() {}

    /** Starts a new one. */
    public static Builder builder() {
        return new AutoValue_Lesson.Builder()
                .text("")
                .show(List.of())
                .find(List.of())
                .asksVerdict(false)
                .varied(Map.of());
    }

    /** Its heading. */
    public abstract String title();

    /** The instructor's own words, or empty. A blank line starts a paragraph. */
    public abstract String text();

    /** What is worked, or is to be worked. */
    public abstract Calculation calculation();

    /** The ids of the elements that are worked. If it is empty, they are chosen as for a report. */
    public abstract List<String> show();

    /** The ids of the values that are asked for. */
    public abstract List<String> find();

    /** Whether the student is to say if every check passes. */
    public abstract boolean asksVerdict();

    /** The inputs that were drawn for one student, by their places in the model, in order. */
    public abstract Map<String, String> varied();

    /** Starts a changed copy. */
    public abstract Builder toBuilder();

    /** Each method sets the property of the same name. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder title(String title);

        public abstract Builder text(String text);

        public abstract Builder calculation(Calculation calculation);

        public abstract Builder show(List<String> show);

        public abstract Builder find(List<String> find);

        public abstract Builder asksVerdict(boolean asksVerdict);

        public abstract Builder varied(Map<String, String> varied);

        abstract List<String> show();

        abstract List<String> find();

        abstract Map<String, String> varied();

        abstract Lesson autoBuild();

        public final Lesson build() {
            return show(List.copyOf(show()))
                    .find(List.copyOf(find()))
                    .varied(Collections.unmodifiableMap(new LinkedHashMap<>(varied())))
                    .autoBuild();
        }
    }
}
