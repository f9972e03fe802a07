package org.shearline.api.course;

import com.google.auto.value.AutoValue;
import java.util.List;

/** Examples and exercises, all calculated. */
@AutoValue
public abstract class Course {
    Course() {}

    /** A course with no variants. */
    public static Course of(String title, String introduction, List<Lesson> examples, List<Lesson> exercises) {
        return new AutoValue_Course(title, introduction, List.copyOf(examples), List.copyOf(exercises), List.of(), 0);
    }

    /** Its name. */
    public abstract String title();

    /** What the cover says of it, or empty. A blank line starts a paragraph. */
    public abstract String introduction();

    /** The worked examples. */
    public abstract List<Lesson> examples();

    /** The exercises, with the numbers of their models. */
    public abstract List<Lesson> exercises();

    /** For each student, the same exercises with other numbers. */
    public abstract List<List<Lesson>> variants();

    /** The seed from which the variants were drawn. */
    public abstract long seed();

    /** The same course with these variants. */
    public final Course withVariants(List<List<Lesson>> variants, long seed) {
        return new AutoValue_Course(
                title(),
                introduction(),
                examples(),
                exercises(),
                variants.stream().map(List::copyOf).toList(),
                seed);
    }
}
