package org.shearline.report.issue;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Function;
import java.util.function.Supplier;
import org.shearline.api.input.InputException;
import org.shearline.api.input.Problem;
import org.shearline.api.report.Detail;
import org.shearline.api.report.Paper;
import org.shearline.api.report.Picture;
import org.shearline.api.report.Snapshot;
import org.shearline.report.ink.Raster;

/** The record of an {@link Issue} that a report carries, and the names of its attachments. Every release reads format 1. */
public final class Manifest {
    public static final String NAME = "shearline.txt";
    public static final String MODEL = "model.json";
    public static final String RESULTS = "results.json";

    private static final String FORMAT = "1";

    private final Properties values = new Properties();

    /** Reads a manifest, which may be of any format or none. */
    public Manifest(String text) {
        for (String line : text.lines().toList()) {
            String[] sides = line.split("=", 2);
            values.setProperty(sides[0], sides[sides.length - 1]);
        }
    }

    /** The attachments of a report: its model and results, and all else that draws its pages again. */
    public static List<Attachment> attachments(Issue issue, Snapshot snapshot, boolean ownTemplates) {
        String text = String.join(
                "\n",
                "format=" + FORMAT,
                "version=" + issue.version(),
                "date=" + issue.date(),
                "detail=" + issue.detail().map(Detail::name).orElse(""),
                "paper=" + issue.paper().name(),
                "engineer=" + URLEncoder.encode(issue.engineer(), StandardCharsets.UTF_8),
                "sealDate=" + issue.sealDate(),
                "signing=" + issue.signing().name(),
                "preliminary=" + issue.preliminary(),
                "seal=" + issue.seal().map(seal -> fileName("seal", seal)).orElse(""),
                "sealWidth=" + BigDecimal.valueOf(issue.sealWidth()).setScale(1, RoundingMode.HALF_UP),
                "logo=" + issue.logo().map(logo -> fileName("logo", logo)).orElse(""),
                "ownTemplates=" + ownTemplates,
                "");
        List<Attachment> files = new ArrayList<>();
        files.add(new Attachment(MODEL, "application/json", "Source", utf8(snapshot.model())));
        files.add(new Attachment(RESULTS, "application/json", "Data", utf8(snapshot.results())));
        files.add(new Attachment(NAME, "text/plain", "Source", utf8(text)));
        issue.seal().ifPresent(seal -> files.add(image("seal", seal)));
        issue.logo().ifPresent(logo -> files.add(image("logo", logo)));
        return files;
    }

    private static Supplier<byte[]> utf8(String text) {
        return () -> text.getBytes(StandardCharsets.UTF_8);
    }

    private static Attachment image(String role, Raster image) {
        return new Attachment(
                fileName(role, image), image.isPng() ? "image/png" : "image/jpeg", "Source", image.picture()::bytes);
    }

    private static String fileName(String role, Raster image) {
        return role + (image.isPng() ? ".png" : ".jpg");
    }

    /** Whether this release can read it. */
    public boolean isKnown() {
        return value("format").equals(FORMAT);
    }

    /** The release that wrote the report. */
    public String version() {
        return value("version").matches("[\\w.+-]{1,40}") ? value("version") : "(unknown)";
    }

    /** Whether any template was not the built-in one. */
    public boolean ownTemplates() {
        return value("ownTemplates").equals("true");
    }

    /** Whether the report was signed as it was made, as its cover then says. */
    public boolean signed() {
        return value("signing").equals(Issue.Signing.SIGNED.name());
    }

    /** Whether the report was made with neither a signature nor a field for one. */
    public boolean issuedUnsigned() {
        return value("signing").equals(Issue.Signing.NONE.name());
    }

    /** The engineer that the cover names, or empty. */
    public String engineer() {
        try {
            return URLDecoder.decode(value("engineer"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            return "";
        }
    }

    /** Whether the cover bears a seal. */
    public boolean sealed() {
        return !value("seal").isEmpty();
    }

    /** The issue, with its images fetched by name. Throws an {@link InputException} if it is not one that could be made. */
    public Issue issue(Function<String, byte[]> attachments) {
        Function<String, Optional<Raster>> image =
                key -> given(key).map(name -> new Raster(Picture.of(name, attachments.apply(name))));
        try {
            Optional<Raster> seal = image.apply("seal");
            double inches = Double.parseDouble(value("sealWidth")) / Issuing.POINTS_PER_INCH;
            return new Issue(
                    version(),
                    LocalDate.parse(value("date")),
                    given("detail").map(Detail::valueOf),
                    Paper.valueOf(value("paper")),
                    engineer(),
                    LocalDate.parse(value("sealDate")),
                    Issue.Signing.valueOf(value("signing")),
                    seal.isEmpty() || value("preliminary").equals("true"),
                    seal,
                    seal.map(raster -> Issuing.sealWidth(raster, Optional.of(inches)))
                            .orElse(0.0),
                    image.apply("logo"));
        } catch (IllegalArgumentException | DateTimeException e) {
            throw new InputException(Problem.of("is damaged").in(NAME));
        }
    }

    private Optional<String> given(String key) {
        return Optional.of(value(key)).filter(value -> !value.isEmpty());
    }

    private String value(String key) {
        return values.getProperty(key, "");
    }
}
