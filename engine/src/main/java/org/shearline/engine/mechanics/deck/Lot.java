package org.shearline.engine.mechanics.deck;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Symbol;
import org.shearline.api.units.Measure;
import org.shearline.engine.plan.Interval;
import org.shearline.engine.plan.Vector;
import org.shearline.engine.rules.Symbols;

/** Some of a level's load, which is worked as one resultant. */
public final class Lot {
    private static final Symbol PRESSURE = Symbol.of("p", Measure.PRESSURE, "Load on an area");
    private static final Symbol LINE_LOAD = Symbol.of("q", Measure.LINE_LOAD, "Mean load along a length");
    private static final Symbol POINT = Symbol.of("P", Measure.FORCE, "Load at a point");
    private static final Symbol AREA = Symbol.of("A", Measure.AREA, "Loaded area");
    private static final Symbol LENGTH = Symbol.of("ℓ", Measure.LENGTH, "Loaded length");

    private final List<Patch> patches;
    private final double total;
    private final Supplier<Expr> working = Suppliers.memoize(this::work);

    Lot(List<Patch> patches) {
        this.patches = patches;
        total = integral(place -> 1);
    }

    public boolean isEmpty() {
        return total < Vector.HAIR;
    }

    /** In newtons, or in square meters or meters where the force follows the plan. */
    public double total() {
        return total;
    }

    /** The integral of the load times a weight that depends on the place. */
    double integral(DoubleUnaryOperator weight) {
        double sum = 0;
        for (Patch patch : patches) {
            sum += patch.integral(share -> weight.applyAsDouble(patch.placeAt(share)));
        }
        return sum;
    }

    double centroid() {
        return isEmpty() ? 0 : integral(place -> place) / total;
    }

    /** Its radius of gyration about its centroid. */
    double radius() {
        double center = centroid();
        return isEmpty() ? 0 : Math.sqrt(integral(place -> (place - center) * (place - center)) / total);
    }

    /** The mean height above the level at which it acts. */
    public double lift() {
        return isEmpty()
                ? 0
                : patches.stream()
                                .mapToDouble(patch -> patch.integral(patch.lift()::at))
                                .sum()
                        / total;
    }

    Lot within(Interval stretch) {
        List<Patch> parts = new ArrayList<>();
        for (Patch patch : patches) {
            patch.within(stretch).ifPresent(parts::add);
        }
        return new Lot(parts);
    }

    Lot only(Predicate<Patch> which) {
        return new Lot(patches.stream().filter(which).toList());
    }

    static Lot of(Stream<Lot> lots) {
        return new Lot(lots.flatMap(lot -> lot.patches.stream()).toList());
    }

    /** Where its concentrated loads are. */
    DoubleStream concentrations() {
        return patches.stream()
                .filter(Patch::isConcentrated)
                .mapToDouble(patch -> patch.across().from());
    }

    /** Its parts by their names, such as "Snow". */
    Map<String, Lot> byName() {
        return patches.stream()
                .filter(patch -> patch.total() > 0)
                .collect(Collectors.groupingBy(
                        Patch::name, LinkedHashMap::new, Collectors.collectingAndThen(Collectors.toList(), Lot::new)));
    }

    /** Its total, as a sum of pressures times areas, line loads times lengths, and point loads. */
    Expr working() {
        return working.get();
    }

    /** A load that varies along its length has one term, with its mean. */
    private Expr work() {
        record Like(Patch.Kind kind, String varying, long pressure) {}
        Map<Like, List<Patch>> groups = patches.stream()
                .filter(patch -> patch.total() > 0)
                .collect(Collectors.groupingBy(
                        patch -> patch.kind() == Patch.Kind.LENGTH && isVarying(patch.name())
                                ? new Like(patch.kind(), patch.name(), 0)
                                : new Like(patch.kind(), "", Math.round(patch.pressure() * 1e3)),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return Symbols.sum(POINT, groups.values().stream().map(Lot::term).toList());
    }

    private boolean isVarying(String name) {
        return patches.stream()
                .anyMatch(patch -> patch.kind() == Patch.Kind.LENGTH
                        && patch.name().equals(name)
                        && Math.abs(patch.load().start() - patch.load().end()) > Vector.HAIR);
    }

    private static Expr term(List<Patch> alike) {
        double amount = alike.stream().mapToDouble(Patch::total).sum();
        Patch.Kind kind = alike.get(0).kind();
        if (kind == Patch.Kind.POINT) {
            return Symbols.valued(POINT, amount);
        }
        double extent = alike.stream()
                .mapToDouble(patch -> patch.total() / patch.pressure())
                .sum();
        return Symbols.valued(kind == Patch.Kind.AREA ? PRESSURE : LINE_LOAD, amount / extent)
                .times(Symbols.valued(kind == Patch.Kind.AREA ? AREA : LENGTH, extent));
    }
}
