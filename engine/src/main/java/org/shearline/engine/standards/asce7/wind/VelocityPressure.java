package org.shearline.engine.standards.asce7.wind;

import static org.shearline.api.math.Expr.constant;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.shearline.api.calc.Excerpt;
import org.shearline.api.calc.Note;
import org.shearline.api.calc.Reference;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.model.Exposure;
import org.shearline.api.model.LoadStandard;
import org.shearline.api.model.Site;
import org.shearline.api.units.Measure;
import org.shearline.api.units.Quantity;
import org.shearline.api.units.Unit;
import org.shearline.engine.plan.Vector;
import org.shearline.engine.rules.tables.DataTable;
import org.shearline.engine.rules.tables.DesignTable;
import org.shearline.engine.rules.tables.PrintedTable;
import org.shearline.engine.rules.tables.WorkedRow;
import org.shearline.engine.standards.massing.Massing;

/** The wind's pressure at each height. ASCE 7-16 has Kd in the velocity pressure, and ASCE 7-22 in the design pressure. */
final class VelocityPressure {
    private static final Symbol HEIGHT = Symbol.of("z", Measure.LENGTH, "Height above the ground");
    private static final Symbol SPEED = Symbol.of("V", Measure.SPEED, "Basic wind speed");
    private static final Symbol DIRECTIONALITY = Symbol.of("K_d", Measure.FACTOR, "Wind directionality factor");
    private static final Symbol TOPOGRAPHY = Symbol.of("K_zt", Measure.FACTOR, "Topographic factor");
    private static final Symbol ALTITUDE = Symbol.of("K_e", Measure.FACTOR, "Ground elevation factor");
    private static final Symbol GROUND = Symbol.of("z_e", Measure.LENGTH, "Height of the ground above sea level");
    private static final Symbol GUST = Symbol.of("G", Measure.FACTOR, "Gust-effect factor");
    private static final Symbol ALPHA = Symbol.of("α", Measure.FACTOR, "Exponent of the wind's profile");
    private static final Symbol GRADIENT = Symbol.of("z_g", Measure.LENGTH, "Gradient height");
    private static final Symbol MEAN_HEIGHT = Symbol.of("h", Measure.LENGTH, "Mean roof height");
    private static final Symbol KZ = Symbol.of("K_z", Measure.FACTOR, "Velocity pressure exposure coefficient");
    private static final Symbol KH = Symbol.of("K_h", Measure.FACTOR, "Exposure coefficient at the mean roof height");
    private static final Symbol QZ = Symbol.of("q_z", Measure.PRESSURE, "Velocity pressure");
    private static final Symbol QH = Symbol.of("q_h", Measure.PRESSURE, "Velocity pressure at the mean roof height");
    private static final Variable E =
            Variable.of(Symbol.of("e", Measure.FACTOR, "Base of natural logarithms"), Quantity.number(Math.E));
    private static final Expr LOWEST = constant(Quantity.feet(15), Measure.LENGTH);
    private static final Expr LOW_RISE = constant(Quantity.feet(60), Measure.LENGTH);

    private record Terrain(LoadStandard edition, Exposure exposure, double alpha, Quantity gradient) {
        Excerpt excerpt(Symbol column) {
            return new PrintedTable<>(
                            "Terrain constants",
                            TERRAINS.get().stream()
                                    .filter(row -> row.edition == edition)
                                    .toList())
                    .words("Exposure", Terrain::exposure)
                    .factors(ALPHA, Terrain::alpha)
                    .values(GRADIENT, Terrain::gradient)
                    .at(this, column);
        }
    }

    private static final Supplier<List<Terrain>> TERRAINS = DesignTable.lazily(
            VelocityPressure.class,
            "terrain.csv",
            row -> new Terrain(
                    row.choice("edition", LoadStandard.values()),
                    row.choice("exposure", Exposure.values()),
                    row.number("alpha"),
                    row.quantity("gradient_height_ft", Unit.FOOT)));

    private final WindEdition edition;
    private final Variable speed;
    private final Variable topography;
    private final Variable directionality;
    private final Variable gust;
    private final Variable alpha;
    private final Variable gradient;
    private final Variable altitude;
    private final Variable meanHeight;
    private final Variable atRoof;

