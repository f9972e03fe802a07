package org.shearline.engine.mechanics.diaphragm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.shearline.api.calc.Note;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.model.Chord;
import org.shearline.api.model.Diaphragm;
import org.shearline.api.model.LoadKind;
import org.shearline.api.units.Measure;
import org.shearline.engine.rules.DiaphragmClause;
import org.shearline.engine.rules.DiaphragmKind;
import org.shearline.engine.rules.DiaphragmResistance;
import org.shearline.engine.rules.DiaphragmRules;
import org.shearline.engine.rules.Symbols;
import org.shearline.engine.rules.Words;

/** The calculation of one span, in the order that it is read. */
final class SpanDesign {
    private static final Symbol ASPECT = Symbol.of("AR", Measure.FACTOR, "Aspect ratio of a diaphragm");
    private static final Symbol MOMENT = Symbol.of("M", Measure.MOMENT, "Largest moment in a diaphragm");
    private static final Symbol CHORD_FORCE = Symbol.of("T_c", Measure.FORCE, "Chord force, in tension or compression");
    private static final Symbol CHORD_CAPACITY = Symbol.of("T_c,cap", Measure.FORCE, "Axial capacity of a chord");

    private final Sheet sheet;
    private final Diaphragm diaphragm;
    private final DiaphragmCriteria criteria;
    private final Optional<Text> origin;
    private final Sheet drawing;
    private final Sheet inputs;
    private final DiaphragmResistance sheathing;
    private final Beam beam;
    private final Splices splices;
    private final Optional<Variable> chordCapacity;
    private final List<SupportCollector> collectors;

    /**
     * @param origin where a span of a building comes from; empty for a diaphragm alone
     * @param rating gives the sheathing, and writes of it on the section that it is handed
     */
    SpanDesign(
            Sheet sheet,
            Diaphragm diaphragm,
            DiaphragmCriteria criteria,
            Optional<Text> origin,
            Function<Sheet, DiaphragmResistance> rating) {
        this.sheet = sheet;
        this.diaphragm = diaphragm;
        this.criteria = criteria;
        this.origin = origin;
        drawing = sheet.section("Plan and diagrams");
        inputs = sheet.section("Given");
        origin.ifPresent(text -> inputs.note(Note.Kind.REMARK, text));
        sheathing = rating.apply(
                origin.isPresent() ? inputs : sheet.section("Sheathing").scope("sheathing"));
        beam = Beam.of(inputs, diaphragm, carriedFrom());
        splices = new Splices(beam, diaphragm.splices());
        chordCapacity = diaphragm
                .chord()
                .flatMap(Chord::capacity)
                .map(given -> inputs.scope("chord").input("capacity", CHORD_CAPACITY, "Chord capacity", given));
        collectors = SupportCollector.of(inputs, diaphragm);
    }

    private Optional<Text> carriedFrom() {
        return origin.map(text -> Text.plain("The building"));
    }

    DiaphragmResistance sheathing() {
        return sheathing;
    }

    /** Works the span, and gives the forces under each load that it has. */
    List<SpanForces> run() {
        List<SpanLoad> loads = new ArrayList<>();
        for (LoadKind kind : criteria.standard().loads()) {
            diaphragm
                    .loads()
                    .lateral(kind)
                    .ifPresent(load -> loads.add(SpanLoad.of(
                            inputs.scope(kind.label()),
                            kind,
                            load,
                            criteria.basis().method(),
                            carriedFrom())));
        }
        checkLimits(sheet.section("Limits"));
        List<SpanForces> forces = new ArrayList<>();
        loads.forEach(load -> forces.add(forces(load)));
        if (loads.isEmpty()) {
            stateCapacities();
        } else if (SpanDeflection.missing(diaphragm.sheathing(), diaphragm.chord())
                .isEmpty()) {
            Sheet section = sheet.section("Deflection");
            SpanDeflection deflection = new SpanDeflection(inputs, section, diaphragm, beam, sheathing, criteria);
            loads.forEach(load -> deflection.work(section.scope(load.kind().label()), load));
        }
        drawing.figure(
                SpanFigure.of(diaphragm, beam, forces.stream().max(Comparator.comparingDouble(SpanForces::ratio))));
        if (origin.isEmpty()) {
            sheathing.finish(sheet.section("Requirements on the drawings"));
        }
        noteUnchecked(sheet.section("Not checked"), !loads.isEmpty());
        return forces;
    }

    /** In a building, the seismic limits are those of the whole story, and are checked with it. */
    private void checkLimits(Sheet limits) {
        Variable aspect =
                limits.step("aspect", ASPECT, "Span over depth", beam.span().over(beam.depth()), Symbols.GEOMETRY);
        limits.atMost(
                "aspectLimit",
                "Diaphragm aspect ratio",
                aspect,
                sheathing.maxAspect(),
                criteria.standard().cite(DiaphragmClause.ASPECT_LIMITS),
                Text.of(
                        "Shorten the span with another line of walls{}.",
                        DiaphragmKind.of(diaphragm.sheathing()) == DiaphragmKind.BLOCKED_PANELS
                                ? ""
                                : ", or use blocked panels"));
        if (origin.isEmpty() && diaphragm.loads().seismic().isPresent()) {
            DiaphragmRules rules = criteria.standard().diaphragms();
            DiaphragmKind kind = DiaphragmKind.of(diaphragm.sheathing());
            rules.checkSeismicUse(limits, kind, criteria.basis().category());
            if (beam.cantilever()) {
                rules.checkCantilever(limits, kind, diaphragm.span(), diaphragm.depth());
            }
        }
    }

