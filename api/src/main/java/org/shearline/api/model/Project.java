package org.shearline.api.model;

import com.google.auto.value.AutoValue;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** What the cover and the title block say. */
@AutoValue
public abstract class Project {
    Project() {}

    /** Starts a new one. */
    public static Builder builder() {
        return new AutoValue_Project.Builder().revisions(List.of());
    }

    /** The project's name. */
    public abstract Optional<String> name();

    /** The job number. */
    public abstract Optional<String> number();

    /** Where the project is. */
    public abstract Optional<String> address();

    /** For whom it is designed. */
    public abstract Optional<String> client();

    /** The firm that issues the report. */
    public abstract Optional<Firm> firm();

    /** Who made the calculation. */
    public abstract Optional<String> designer();

    /** Who checked it. */
    public abstract Optional<String> checker();

    /** The date of issue. Without one, a report takes the date in its options. */
    public abstract Optional<LocalDate> date();

    /** The revision table, oldest first. */
    public abstract List<Revision> revisions();

    /** The current revision's mark; that of the last row of the table if not given. */
    public abstract Optional<String> revision();

    /** A description of the project and its lateral system. A blank line starts a paragraph. */
    public abstract Optional<String> narrative();

    /** Starts a changed copy. */
    public abstract Builder toBuilder();

    /** Each method sets the property of the same name. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder name(String name);

        public abstract Builder number(String number);

        public abstract Builder address(String address);

        public abstract Builder client(String client);

        public abstract Builder firm(Firm firm);

        public abstract Builder designer(String designer);

        public abstract Builder checker(String checker);

        public abstract Builder date(LocalDate date);

        public abstract Builder revision(String revision);

        public abstract Builder narrative(String narrative);

        public abstract Builder revisions(List<Revision> revisions);

        abstract List<Revision> revisions();

        abstract Project autoBuild();

        public final Project build() {
            return revisions(List.copyOf(revisions())).autoBuild();
        }
    }
}
