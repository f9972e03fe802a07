package org.shearline.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.shearline.api.input.InputException;
import org.shearline.api.input.Problem;
import org.shearline.api.report.Picture;
import org.shearline.api.report.ReportOptions;
import org.shearline.api.report.Seal;
import org.shearline.api.units.Quantity;
import org.shearline.api.units.Unit;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that seal a report. */
final class SealOptions {
    @Option(names = "--seal", paramLabel = "IMAGE", description = "Seal the cover with a PNG or JPEG, at true size.")
    @Nullable
    Path image;

    @Option(
            names = "--seal-width",
            paramLabel = "LENGTH",
            converter = Width.class,
            description = "Such as 1.75in or 45mm; by the image's resolution if not given.")
    @Nullable
    Quantity width;

    @Option(names = "--engineer", paramLabel = "NAME", description = "Who seals, if the firm has several engineers.")
    @Nullable
    String engineer;

    @Option(names = "--allow-failures", description = "Seal although a check fails. The cover says so.")
    boolean allowFailures;

    @Option(names = "--preliminary", description = "Mark a sealed report as preliminary.")
    boolean preliminary;

    @Option(names = "--signature-field", description = "Leave an empty field, to be signed elsewhere.")
    boolean signatureField;

    /** Reads a length in inches or millimeters. */
    static final class Width implements ITypeConverter<Quantity> {
        @Override
        public Quantity convert(String text) {
            Matcher typed =
                    Pattern.compile("(?i)(\\d{0,4}\\.?\\d{1,6}) ?(in|mm)").matcher(text.strip());
            if (!typed.matches()) {
                throw new TypeConversionException("give a length such as 1.75in or 45mm");
            }
            return Quantity.of(
                    Double.parseDouble(typed.group(1)),
                    typed.group(2).equalsIgnoreCase("in") ? Unit.INCH : Unit.MILLIMETER);
        }
    }

    void addTo(ReportOptions.Builder options) {
        options.preliminary(preliminary).signatureField(signatureField);
        Optional.ofNullable(engineer).ifPresent(options::engineer);
        if (image != null) {
            Seal.Builder seal =
                    Seal.builder().picture(Disk.read(image, Picture::of)).allowFailures(allowFailures);
            Optional.ofNullable(width).ifPresent(seal::width);
            options.seal(seal.build());
        } else if (width != null || allowFailures) {
            throw new InputException(
                    Problem.of("shearline: --seal-width and --allow-failures are for sealing; give --seal too"));
        }
    }
}
