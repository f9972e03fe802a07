package org.shearline.report.issue;

import java.time.LocalDate;
import java.util.Optional;
import org.shearline.api.report.Detail;
import org.shearline.api.report.Paper;
import org.shearline.report.ink.Raster;

/**
 * All that decides a report's pages besides its model and templates.
 *
 * @param engineer the name of who seals or releases it, or empty
 * @param sealDate the date beside the seal, which is the day of signing if it is signed
 * @param preliminary whether it is marked so
 * @param sealWidth in points
 */
public record Issue(
        String version,
        LocalDate date,
        Optional<Detail> detail,
        Paper paper,
        String engineer,
        LocalDate sealDate,
        Signing signing,
        boolean preliminary,
        Optional<Raster> seal,
        double sealWidth,
        Optional<Raster> logo) {

    /** What the cover says of a digital signature. */
    public enum Signing {
        NONE,
        /** It has an empty field. */
        FIELD,
        /** It is signed as it is made. */
        SIGNED
    }
}
