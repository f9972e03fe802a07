package org.shearline.report.pdf;

import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfAction;
import com.lowagie.text.pdf.PdfAnnotation;
import com.lowagie.text.pdf.PdfDestination;
import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfFormField;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfNumber;
import com.lowagie.text.pdf.PdfOutline;
import com.lowagie.text.pdf.PdfTemplate;
import com.lowagie.text.pdf.PdfWriter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.shearline.api.input.InputException;
import org.shearline.api.input.Problem;
import org.shearline.report.ink.Font;

/** Bookmarks, links, the signature field and sheet numbers. A number not yet known is a form, filled in at the end. */
final class Navigation {
    /** The room that a link leaves above its target. */
    private static final float HEADROOM = 8;

    private record Place(int sheet, float y) {}

    private record Blank(String id, Font font) {}

    private record Open(int level, PdfOutline outline) {}

    private final PdfWriter writer;
    private final Map<String, Place> anchors = new LinkedHashMap<>();
    private final Set<String> linked = new LinkedHashSet<>();
    private final Map<Blank, PdfTemplate> sheets = new LinkedHashMap<>();
    private final Map<Font, PdfTemplate> counts = new LinkedHashMap<>();
    private final Deque<Open> bookmarks = new ArrayDeque<>();
    private boolean hasField;

    Navigation(PdfWriter writer) {
        this.writer = writer;
    }

    void anchor(String id, float y) {
        if (anchors.putIfAbsent(id, new Place(writer.getPageNumber(), y)) == null) {
            writer.getDirectContent().localDestination(id, destination(y));
        }
    }

    void bookmark(String title, int level, float y) {
        while (!bookmarks.isEmpty() && bookmarks.getFirst().level >= level) {
            bookmarks.removeFirst();
        }
        PdfOutline parent = bookmarks.isEmpty() ? writer.getRootOutline() : bookmarks.getFirst().outline;
        bookmarks.addFirst(new Open(level, new PdfOutline(parent, destination(y), title, level == 1)));
    }

    void link(String id, float left, float bottom, float right, float top) {
        linked.add(id);
        PdfAnnotation link = new PdfAnnotation(writer, left, bottom, right, top, PdfAction.gotoLocalPage(id, false));
        // PDF/A asks that every annotation be printable.
        link.put(PdfName.F, new PdfNumber(PdfAnnotation.FLAGS_PRINT));
        writer.addAnnotation(link);
    }

    void signatureField(Rectangle place) {
        if (hasField) {
            return;
        }
        hasField = true;
        PdfFormField field = PdfFormField.createSignature(writer);
        field.setWidget(place, null);
        field.setFieldName("Signature1");
        field.setFlags(PdfAnnotation.FLAGS_PRINT);
        field.setPage();
        // PDF/A asks for an appearance. Through setAppearance, OpenPDF would add fonts that are not embedded.
        PdfTemplate blank = writer.getDirectContent().createTemplate(place.getWidth(), place.getHeight());
        PdfDictionary appearance = new PdfDictionary();
        appearance.put(PdfName.N, blank.getIndirectReference());
        field.put(PdfName.AP, appearance);
        writer.addAnnotation(field);
    }

    /** A form that will show the number of an anchor's sheet, ending at its origin. */
    PdfTemplate sheetOf(String id, Font font) {
        return sheets.computeIfAbsent(new Blank(id, font), key -> blank(font));
    }

    /** A form that will show the number of the last sheet, starting at its origin. */
    PdfTemplate sheetCount(Font font) {
        return counts.computeIfAbsent(font, this::blank);
    }

    /** Fills in the numbers, once the last page is painted. */
    void finish() {
        linked.forEach(this::place);
        sheets.forEach((blank, form) -> {
            String number = Integer.toString(place(blank.id).sheet);
            fill(form, number, blank.font, -blank.font.width(number));
        });
        counts.forEach((font, form) -> fill(form, Integer.toString(writer.getPageNumber()), font, 0));
    }

    private Place place(String id) {
        Place place = anchors.get(id);
        if (place == null) {
            throw new InputException(
                    Problem.of("a template refers to \"" + id + "\", but no heading or row has that id"));
        }
        return place;
    }

    private PdfTemplate blank(Font font) {
        float em = (float) font.size();
        PdfTemplate form = writer.getDirectContent().createTemplate(0, 0);
        form.setBoundingBox(new Rectangle(-4 * em, -em, 4 * em, em));
        return form;
    }

    private static void fill(PdfTemplate form, String number, Font font, double x) {
        form.setGrayFill((float) font.gray());
        form.beginText();
        form.setFontAndSize(font.face().glyphs(), (float) font.size());
        form.setTextMatrix((float) x, 0);
        form.showText(number);
        form.endText();
    }

    private static PdfDestination destination(float y) {
        return new PdfDestination(PdfDestination.XYZ, -1, y + HEADROOM, 0);
    }
}
