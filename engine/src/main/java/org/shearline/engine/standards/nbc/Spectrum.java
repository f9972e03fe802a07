package org.shearline.engine.standards.nbc;

import static org.shearline.api.math.Expr.constant;
import static org.shearline.api.units.Measure.FACTOR;
import static org.shearline.engine.standards.nbc.Sources.SIMPLIFIED;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.shearline.api.calc.Excerpt;
import org.shearline.api.calc.Note;
import org.shearline.api.calc.Reference;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.model.Site;
import org.shearline.api.model.SiteClass;
import org.shearline.api.units.Quantity;
import org.shearline.engine.rules.tables.DataTable;
import org.shearline.engine.rules.tables.PrintedTable;

/** Works the design spectral acceleration S(T), in the guide's steps, and adds its data to those for the drawings. */
record Spectrum(Site site, DataTable data) {
    private static final Symbol SA02 = Symbol.of("S_a(0.2)", FACTOR, "Spectral acceleration at 0.2 s, in g");
    private static final Symbol SA05 = Symbol.of("S_a(0.5)", FACTOR, "Spectral acceleration at 0.5 s, in g");
    private static final Symbol PGA = Symbol.of("PGA", FACTOR, "Peak ground acceleration, in g");
    private static final Symbol RATIO = Symbol.of("r", FACTOR, "Short-period over peak ground acceleration");
    private static final Symbol REFERENCE = Symbol.of("PGA_ref", FACTOR, "Reference peak ground acceleration, in g");
    private static final Symbol S02 = Symbol.of("S(0.2)", FACTOR, "Design spectral acceleration at 0.2 s, in g");
    private static final Symbol S05 = Symbol.of("S(0.5)", FACTOR, "Design spectral acceleration at 0.5 s, in g");
    private static final Symbol DESIGN = Symbol.of("S(T)", FACTOR, "Largest design spectral acceleration, in g");

    private record Hazard(Variable sa02, Variable sa05, Variable reference) {}

    static boolean isGiven(Site site) {
        return site.st().isPresent() || isWorked(site);
    }

    static boolean isWorked(Site site) {
        return Stream.of(site.location(), site.sa02(), site.sa05(), site.pga()).anyMatch(Optional::isPresent);
    }

    Variable work(Sheet sheet) {
        Variable design = site.st().map(given -> given(sheet, given)).orElseGet(() -> calculated(sheet));
        sheet.note(
                Note.Kind.ASSUMPTION,
                Text.plain(
                        "S(T) is for the simplified method: a wood-frame building of normal importance and at most three stories, with Rd of 1.5 or more, on site class A to E."),
                SIMPLIFIED);
        data.add("Design spectral acceleration", Text.equation(design));
        return design;
    }

    private Variable given(Sheet sheet, double value) {
        data.add(
                "Site class",
                site.siteClass()
                        .map(known -> known.label() + ", allowed for in the given S(T)")
                        .orElse("Allowed for in the given S(T)"));
        return sheet.input("ST", DESIGN, DESIGN.meaning(), Quantity.number(value));
    }

    private Variable calculated(Sheet sheet) {
        Hazard hazard = hazard(sheet.section("Design data"));
        SiteClass siteClass = site.siteClass().orElse(SiteClass.UNKNOWN);
        if (siteClass != SiteClass.UNKNOWN) {
            data.add("Site class", siteClass);
            return inClass(sheet, hazard, siteClass, DESIGN);
        }
        Variable firm = inClass(sheet.scope("classC"), hazard, SiteClass.C, DESIGN.at("C"));
        Variable soft = inClass(sheet.scope("classE"), hazard, SiteClass.E, DESIGN.at("E"));
        String governs = "worse of C and E, which is " + (soft.exceeds(firm) ? "E" : "C");
        data.add("Site class", "Not known, so the " + governs);
        return sheet.section("Site class not known")
                .step("ST", DESIGN, "Design acceleration in the " + governs, Expr.max(firm, soft), SIMPLIFIED);
    }

