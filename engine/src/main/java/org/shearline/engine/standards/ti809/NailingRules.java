package org.shearline.engine.standards.ti809;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.shearline.api.calc.Confidence;
import org.shearline.api.calc.Note;
import org.shearline.api.calc.Reference;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.model.PanelNailing;
import org.shearline.api.model.Staple;
import org.shearline.api.units.Measure;
import org.shearline.api.units.Quantity;
import org.shearline.api.units.Unit;
import org.shearline.engine.rules.tables.DesignTable;
import org.shearline.engine.rules.tables.Names;
import org.shearline.engine.rules.tables.PrintedTable;

/** The rules for the panels, framing and fasteners of a panel diaphragm. */
record NailingRules(Sheet sheet) {
    static final List<String> STAPLED_NAILS = List.of("6d", "8d", "10d");

    private static final Supplier<List<StapleRow>> STAPLES = DesignTable.lazily(
            NailingRules.class,
            "staples.csv",
            row -> new StapleRow(
                    row.text("nail"),
                    row.quantity("gauge", Unit.NONE),
                    row.number("penetration"),
                    row.confidence("confidence")));

    private record StapleRow(String nail, Quantity gauge, double penetration, Confidence confidence) {}

    /** The document gives each limit in both systems, and a size may meet either. */
    private record Rule(String id, String symbol, String title, boolean least, double inches, double millimeters) {
        Quantity limit(Quantity size) {
            boolean metric = size.unit() == Unit.MILLIMETER || size.unit() == Unit.METER;
            Quantity si = Quantity.of(millimeters, Unit.MILLIMETER);
            Quantity own = metric ? si : Quantity.inches(inches);
            Quantity other = metric ? Quantity.inches(inches) : si;
            return breaks(size, own) && !breaks(size, other) ? other : own;
        }

        private boolean breaks(Quantity size, Quantity limit) {
            return least ? limit.exceeds(size) : size.exceeds(limit);
        }
    }

    void check(Optional<PanelNailing> given, ComponentType.Panels panels) {
        if (given.isEmpty()) {
            sheet.notChecked("Panels and fasteners", Text.plain("No nailing is given."));
            return;
        }
        PanelNailing nailing = given.get();
        apply(new Rule("edgeSpacing", "s_e", "Fastener spacing at panel edges", false, 6, 150), nailing.edgeSpacing());
        apply(
                new Rule("fieldSpacing", "s_f", "Fastener spacing at intermediate supports", false, 12, 300),
                nailing.fieldSpacing());
        apply(new Rule("edgeDistance", "a", "Edge distance of fasteners", true, 0.375, 10), nailing.edgeDistance());
        apply(new Rule("framingWidth", "w_f", "Nominal width of framing", true, 2, 50), nailing.framingWidth());
        if (panels == ComponentType.Panels.UNBLOCKED || nailing.panelWidth().isPresent()) {
            apply(new Rule("panelWidth", "w_p", "Width of unblocked panels", true, 12, 300), nailing.panelWidth());
        }
        nailing.staple().ifPresent(this::staple);
        sheet.note(
                Note.Kind.REQUIREMENT,
                Text.plain(
                        "Panel edges meet on the centerlines of the framing, and boundary members are sized and spliced for their axial force."),
                Ti809.SHEATHING);
    }

    private void staple(Staple staple) {
        apply(new Rule("crownWidth", "w_c", "Crown width of staples", true, 0.4375, 11), staple.crownWidth());
        sheet.note(
                Note.Kind.REQUIREMENT,
                Text.plain("Staples are driven with their crowns along the framing."),
                Ti809.SHEATHING);
        Optional<StapleRow> listed = STAPLES.get().stream()
                .filter(row -> Names.matches(staple.replaces(), List.of(row.nail())))
                .findFirst();
        if (listed.isEmpty()) {
            sheet.notChecked(
                    "Gauge and penetration of staples",
                    Text.of(
                            "The row for {} nails cannot be read with certainty in the scan of the document.",
                            staple.replaces()));
            return;
        }
        StapleRow row = listed.get();
        apply(
                new Rule("penetration", "p", "Penetration of staples", true, row.penetration(), 25 * row.penetration()),
                staple.penetration());
        if (staple.gauge().isEmpty()) {
            sheet.notChecked("Gauge of staples", Text.plain("It is not given."));
            return;
        }
        Symbol gauge = Symbol.of("g", Measure.COUNT, "Gauge of a staple's wire; a higher one is thinner");
        Reference table = Ti809.SHEATHING.with(row.confidence(), "");
        sheet.atMost(
                "gauge",
                "Gauge of staples",
                sheet.input(
                        "gauge",
                        gauge,
                        "Gauge of staples",
                        Quantity.number(staple.gauge().get())),
                sheet.lookup(
                        "gaugeLimit",
                        gauge.at("max"),
                        "Thinnest staple",
                        row.gauge(),
                        table,
                        Text.of("In place of {} nails", row.nail()),
                        () -> new PrintedTable<>("Staples in place of nails", STAPLES.get())
                                .words("Nail", StapleRow::nail)
                                .values(gauge, StapleRow::gauge)
                                .at(row, gauge)),
                table,
                Text.plain("Use a thicker staple."));
    }

    private void apply(Rule rule, Optional<Quantity> given) {
        if (given.isEmpty()) {
            sheet.notChecked(rule.title(), Text.plain("It is not given."));
            return;
        }
        Symbol symbol = Symbol.of(rule.symbol(), Measure.TRADE_SIZE, rule.title());
        Variable size = sheet.value(rule.id(), Variable.of(symbol, given.get()));
        Variable limit = Variable.of(symbol.at(rule.least() ? "min" : "max"), rule.limit(given.get()));
        if (rule.least()) {
            sheet.atLeast(rule.id(), rule.title(), size, limit, Ti809.SHEATHING, Text.of("Make it {} or more.", limit));
        } else {
            sheet.atMost(rule.id(), rule.title(), size, limit, Ti809.SHEATHING, Text.of("Make it {} or less.", limit));
        }
    }
}
