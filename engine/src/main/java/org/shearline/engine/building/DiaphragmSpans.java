package org.shearline.engine.building;

import static org.shearline.engine.building.PlanSymbols.row;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shearline.api.calc.Note;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Table;
import org.shearline.api.calc.Table.Column;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.model.Axis;
import org.shearline.api.model.Diaphragm;
import org.shearline.api.model.DiaphragmLoad;
import org.shearline.api.model.DiaphragmLoads;
import org.shearline.api.model.DiaphragmSupport;
import org.shearline.api.model.LoadKind;
import org.shearline.api.model.LoadLevel;
import org.shearline.api.units.Measure;
import org.shearline.api.units.Quantity;
import org.shearline.api.units.Unit;
import org.shearline.engine.diaphragm.Diaphragms;
import org.shearline.engine.plan.Profile;
import org.shearline.engine.plan.Vector;
import org.shearline.engine.rules.Words;

/** Cuts a level's diaphragm into spans between its lines of walls, each with an even load that is no less severe. */
record DiaphragmSpans(Story story) {
    private static final Symbol SPAN = Symbol.of("L_d", Measure.LENGTH, "Span of a diaphragm");
    private static final Symbol REACTION = Symbol.of("R", Measure.FORCE, "Larger reaction of a diaphragm span");
    private static final Symbol MOMENT = Symbol.of("M_d", Measure.MOMENT, "Largest moment in a diaphragm span");
    private static final Symbol EVEN_LOAD = Symbol.of("w", Measure.LINE_LOAD, "Even load along a diaphragm");

    /** The moment is sampled this often along a span, and under each point load. */
    private static final int SAMPLES = 40;

    /**
     * A stretch across the force.
     *
     * @param root where a cantilever is held; empty for a simple span
     */
    record Bay(Axis axis, String name, double from, double to, Optional<Double> root, double depth) {
        double length() {
            return to - from;
        }

        boolean isSimple() {
            return root.isEmpty();
        }
    }

    /** A force spread across the plan, and the forces of offset walls. */
    record Loading(double force, Profile spread, List<Spans.PointLoad> transfers) {
        /** The integral of the load on a bay times a weight. */
        double sum(double from, double to, DoubleUnaryOperator weight) {
            return force / spread.total() * spread.integral(from, to, weight)
                    + transfers.stream()
                            .filter(load -> from <= load.position() && load.position() < to)
                            .mapToDouble(load -> load.force() * weight.applyAsDouble(load.position()))
                            .sum();
        }
    }

    record EvenLoad(Variable reaction, Variable moment, Expr formula) {
        Variable value() {
            return Variable.of(EVEN_LOAD, formula);
        }
    }

    /** The spans and overhangs under force along an axis. An overhang within the line tolerance is none. */
    List<Bay> bays(Axis axis) {
        List<WallLine> lines = story.lines(axis);
        List<Bay> bays = new ArrayList<>();
        if (lines.isEmpty()) {
            return bays;
        }
        Profile depth = story.outline().depth(axis);
        WallLine first = lines.get(0);
        WallLine last = lines.get(lines.size() - 1);
        double margin = Math.max(story.tolerance(), Quantity.inches(1).base());
        if (first.position() - depth.from() > margin) {
            double at = Math.min(first.position(), depth.to());
            bays.add(new Bay(
                    axis,
                    "before line " + first.name(),
                    depth.from(),
                    first.position(),
                    Optional.of(first.position()),
                    depth.limit(at, at - 2 * Vector.HAIR)));
        }
        for (int i = 0; i + 1 < lines.size(); i++) {
            double from = lines.get(i).position();
            double to = lines.get(i + 1).position();
            // A wall a little to one side of a notch in the plan should not give its span the notch's depth.
            double inset = Math.min(margin, (to - from) / 4);
            bays.add(new Bay(
                    axis,
                    "from line " + lines.get(i).name() + " to "
                            + lines.get(i + 1).name(),
                    from,
                    to,
                    Optional.empty(),
                    depth.least(from + inset, to - inset)));
        }
        if (depth.to() - last.position() > margin) {
            double at = Math.max(last.position(), depth.from());
            bays.add(new Bay(
                    axis,
                    "beyond line " + last.name(),
                    last.position(),
                    depth.to(),
                    Optional.of(last.position()),
                    depth.limit(at, at + 2 * Vector.HAIR)));
        }
        return bays.stream().filter(bay -> bay.depth() > Vector.HAIR).toList();
    }

