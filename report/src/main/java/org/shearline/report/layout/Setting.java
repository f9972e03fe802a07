package org.shearline.report.layout;

import java.util.ArrayList;
import java.util.List;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Notation;
import org.shearline.report.doc.Inline;
import org.shearline.report.ink.Font;
import org.shearline.report.ink.Repertoire;

/** What all text is set with. The sheet and its subject are known only in a title block. */
record Setting(Repertoire repertoire, int sheet, String subject) {
    Prose prose(List<Inline> content, Font font) {
        return new Prose(content, font, this);
    }

    Prose prose(String words, Font font) {
        return prose(List.of(new Inline.Words(words)), font);
    }

    Prose prose(Text text, Notation notation, Font font) {
        List<Inline> content = new ArrayList<>();
        for (Text.Run run : text.runs(notation)) {
            content.add(
                    run instanceof Text.Words words
                            ? new Inline.Words(words.text())
                            : new Inline.Formula(((Text.Inline) run).math()));
        }
        return prose(content, font);
    }
}