    private Hazard hazard(Sheet sheet) {
        Optional<Location> location =
                site.location().map(name -> Location.named(name).get(0));
        location.ifPresent(row -> data.add("Location", row.title()));
        Variable sa02 = state(sheet, "Sa02", SA02, site.sa02(), location, row -> Optional.of(row.sa02()));
        Variable sa05 = state(sheet, "Sa05", SA05, site.sa05(), location, row -> Optional.of(row.sa05()));
        Variable pga = state(sheet, "PGA", PGA, site.pga(), location, Location::pga);
        data.add(
                "Seismic hazard",
                Text.join("; ", Stream.of(sa02, sa05, pga).map(Text::equation).toList()));
        Variable ratio = sheet.step("ratio", RATIO, RATIO.meaning(), sa02.over(pga), SIMPLIFIED);
        boolean reduced = constant(2).exceeds(ratio);
        String title = "Reference acceleration, as the ratio is " + (reduced ? "under 2.0" : "2.0 or more");
        return new Hazard(
                sa02,
                sa05,
                sheet.step("PGAref", REFERENCE, title, reduced ? constant(0.8).times(pga) : pga, SIMPLIFIED));
    }

    private static Variable state(
            Sheet sheet,
            String id,
            Symbol symbol,
            Optional<Double> given,
            Optional<Location> location,
            Function<Location, Optional<Double>> column) {
        Optional<Quantity> listed = location.flatMap(column).map(Quantity::number);
        Reference table = Sources.GUIDE.at("Table 2");
        if (given.isEmpty()) {
            return sheet.lookup(
                    id,
                    symbol,
                    symbol.meaning(),
                    listed.orElseThrow(),
                    table,
                    Text.plain(location.orElseThrow().title()),
                    () -> excerpt(location.orElseThrow(), symbol));
        }
        Variable typed = sheet.input(id, symbol, symbol.meaning(), Quantity.number(given.get()));
        listed.map(value -> Variable.of(symbol, value)).ifPresent(replaced -> {
            boolean lower = replaced.exceeds(typed);
            sheet.note(
                    lower ? Note.Kind.WARNING : Note.Kind.REMARK,
                    Text.of(
                            lower
                                    ? "The given {} is below the {} listed for {}. Confirm it, or remove it to use the table's."
                                    : "The given {} is used in place of the {} listed for {}.",
                            Text.equation(typed),
                            replaced,
                            location.orElseThrow().title()),
                    table);
        });
        return typed;
    }

    private static Excerpt excerpt(Location used, Symbol column) {
        List<Location> rows = used.inItsProvince();
        PrintedTable<Location> table = new PrintedTable<>("Seismic hazard", rows);
        rows.stream()
                .filter(row -> row.pga().isEmpty())
                .forEach(row ->
                        table.note("The guide's PGA for " + row.title() + " is left out, as a likely misprint."));
        return table.words("Location", Location::title)
                .factors(SA02, Location::sa02)
                .factors(SA05, Location::sa05)
                .valuesWithGaps(PGA, FACTOR, row -> row.pga().map(Quantity::number))
                .at(used, column);
    }

    private static Variable inClass(Sheet whole, Hazard hazard, SiteClass siteClass, Symbol design) {
        Sheet sheet = whole.section("Site class " + siteClass.label());
        SiteCoefficients table = new SiteCoefficients(sheet, siteClass, hazard.reference());
        Expr shortPeriod = table.atShortPeriod().times(hazard.sa02());
        Expr halfSecond = table.atHalfSecond().times(hazard.sa05());
        Variable s02 = sheet.step(
                "S02", S02, "Design acceleration up to 0.2 s", Expr.max(shortPeriod, halfSecond), SIMPLIFIED);
        Variable s05 = sheet.step("S05", S05, "Design acceleration at 0.5 s", halfSecond, SIMPLIFIED);
        Expr cap = Expr.max(constant(2).over(constant(3)).times(s02), s05);
        return sheet.step("ST", design, "Largest design acceleration, by the cap", cap, SIMPLIFIED);
    }
}
