package org.shearline.api.report;

import com.google.auto.value.AutoValue;

/** A model and its results as JSON: what a report carries, and what two issues of a design are compared by. */
@AutoValue
public abstract class Snapshot {
    Snapshot() {}

    /** Of the two texts, under the name that messages call them by. */
    public static Snapshot of(String name, String model, String results) {
        return new AutoValue_Snapshot(name, model, results);
    }

    /** The file that it came from, or what stands for one. */
    public abstract String name();

    /** The model. */
    public abstract String model();

    /** The results. */
    public abstract String results();
}
