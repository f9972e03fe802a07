package org.shearline.report.view;

import java.util.List;
import org.shearline.api.calc.Section;

/** A top-level section: a part of the criteria, an element or a schedule. The anchor is its id in the markup. */
public record Chapter(String anchor, String title, List<Entry> entries) {
    static Chapter of(String anchor, Section section, String kind, Entries entries) {
        return new Chapter(anchor, section.title(), entries.of(section, kind));
    }
}
