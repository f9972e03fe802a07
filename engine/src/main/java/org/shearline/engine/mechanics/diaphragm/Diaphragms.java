package org.shearline.engine.mechanics.diaphragm;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.shearline.api.calc.Note;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Text;
import org.shearline.api.calc.Workbook;
import org.shearline.api.math.Variable;
import org.shearline.api.model.Chord;
import org.shearline.api.model.Diaphragm;
import org.shearline.api.model.DiaphragmSheathing;
import org.shearline.api.model.DiaphragmSupport;
import org.shearline.api.model.LoadKind;
import org.shearline.engine.rules.Combinations;
import org.shearline.engine.rules.DesignBasis;
import org.shearline.engine.rules.DiaphragmResistance;
import org.shearline.engine.rules.WoodStandard;
import org.shearline.engine.rules.tables.Findings;

/** Designs the diaphragms of one model: those that stand alone, and the spans of a building's levels. */
public final class Diaphragms {
    /** The sheathing of one or more levels, which is worked once, among the design criteria. */
    private record Shared(String mark, Sheet sheet, DiaphragmResistance resistance) {}

    private final Workbook workbook;
    private final DiaphragmCriteria criteria;
    private final Map<DiaphragmSheathing, Shared> shared = new LinkedHashMap<>();
    private final DiaphragmSchedule schedule = new DiaphragmSchedule();

    public Diaphragms(Workbook workbook, WoodStandard standard, DesignBasis basis, Combinations combinations) {
        this.workbook = workbook;
        criteria = new DiaphragmCriteria(standard, basis, combinations);
    }

    /** Notes the faults of a diaphragm that stands alone. */
    public static void validate(Diaphragm diaphragm, WoodStandard standard, Findings findings) {
        DiaphragmValidation.validate(diaphragm, standard, findings);
    }

    /** Notes the faults of a level's diaphragm. The findings stand at what holds {@code sheathing} and {@code chord}. */
    public static void validate(
            DiaphragmSheathing sheathing,
            Optional<Chord> chord,
            WoodStandard standard,
            Set<LoadKind> loads,
            Findings findings) {
        DiaphragmValidation.sheathing(sheathing, standard, loads, findings);
        DiaphragmValidation.chord(chord, findings);
        findings.require(
                sheathing.blocked() || sheathing.layoutCase().orElse(0) != 1,
                "sheathing.layoutCase",
                "Case 1 holds in one direction, but a level is loaded in both; leave it out");
    }

    /** Whether a deflection can be worked. */
    public static boolean hasStiffness(DiaphragmSheathing sheathing, Optional<Chord> chord) {
        return SpanDeflection.missing(sheathing, chord).isEmpty();
    }

    /** Designs a diaphragm that stands alone. */
    public void design(Diaphragm diaphragm) {
        String kind = kind(diaphragm);
        Sheet sheet = workbook.element(diaphragm.id(), kind + " " + diaphragm.id(), kind, "");
        SpanDesign design = new SpanDesign(
                sheet, diaphragm, criteria, Optional.empty(), section -> rate(section, diaphragm.sheathing()));
        schedule.add(diaphragm, diaphragm.id(), design.sheathing(), design.run());
    }

    /**
     * Designs a span of a building's level. The limits on open fronts and by seismic design category are left to {@link LayoutRules}.
     *
     * @param origin a sentence that says where the span and its loads come from
     */
    public void design(Diaphragm diaphragm, String title, String group, Text origin) {
        Shared sheathing = shared(diaphragm.sheathing());
        Sheet sheet = workbook.element(diaphragm.id(), title, kind(diaphragm), group);
        SpanDesign design =
                new SpanDesign(sheet, diaphragm, criteria, Optional.of(origin), section -> named(section, sheathing));
        schedule.add(diaphragm, sheathing.mark(), sheathing.resistance(), design.run());
    }

    /** Works the deflection of a level's simple span under an even load, and nothing else. The sheet needs a scope of its own. */
    public Variable deflection(Sheet sheet, Diaphragm diaphragm, Variable lineLoad) {
        Sheet inputs = Sheet.scratch();
        return new SpanDeflection(
                        inputs,
                        inputs,
                        diaphragm,
                        Beam.of(inputs, diaphragm, Optional.empty()),
                        shared(diaphragm.sheathing()).resistance(),
                        criteria)
                .under(sheet, lineLoad, "span " + diaphragm.id());
    }

    /** Writes the requirements of the levels' sheathing, and the schedules. */
    public void finish() {
        shared.values().forEach(sheathing -> sheathing.resistance().finish(sheathing.sheet()));
        schedule.write(workbook, criteria.basis().method());
    }

    private Shared shared(DiaphragmSheathing sheathing) {
        String mark = "DS" + (shared.size() + 1);
        return shared.computeIfAbsent(sheathing, key -> {
            Sheet sheet = workbook.criteria("sheathing." + mark, "Diaphragm sheathing " + mark);
            return new Shared(mark, sheet, rate(sheet, sheathing));
        });
    }

    private static DiaphragmResistance named(Sheet sheet, Shared sheathing) {
        sheet.note(Note.Kind.REMARK, Text.of("Diaphragm sheathing {}.", sheathing.mark()));
        return sheathing.resistance();
    }

    private DiaphragmResistance rate(Sheet sheet, DiaphragmSheathing sheathing) {
        return criteria.standard()
                .diaphragms()
                .rate(sheet, sheathing, criteria.basis().method());
    }

    private static String kind(Diaphragm diaphragm) {
        return diaphragm.support() == DiaphragmSupport.CANTILEVER ? "Cantilever diaphragm" : "Diaphragm";
    }
}
