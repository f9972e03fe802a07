package org.shearline.engine.asce7;

import java.util.List;
import java.util.Optional;
import org.shearline.api.calc.Note;
import org.shearline.api.calc.Reference;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.model.DesignCategory;
import org.shearline.api.model.RiskCategory;
import org.shearline.api.model.Site;
import org.shearline.api.units.Measure;
import org.shearline.api.units.Quantity;
import org.shearline.engine.rules.SeismicCategory;

/** The site's seismic values, stated once in the design criteria. */
public final class SeismicSite {
    private static final Symbol SDS =
            Symbol.of("S_DS", Measure.FACTOR, "Design spectral acceleration at short periods, in g");
    private static final Symbol SD1 =
            Symbol.of("S_D1", Measure.FACTOR, "Design spectral acceleration at one second, in g");
    private static final Symbol S1 =
            Symbol.of("S_1", Measure.FACTOR, "Mapped spectral acceleration at one second, in g");
    private static final List<Double> SDS_STEPS = List.of(0.167, 0.33, 0.50);
    private static final List<Double> SD1_STEPS = List.of(0.067, 0.133, 0.20);
    private static final double NEAR_FAULT = 0.75;

    private final Optional<Variable> sds;
    private final SeismicCategory category;

    public SeismicSite(Sheet sheet, Site site, Asce7 edition) {
        sds = site.sds()
                .map(value -> sheet.input("SDS", SDS, "Design acceleration, short periods", Quantity.number(value)));
        site.sd1()
                .ifPresent(value -> sheet.input("SD1", SD1, "Design acceleration, one second", Quantity.number(value)));
        site.s1().ifPresent(value -> sheet.input("S1", S1, "Mapped acceleration, one second", Quantity.number(value)));
        site.riskCategory().ifPresent(risk -> sheet.note(Note.Kind.REMARK, Text.of("Risk category {}.", risk)));

        SeismicCategory found = categoryOf(site);
        Reference tables = edition.at("Tables 11.6-1 and 11.6-2");
        category = site.designCategory()
                .map(given -> new SeismicCategory(given, given))
                .orElse(found);
        if (site.designCategory().isPresent()) {
            sheet.note(Note.Kind.REMARK, Text.of("Seismic design category {}, as given.", category.least()));
            if (found.isSurelyAbove(category.least())) {
                sheet.note(
                        Note.Kind.WARNING,
                        Text.of(
                                "The given seismic design category, {}, is milder than the {} that the accelerations give.",
                                category.least(),
                                found.least()),
                        tables);
            }
        } else if (found.least() == found.most()) {
            sheet.note(Note.Kind.REMARK, Text.of("Seismic design category {}.", found.least()), tables);
        } else if (found.isSurelyAbove(DesignCategory.A)) {
            sheet.note(
                    Note.Kind.REMARK,
                    Text.of("The seismic design category is {} or more severe.", found.least()),
                    tables);
        }
    }

    /** Missing values are taken at their mildest for the least category and at their worst for the most. */
    private static SeismicCategory categoryOf(Site site) {
        double worst = Double.MAX_VALUE;
        return new SeismicCategory(
                category(
                        site.sds().orElse(0.0),
                        site.sd1().orElse(0.0),
                        site.s1().orElse(0.0),
                        site.riskCategory().orElse(RiskCategory.I)),
                category(
                        site.sds().orElse(worst),
                        site.sd1().orElse(worst),
                        site.s1().orElse(worst),
                        site.riskCategory().orElse(RiskCategory.IV)));
    }

    private static DesignCategory category(double sds, double sd1, double s1, RiskCategory risk) {
        boolean essential = risk == RiskCategory.IV;
        if (reaches(s1, NEAR_FAULT)) {
            return essential ? DesignCategory.F : DesignCategory.E;
        }
        return switch (Math.max(stepsReached(sds, SDS_STEPS), stepsReached(sd1, SD1_STEPS))) {
            case 0 -> DesignCategory.A;
            case 1 -> essential ? DesignCategory.C : DesignCategory.B;
            case 2 -> essential ? DesignCategory.D : DesignCategory.C;
            default -> DesignCategory.D;
        };
    }

    private static int stepsReached(double value, List<Double> steps) {
        return (int) steps.stream().filter(step -> reaches(value, step)).count();
    }

    private static boolean reaches(double value, double step) {
        return !Quantity.number(step).exceeds(Quantity.number(value));
    }

    /** SDS, which validation has required wherever it is needed. */
    public Variable sds() {
        return sds.orElseThrow();
    }

    public SeismicCategory category() {
        return category;
    }
}