    static EvenLoad evenLoad(Bay bay, Loading loading) {
        Variable span = Variable.of(SPAN, Vector.length(bay.length()));
        double reaction;
        double moment;
        if (bay.isSimple()) {
            double right = loading.sum(bay.from(), bay.to(), place -> (place - bay.from()) / bay.length());
            double left = loading.sum(bay.from(), bay.to(), place -> 1) - right;
            reaction = Math.max(left, right);
            moment = Stream.concat(
                            IntStream.rangeClosed(0, SAMPLES).mapToObj(i -> bay.from() + bay.length() * i / SAMPLES),
                            loading.transfers().stream()
                                    .map(Spans.PointLoad::position)
                                    .filter(place -> bay.from() < place && place < bay.to()))
                    .mapToDouble(at -> left * (at - bay.from()) - loading.sum(bay.from(), at, place -> at - place))
                    .max()
                    .orElseThrow();
        } else {
            reaction = loading.sum(bay.from() - Vector.HAIR, bay.to() + Vector.HAIR, place -> 1);
            moment = loading.sum(
                    bay.from() - Vector.HAIR,
                    bay.to() + Vector.HAIR,
                    place -> Math.abs(place - bay.root().orElseThrow()));
        }
        Variable largestReaction = PlanSymbols.force(REACTION, reaction);
        Variable largestMoment =
                Variable.of(MOMENT, Quantity.of(moment / Unit.KILONEWTON_METER.size(), Unit.KILONEWTON_METER));
        Expr formula = Expr.max(
                (bay.isSimple() ? Expr.constant(2).times(largestReaction) : largestReaction).over(span),
                Expr.constant(bay.isSimple() ? 8 : 2).times(largestMoment).over(span.pow(2)));
        return new EvenLoad(largestReaction, largestMoment, formula);
    }

    /** A bay as a diaphragm of its own,  under even loads. */
    Diaphragm diaphragm(String id, Bay bay, Map<LoadKind, EvenLoad> loads, LoadLevel level) {
        DiaphragmLoads.Builder given = DiaphragmLoads.builder();
        loads.forEach((kind, load) -> {
            DiaphragmLoad even = DiaphragmLoad.builder()
                    .lineLoad(load.value().to(Unit.PLF))
                    .level(level)
                    .build();
            if (kind == LoadKind.SEISMIC) {
                given.seismic(even);
            } else {
                given.wind(even);
            }
        });
        Diaphragm.Builder diaphragm = Diaphragm.builder()
                .id(id)
                .support(bay.isSimple() ? DiaphragmSupport.SIMPLE : DiaphragmSupport.CANTILEVER)
                .span(Vector.length(bay.length()))
                .depth(Vector.length(bay.depth()))
                .sheathing(story.level().diaphragm().sheathing().orElseThrow())
                .loads(given.build());
        story.level().diaphragm().chord().ifPresent(diaphragm::chord);
        return diaphragm.build();
    }

    /** Designs every span, or says that the diaphragm is not checked. */
    void design(Sheet sheet, Diaphragms diaphragms, Map<LoadKind, Function<Axis, Loading>> loadings) {
        if (story.level().diaphragm().sheathing().isEmpty()) {
            sheet.notChecked(
                    "Diaphragm",
                    Text.plain("No sheathing is given, so its shear, chords and deflection are not checked."));
            return;
        }
        List<List<Text>> rows = new ArrayList<>();
        Map<Boolean, Expr> formulas = new TreeMap<>();
        for (Axis axis : Axis.values()) {
            List<Bay> bays = bays(axis);
            if (bays.isEmpty()) {
                sheet.notChecked(
                        "Diaphragm",
                        Text.of("No line of walls runs along {}, so it has no spans in that direction.", axis));
            }
            for (Bay bay : bays) {
                String id = story.id() + "-" + axis.label() + (bays.indexOf(bay) + 1);
                Map<LoadKind, EvenLoad> loads = new EnumMap<>(LoadKind.class);
                loadings.forEach((kind, loading) -> {
                    EvenLoad load = evenLoad(bay, loading.apply(axis));
                    loads.put(kind, load);
                    formulas.put(bay.isSimple(), load.formula());
                    rows.add(row(
                            id,
                            Words.capitalized(bay.name()),
                            PlanSymbols.length(bay.length()),
                            PlanSymbols.length(bay.depth()),
                            Words.capitalized(kind),
                            load.reaction(),
                            load.moment(),
                            load.value()));
                });
                diaphragms.design(
                        diaphragm(id, bay, loads, LoadLevel.STRENGTH),
                        "Diaphragm " + id,
                        story.id(),
                        Text.of(
                                "Level {}, {}, under force along {}. Its loads are tabulated with that level.",
                                story.id(),
                                bay.name(),
                                axis));
            }
        }
        List<Text> rules = new ArrayList<>();
        formulas.forEach((simple, formula) -> rules.add(Text.of(
                "{} = {} for {}", EVEN_LOAD, Text.formula(formula), simple ? "a simple span" : "a cantilever")));
        sheet.note(
                Note.Kind.REMARK,
                Text.of(
                        "Each span carries its part of the diaphragm force and the shear of any offset wall above. It is designed at its least depth for an even load that gives no less shear or moment: {}.",
                        Text.join(", and ", rules)));
        sheet.table(Table.of(
                "Diaphragm spans, at strength level",
                List.of(
                        Column.words("Span"),
                        Column.words("Where"),
                        Column.numbers("{}", SPAN),
                        Column.numbers("Depth"),
                        Column.words("Load"),
                        Column.numbers("{}", REACTION),
                        Column.numbers("{}", MOMENT),
                        Column.numbers("{}", EVEN_LOAD)),
                rows));
    }
}
