/** Courses: worked examples, exercises, and each student's variant of them. */
package org.shearline.api.course;