    private SpanForces forces(SpanLoad load) {
        LoadKind kind = load.kind();
        String name = Words.capitalized(kind);
        Sheet own = sheet.scope(kind.label()).section(name + " forces");
        Beam.Loading loading =
                load.design(own, criteria.combinations(), criteria.basis().method());
        Variable reaction = own.step(
                "shear",
                Symbols.SHEAR,
                "Shear at " + (beam.cantilever() ? "the" : "each") + " support",
                beam.reaction(loading),
                Symbols.STATICS);
        Variable unitShear =
                own.step("unitShear", Symbols.UNIT_SHEAR, "Unit shear", reaction.over(beam.depth()), Symbols.STATICS);
        Variable capacity = own.value("unitCapacity", sheathing.unitCapacity(kind));
        own.check(
                "ratio",
                name + " diaphragm shear",
                unitShear,
                capacity,
                criteria.standard().cite(DiaphragmClause.SHEAR_CAPACITY),
                Text.plain("Use stronger sheathing or closer nails with blocking, or shorten the span."));
        Variable moment = own.step(
                "moment",
                MOMENT,
                "Moment at " + (beam.cantilever() ? "the support" : "midspan"),
                beam.largestMoment(loading),
                Symbols.STATICS);
        Variable chord = own.step("chordForce", CHORD_FORCE, "Chord force", moment.over(beam.depth()), Symbols.STATICS);
        chordCapacity.ifPresent(given -> own.check(
                "chordRatio",
                name + " chord force",
                chord,
                given,
                Symbols.STATICS,
                Text.plain("Use a stronger chord, or shorten the span.")));
        Optional<Variable> splice = splices.design(own, kind, loading);
        List<Variable> collected = collectors.stream()
                .map(collector -> collector.design(own, kind, reaction, unitShear))
                .toList();
        return new SpanForces(kind, loading, reaction, unitShear, capacity, moment, chord, splice, collected);
    }

    private void stateCapacities() {
        for (LoadKind kind : criteria.standard().loads()) {
            if (diaphragm
                    .sheathing()
                    .designShear()
                    .map(given -> given.under(kind).isPresent())
                    .orElse(true)) {
                sheet.scope(kind.label()).value("unitCapacity", sheathing.unitCapacity(kind));
            }
        }
    }

    private void noteUnchecked(Sheet notes, boolean loaded) {
        if (!loaded) {
            notes.notChecked(
                    "Diaphragm strength", Text.plain("The model gives no load, so only the capacity is stated."));
            return;
        }
        String scheduled = "The force that it must take is in the diaphragm schedule.";
        if (chordCapacity.isEmpty()) {
            notes.notChecked(
                    "Diaphragm chords", Text.of("The model gives no capacity (chord.capacity). {}", scheduled));
        }
        if (!splices.allHaveCapacity()) {
            notes.notChecked(
                    "Chord splices",
                    Text.of("The model gives no capacity for a splice (splices.capacity). {}", scheduled));
        }
        List<String> missing = SpanDeflection.missing(diaphragm.sheathing(), diaphragm.chord());
        if (!missing.isEmpty()) {
            notes.notChecked("Diaphragm deflection", Text.of("The model lacks {}.", Words.list(missing)));
        }
        if (origin.isEmpty()) {
            noteUncheckedCollectors(notes, scheduled);
        }
        notes.notChecked(
                "Diaphragm openings and boundary fastening",
                Text.plain(
                        "The sheathing is taken to be whole. Its connection to the walls must carry the unit shear, and is not designed here."));
    }

    private void noteUncheckedCollectors(Sheet notes, String scheduled) {
        if (collectors.size() < (beam.cantilever() ? 1 : 2)) {
            notes.notChecked(
                    "Diaphragm collectors",
                    Text.of(
                            "The model does not give the walls under {}.",
                            beam.cantilever()
                                    ? "the support (leftSupport)"
                                    : "each support (leftSupport, rightSupport)"));
        }
        if (!collectors.stream().allMatch(SupportCollector::hasCapacity)) {
            notes.notChecked(
                    "Diaphragm collectors",
                    Text.of("The model gives no capacity for a collector (collectorCapacity). {}", scheduled));
        }
        if (!collectors.isEmpty()) {
            notes.notChecked(
                    "Other collector forces",
                    Text.plain(
                            "A collector takes this span's shear alone, with the walls sharing it by length. Shear from a neighboring span, and any seismic overstrength or irregularity factor, must be added."));
        }
    }
}
