package org.shearline.report.issue;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.shearline.api.input.InputException;
import org.shearline.api.input.Problem;
import org.shearline.api.model.Engineer;
import org.shearline.api.model.Firm;
import org.shearline.api.report.Paper;
import org.shearline.api.report.Profile;
import org.shearline.api.report.ReportOptions;
import org.shearline.api.report.Seal;
import org.shearline.api.spi.RenderRequest;
import org.shearline.api.units.Unit;
import org.shearline.api.units.UnitSystem;
import org.shearline.report.ink.Raster;
import org.shearline.report.sign.Certificates;

/** Settles how a report is issued, and refuses what must not be sealed. */
public final class Issuing {
    static final double POINTS_PER_INCH = 72;
    private static final double LEAST_INCHES = 0.75;
    private static final double MOST_INCHES = 3;

    private Issuing() {}

    /** The firm of the profile, or else of the model. */
    public static Optional<Firm> firm(RenderRequest request) {
        return request.options()
                .profile()
                .map(Profile::firm)
                .or(() -> request.calculation().model().project().firm());
    }

    public static Issue of(RenderRequest request) {
        ReportOptions options = request.options();
        if (options.seal().filter(seal -> !seal.allowFailures()).isPresent()
                && !request.calculation().passes()) {
            long failed = request.calculation().checks().stream()
                    .filter(check -> !check.passes())
                    .count();
            throw refusal(
                    "is not sealed, because " + failed + (failed == 1 ? " check fails" : " checks fail")
                            + "; 'shearline check' lists them. Mend the design, or give --allow-failures, and the cover will say so");
        }
        boolean signed = options.signature().isPresent();
        if (signed && options.signatureField()) {
            throw refusal(
                    "a report is either signed now or left with an empty field; give --keystore or --signature-field");
        }
        Issue.Signing unsigned = options.signatureField() ? Issue.Signing.FIELD : Issue.Signing.NONE;
        Optional<Raster> seal = options.seal().map(given -> new Raster(given.picture()));
        return new Issue(
                request.version(),
                request.date(),
                options.detail(),
                paper(options, request.calculation().notation().system()),
                engineer(options, firm(request)),
                signed ? LocalDate.now(ZoneId.systemDefault()) : request.date(),
                signed ? Issue.Signing.SIGNED : unsigned,
                options.preliminary() || seal.isEmpty(),
                seal,
                seal.map(image -> sealWidth(
                                image, options.seal().flatMap(Seal::width).map(width -> width.in(Unit.INCH))))
                        .orElse(0.0),
                options.profile().flatMap(Profile::logo).map(Raster::new));
    }

    /** The paper that was asked for, or the usual one for the units. */
    public static Paper paper(ReportOptions options, UnitSystem units) {
        return options.paper()
                .or(() -> options.profile().flatMap(Profile::paper))
                .orElse(units == UnitSystem.SI ? Paper.A4 : Paper.LETTER);
    }

    /** Refuses a seal or a signature on a document that cannot bear one, such as "a web page". */
    public static void requireUnsealed(ReportOptions options, String document) {
        if (options.seal().isPresent() || options.signature().isPresent() || options.signatureField()) {
            throw refusal(
                    document + " takes no seal or signature; leave them out, or write the calculation report as a PDF");
        }
    }

    private static String engineer(ReportOptions options, Optional<Firm> firm) {
        List<String> names = firm.map(Firm::engineers).orElse(List.of()).stream()
                .map(Engineer::name)
                .toList();
        boolean needed = options.seal().isPresent()
                || firm.flatMap(Firm::release)
                        .filter(text -> text.contains("{name}") || text.contains("{license}"))
                        .isPresent();
        Optional<String> asked = options.engineer();
        if (names.isEmpty()) {
            if (needed && options.seal().isEmpty() && asked.isEmpty()) {
                throw refusal("the firm's release statement names an engineer; list one under the firm's engineers");
            }
            return asked.or(() -> options.signature()
                            .map(signature -> Certificates.name(Certificates.own(signature.signer()))))
                    .orElse("");
        }
        if (asked.isEmpty() && (names.size() == 1 || !needed)) {
            return needed ? names.get(0) : "";
        }
        return names.stream()
                .filter(name -> name.equalsIgnoreCase(asked.orElse("").strip()))
                .findFirst()
                .orElseThrow(() -> refusal(asked.map(name -> "the firm has no engineer '" + name + "'")
                                .orElse("the firm has several engineers")
                        + "; give --engineer with one of: " + String.join("; ", names)));
    }

    /** The true width in points. A seal is never scaled to fit, since boards prescribe its size. */
    static double sealWidth(Raster seal, Optional<Double> givenInches) {
        String cure = "; give the seal's true width, as in --seal-width 1.75in, or save it with its true resolution";
        String name = seal.picture().name();
        double width = givenInches.orElseGet(() -> seal.width()
                / seal.resolution()
                        .orElseThrow(() -> new InputException(Problem.of("does not state its resolution" + cure)
                                .in(name))));
        double height = width * seal.height() / seal.width();
        if (!(Math.max(width, height) >= LEAST_INCHES && Math.max(width, height) <= MOST_INCHES)) {
            throw new InputException(Problem.of(String.format(
                            Locale.ROOT,
                            "would print %.2f by %.2f in, and a seal's longer side is from %.2f to %.0f in%s",
                            width,
                            height,
                            LEAST_INCHES,
                            MOST_INCHES,
                            cure))
                    .in(name));
        }
        return Math.round(width * POINTS_PER_INCH * 10) / 10.0;
    }

    private static InputException refusal(String message) {
        return new InputException(Problem.of(message));
    }
}
