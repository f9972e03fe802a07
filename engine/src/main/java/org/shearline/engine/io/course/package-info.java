/** Reads a course and draws each student's variant of its exercises. */
package org.shearline.engine.io.course;
