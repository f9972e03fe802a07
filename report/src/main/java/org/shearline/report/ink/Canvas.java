package org.shearline.report.ink;

/** A page that is being painted. */
public interface Canvas {
    /** Paints text, all of which the font's own face has, from the left end of its baseline. */
    void text(String text, Font font, double x, double y);

    void stroke(Outline outline, Pen pen);

    void fill(Outline outline, double gray);

    void image(Raster raster, Area area);

    /** Makes an area the empty field for a signature, unless the report has one. */
    void signatureField(Area area);

    /** Paints something that is searched and copied as the given text. */
    void readAs(String text, Runnable painting);

    /** Paints something turned a quarter counterclockwise about a spot. */
    void turned(Spot pivot, Runnable painting);

    /** Names this height of this page. */
    void anchor(String id, double y);

    /** Adds a bookmark to this height of this page, under the last one of a lower level. */
    void bookmark(String title, int level, double y);

    /** Makes an area a link to an anchor. */
    void link(String id, Area area);

    /** Paints the number of an anchor's sheet, which may be yet to come, so that it ends at x. */
    void sheetOf(String id, Font font, double x, double y);

    /** Paints the number of the last sheet, starting at x. */
    void sheetCount(Font font, double x, double y);
}
