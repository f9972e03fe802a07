package org.shearline.report.issue;

import java.util.function.Supplier;

/** A file that a report carries, with its media type and its PDF/A relationship to the report. */
public record Attachment(String name, String type, String relationship, Supplier<byte[]> content) {}
