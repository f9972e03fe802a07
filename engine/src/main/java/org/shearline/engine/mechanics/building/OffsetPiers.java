package org.shearline.engine.mechanics.building;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.shearline.api.calc.Note;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Text;
import org.shearline.api.model.Axis;
import org.shearline.engine.mechanics.structure.Bay;
import org.shearline.engine.mechanics.structure.Pier;
import org.shearline.engine.mechanics.structure.Story;
import org.shearline.engine.mechanics.structure.Structure;
import org.shearline.engine.plan.Interval;
import org.shearline.engine.plan.Vector;
import org.shearline.engine.rules.Words;

/** Says what follows from the piers that stand on a deck with no wall under them. */
record OffsetPiers(Structure structure, Story story) {
    void note(Sheet sheet) {
        List<Pier> offset = story.above().stream()
                .filter(pier -> structure.isOffset(pier, story))
                .toList();
        List<String> entries = new ArrayList<>();
        for (Pier pier : offset) {
            pier.wall().axis().ifPresent(axis -> {
                List<Story.Spot> spots = story.seat(pier, axis).spots();
                entries.add(pier.name() + " in "
                        + Words.list(spots.stream()
                                .map(spot -> spot.cell().bay().name())
                                .distinct()
                                .sorted()
                                .toList()));
                noteSupports(sheet, pier, axis, spots);
                spots.stream()
                        .filter(OffsetPiers::isJustPastAStep)
                        .findFirst()
                        .ifPresent(spot -> sheet.note(
                                Note.Kind.WARNING,
                                Text.of(
                                        "The shear of {} enters bay {} just past a step, and so loads its narrower part. If the wall stands at the corner, place it there.",
                                        pier.name(),
                                        spot.cell().bay().name())));
            });
        }
        if (!entries.isEmpty()) {
            sheet.note(Note.Kind.REMARK, Text.of("Offset piers load these bays: {}.", String.join("; ", entries)));
        }
    }

    /** The joists under such a pier end on the lines at each side, whose own posts may be the ones that take them. */
    private static void noteSupports(Sheet sheet, Pier pier, Axis axis, List<Story.Spot> spots) {
        Interval along = pier.edge().extent(axis).widened(Vector.NEAR);
        String abreast = PlanSymbols.names(spots.stream()
                .flatMap(spot -> spot.cell().bay().bearings().stream())
                .flatMap(end -> end.run().stream())
                .flatMap(run -> run.piers().stream())
                .filter(lower -> lower.edge().extent(axis).overlaps(along))
                .distinct());
        if (!abreast.isEmpty()) {
            sheet.notChecked(
                    "Walls that may carry the beams under an offset wall",
                    Text.of(
                            "If the beams under {} bear on {}, their reactions add to those hold-downs and posts. They are not included.",
                            pier.name(),
                            abreast));
        }
    }

    private static boolean isJustPastAStep(Story.Spot spot) {
        Bay bay = spot.cell().bay();
        DoubleUnaryOperator depth =
                place -> Math.max(Interval.lengthOf(bay.section(place, -1)), Interval.lengthOf(bay.section(place, 1)));
        return Math.max(
                        depth.applyAsDouble(spot.place() - Vector.NEAR),
                        depth.applyAsDouble(spot.place() + Vector.NEAR))
                > depth.applyAsDouble(spot.place()) + Vector.NEAR;
    }
}
