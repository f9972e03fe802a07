package org.shearline.engine.mechanics.wall.stack;

import static org.shearline.api.math.Expr.constant;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.shearline.api.calc.Note;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.model.LoadKind;
import org.shearline.api.units.Measure;
import org.shearline.api.units.Quantity;
import org.shearline.engine.mechanics.wall.shear.ByCase;
import org.shearline.engine.mechanics.wall.shear.PierShears;
import org.shearline.engine.mechanics.wall.shear.ShearFlow.PanelShear;
import org.shearline.engine.mechanics.wall.shear.WallUnderDesign;
import org.shearline.engine.plan.Interval;
import org.shearline.engine.rules.Symbols;
import org.shearline.engine.rules.Words;

/**
 * The worst shear in a wall whose sheathing carries posts from above to its ends. They add a vertical shear, which
 * changes at each of them.
 *
 * @param equivalent the shear that, alone, would load the whole panel as its worst part is loaded
 * @param unitShear the largest in any part, which may be in another panel
 */
public record SheathingShear(PanelShear panel, Variable equivalent, Expr unitShear) {
    private static final Symbol VERTICAL =
            Symbol.of("ΔQ", Measure.FORCE, "Vertical shear in a part of a wall, from the posts above");
    private static final Symbol EQUIVALENT =
            Symbol.of("V_eq", Measure.FORCE, "Shear that would load a whole pier as its worst part is loaded");

    /** A stretch of a panel between two posts, with each force from above and its share in the vertical shear there. */
    private record Zone(int panel, Interval along, List<LoadsFromAbove.Term> terms, ByCase equivalent) {}

    static SheathingShear work(
            Sheet sheet, WallUnderDesign wall, LoadKind load, List<PanelShear> panels, List<Arrival> arrivals) {
        PierShears piers = PostForces.shears(wall, load, panels);
        List<Zone> zones = new ArrayList<>();
        for (int i = 0; i < panels.size(); i++) {
            int panel = i;
            zones.addAll(zones(
                    wall,
                    load,
                    panel,
                    panels.get(i),
                    piers,
                    arrivals.stream()
                            .filter(arrival -> arrival.seats().get(0).post() / 2 == panel
                                    && arrival.pull(load).isPresent())
                            .toList()));
        }
        Zone worst = largest(zones, zone -> ratio(zone, panels));
        ToDoubleFunction<Zone> unitShear = zone -> panels.get(zone.panel())
                .unitShear()
                .apply(Symbols.valued(EQUIVALENT, zone.equivalent().largest()))
                .base();
        Zone densest = largest(zones, unitShear);
        SheathingShear found = work(sheet, wall, load, piers, panels.get(worst.panel()), worst);
        if (unitShear.applyAsDouble(densest) <= unitShear.applyAsDouble(worst) * (1 + Quantity.NOISE)) {
            return found;
        }
        PanelShear other = panels.get(densest.panel());
        return new SheathingShear(
                found.panel(),
                found.equivalent(),
                work(other.panel().scope(sheet), wall, load, piers, other, densest)
                        .unitShear());
    }

    /** Of zones that tie, the one with the larger shear, so that a mirrored wall reports the same. */
    private static Zone largest(List<Zone> zones, ToDoubleFunction<Zone> measure) {
        double highest = zones.stream().mapToDouble(measure).max().orElseThrow();
        return zones.stream()
                .filter(zone -> measure.applyAsDouble(zone) >= highest * (1 - Quantity.NOISE))
                .max(Comparator.comparingDouble(zone -> zone.equivalent().largest()))
                .orElseThrow();
    }

    private static SheathingShear work(
            Sheet sheet, WallUnderDesign wall, LoadKind load, PierShears piers, PanelShear panel, Zone worst) {
        int loadCase = worst.equivalent().worst();
        double relative = piers.relative(worst.panel()).in(loadCase);
        String name = piers.cases().get(loadCase);
        sheet.note(
                Note.Kind.REMARK,
                Text.of(
                        "The sheathing also carries posts from above to the ends. It is worst from {}{}.",
                        Words.stretch(worst.along()),
                        name.isEmpty() ? "" : ", in " + Words.loadCase(name)));
        Variable vertical = sheet.step(
                "verticalShear",
                VERTICAL,
                "Vertical shear from the posts above",
                Expr.sum(worst.terms().stream()
                        .flatMap(term -> term.in(load, loadCase, Math.copySign(1, relative)).stream())
                        .toList()),
                Symbols.STATICS);
        Expr equivalent = equivalent(wall, panel, PostForces.shearIn(panel, relative), vertical);
        Variable worked = sheet.step(
                "equivalentShear",
                EQUIVALENT,
                panel.panel().titled("Equivalent shear"),
                equivalent.base() < 0 ? equivalent.abs() : equivalent,
                Symbols.STATICS);
        return new SheathingShear(panel, worked, panel.unitShear().apply(worked));
    }

    private static Expr equivalent(WallUnderDesign wall, PanelShear panel, Expr shear, Expr vertical) {
        return shear.plus(vertical.times(panel.panel().effectiveLength()).over(wall.height()));
    }

    private static double ratio(Zone zone, List<PanelShear> panels) {
        return zone.equivalent().largest() / panels.get(zone.panel()).capacity().base();
    }

    /** Where a force enters the sheathing. One that is close by a post enters through that post. */
    private static double entry(Arrival arrival) {
        double place = arrival.place().base();
        return arrival.path() != Landing.Path.BESIDE_A_POST
                ? place
                : Collections.min(arrival.seats(), Comparator.comparingDouble(seat -> Math.abs(seat.x() - place)))
                        .x();
    }

    /** The shear in a zone is what the left post takes of each force, less the whole of those to the zone's left. */
    private static List<Zone> zones(
            WallUnderDesign wall,
            LoadKind load,
            int index,
            PanelShear panel,
            PierShears piers,
            List<Arrival> arrivals) {
        if (arrivals.isEmpty()) {
            return List.of();
        }
        List<Landing.Seat> ends = arrivals.get(0).seats();
        Interval between = new Interval(ends.get(0).x(), ends.get(1).x());
        ByCase own = piers.relative(index).times(panel.shear().base());
        List<Zone> zones = new ArrayList<>();
        for (Interval along : between.cutAt(arrivals.stream().mapToDouble(SheathingShear::entry))) {
            List<LoadsFromAbove.Term> terms = arrivals.stream()
                    .map(arrival -> new LoadsFromAbove.Term(
                            arrival,
                            arrival.share()
                                    .map(share -> entry(arrival) < along.middle() ? share.minus(constant(1)) : share)))
                    .toList();
            ByCase vertical = terms.stream()
                    .map(term -> term.pull(load).orElseThrow().design())
                    .reduce(ByCase::plus)
                    .orElseThrow();
            zones.add(new Zone(
                    index,
                    along,
                    terms,
                    ByCase.of(
                            own.size(),
                            each -> equivalent(
                                            wall,
                                            panel,
                                            Symbols.valued(Symbols.SHEAR, own.in(each)),
                                            Symbols.valued(VERTICAL, vertical.in(each)))
                                    .base())));
        }
        return zones;
    }
}
