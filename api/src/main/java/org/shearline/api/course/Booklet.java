package org.shearline.api.course;

import com.google.auto.value.AutoValue;
import java.util.Objects;

/** One document of a course. */
@AutoValue
public abstract class Booklet {
    Booklet() {}

    /** What a booklet holds. Later releases may add constants. */
    public enum Kind {
        /** The examples, the exercises without their answers, and the tables that the exercises need. */
        WORKBOOK,
        /** One student's exercises, without their answers. */
        SHEET,
        /** The answers to the exercises and to every variant. */
        KEY
    }

    /** What every student gets. */
    public static Booklet workbook(Course course) {
        return new AutoValue_Booklet(course, Kind.WORKBOOK, 0);
    }

    /** One variant's exercises. Variants are numbered from 1. */
    public static Booklet sheet(Course course, int variant) {
        Objects.checkIndex(variant - 1, course.variants().size());
        return new AutoValue_Booklet(course, Kind.SHEET, variant);
    }

    /** What the instructor keeps. */
    public static Booklet key(Course course) {
        return new AutoValue_Booklet(course, Kind.KEY, 0);
    }

    /** The course that it is part of. */
    public abstract Course course();

    /** What it holds. */
    public abstract Kind kind();

    /** The number of a sheet's variant; otherwise 0. */
    public abstract int variant();
}