    VelocityPressure(Sheet sheet, WindEdition edition, Site site, Massing massing) {
        this.edition = edition;
        Exposure exposure = site.exposure().orElseThrow();
        Terrain terrain = TERRAINS.get().stream()
                .filter(row -> row.edition() == edition.standard() && row.exposure() == exposure)
                .findFirst()
                .orElseThrow();
        speed = sheet.input("speed", SPEED, SPEED.meaning(), site.windSpeed().orElseThrow());
        topography = sheet.input(
                "Kzt", TOPOGRAPHY, TOPOGRAPHY.meaning(), site.kzt().map(Quantity::number), Quantity.number(1));
        directionality = sheet.lookup(
                "Kd",
                DIRECTIONALITY,
                DIRECTIONALITY.meaning(),
                Quantity.number(0.85),
                edition.at("Table 26.6-1"),
                Text.plain("Buildings"));
        gust = sheet.lookup(
                "G",
                GUST,
                GUST.meaning(),
                Quantity.number(0.85),
                edition.at("26.11.1"),
                Text.plain("A rigid building"));
        Text row = Text.of("Exposure {}", exposure);
        alpha = sheet.lookup(
                "alpha",
                ALPHA,
                ALPHA.meaning(),
                Quantity.number(terrain.alpha()),
                edition.at("Table 26.11-1"),
                row,
                () -> terrain.excerpt(ALPHA));
        gradient = sheet.lookup(
                "zg",
                GRADIENT,
                GRADIENT.meaning(),
                terrain.gradient(),
                edition.at("Table 26.11-1"),
                row,
                () -> terrain.excerpt(GRADIENT));
        altitude = altitude(sheet, edition.at("Table 26.9-1"), site);
        meanHeight = massing.meanHeight(sheet, MEAN_HEIGHT);
        Variable kh = sheet.step("Kh", KH, KH.meaning(), exposureAt(meanHeight), edition.at("Table 26.10-1"));
        atRoof = sheet.step("qh", QH, QH.meaning(), pressure(kh), edition.at("Eq. 26.10-1"));
        if (meanHeight.exceeds(LOW_RISE)) {
            sheet.note(
                    Note.Kind.WARNING,
                    Text.of(
                            "The building is taken as rigid, though it is no low-rise one. Confirm that, or override {} (building.wind.G).",
                            GUST),
                    edition.at("26.11.1"));
        }
    }

    private static Variable altitude(Sheet sheet, Reference table, Site site) {
        return site.groundElevation()
                .map(ground -> sheet.input("groundElevation", GROUND, GROUND.meaning(), ground))
                .map(ground -> sheet.step(
                        "Ke",
                        ALTITUDE,
                        ALTITUDE.meaning(),
                        E.pow(constant(0.0000362).times(ground.in(Unit.FOOT)).negated()),
                        table))
                .orElseGet(() -> sheet.lookup(
                        "Ke", ALTITUDE, ALTITUDE.meaning(), Quantity.number(1), table, Text.plain("Sea level")));
    }

    private Expr exposureAt(Variable height) {
        return constant(edition.is2016() ? 2.01 : 2.41)
                .times(Expr.max(height, LOWEST).over(gradient).pow(constant(2).over(alpha)));
    }

    private Expr pressure(Variable exposure) {
        Expr factors = constant(0.00256).times(exposure).times(topography);
        return (edition.is2016() ? factors.times(directionality) : factors)
                .times(altitude)
                .times(speed.in(Unit.MILE_PER_HOUR).pow(2))
                .giving(Unit.PSF);
    }

    Variable meanHeight() {
        return meanHeight;
    }

    Variable atRoof() {
        return atRoof;
    }

    /** Works the pressure at a height in meters, on a table's row. */
    Variable at(WorkedRow row, double height) {
        return row.work(QZ, pressure(row.work(KZ, exposureAt(row.show(HEIGHT, Vector.length(height))))));
    }

    /** A pressure with Kd, where the velocity pressure lacks it. */
    Expr directed(Expr pressure) {
        return edition.is2016() ? pressure : directionality.times(pressure);
    }

    /** The design pressure from a velocity pressure that has its pressure coefficient. */
    Expr design(Expr pressure) {
        return directed(gust.times(pressure));
    }

    void describe(DataTable data) {
        data.add(
                "Factors",
                Text.join(
                        ", ",
                        Stream.of(directionality, topography, altitude, gust)
                                .map(Text::equation)
                                .toList()));
        data.add("Velocity pressure", Text.of("{} at {}", Text.equation(atRoof), Text.equation(meanHeight)));
    }
}
