package org.shearline.api.spi;

import org.shearline.api.course.Course;

/** Reads a course file, has its models calculated, and draws its variants. */
public interface CourseReader extends Provider {
    /** Throws an {@link org.shearline.api.input.InputException} if the course cannot be set as it asks. */
    Course read(CourseRequest request);
}
