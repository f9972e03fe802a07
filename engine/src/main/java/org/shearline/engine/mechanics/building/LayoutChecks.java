package org.shearline.engine.mechanics.building;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.shearline.api.calc.Note;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Text;
import org.shearline.api.model.Axis;
import org.shearline.api.model.LoadKind;
import org.shearline.api.model.Model;
import org.shearline.engine.plan.Interval;
import org.shearline.engine.plan.Outline;
import org.shearline.engine.plan.Vector;
import org.shearline.engine.rules.LayoutRules;
import org.shearline.engine.rules.Overhang;
import org.shearline.engine.rules.StoryLayout;
import org.shearline.engine.rules.Symbols;
import org.shearline.engine.rules.Words;
import org.shearline.engine.rules.loads.BuildingLoad;

/** Puts each story's layout before the wood standard, and notes what no rule here covers. */
record LayoutChecks(Model model, BuildingTools tools, List<BuildingLoad> loads, Optional<Torsion> torsion) {
    /** The stories run from the base up. */
    void check(List<StoryDesign> stories) {
        LayoutRules rules = tools.standard().layout();
        List<StoryLayout> layouts =
                stories.stream().map(story -> layout(story, stories.size())).toList();
        for (int i = 0; i < stories.size(); i++) {
            rules.check(stories.get(i).limitsSheet, layouts.get(i));
            note(stories.get(i));
        }
        if (model.building().orElseThrow().supportsMasonry()) {
            rules.checkMasonry(
                    stories.get(0).limitsSheet.scope("masonry"),
                    layouts,
                    model.walls().stream()
                            .filter(wall -> wall.level().isPresent())
                            .toList(),
                    model.assemblies());
        }
    }

    private boolean isSeismic() {
        return loads.stream().anyMatch(load -> load.kind() == LoadKind.SEISMIC);
    }

    private StoryLayout layout(StoryDesign design, int count) {
        Story story = design.story;
        Outline outline = story.outline();
        List<Overhang> overhangs = Stream.of(Axis.values())
                .flatMap(axis -> Bay.of(story, axis).stream())
                .filter(bay -> !bay.isSimple())
                .map(bay ->
                        new Overhang(bay.axis(), bay.name(), Vector.length(bay.length()), Vector.length(bay.depth())))
                .toList();
        double eccentricity = design.rigid()
                .map(plan -> plan.center().minus(story.centerOfMass()))
                .map(apart -> Math.max(
                        Math.abs(apart.x()) / outline.size(Axis.X), Math.abs(apart.y()) / outline.size(Axis.Y)))
                .orElse(0.0);
        return new StoryLayout(
                story.id(),
                story.number() + 1,
                count,
                story.height(),
                Vector.length(outline.size(Axis.X)),
                Vector.length(outline.size(Axis.Y)),
                isSeismic(),
                tools.basis().category(),
                design.rigid().isPresent(),
                !story.hasTwoLinesEachWay() && story.skewedWalls().size() < 2,
                torsion.map(found -> found.irregularity(story)).orElse(Set.of()),
                eccentricity,
                story.level().diaphragm().sheathing(),
                overhangs,
                design.hasOffsetWallsAbove());
    }

    /** A line is one only if a collector can run along it. */
    private static void checkLine(Sheet sheet, Story story, WallLine line) {
        Axis axis = line.axis();
        DoubleSummaryStatistics across = line.walls().stream()
                .mapToDouble(wall -> wall.middle().along(axis.other()))
                .summaryStatistics();
        if (across.getMax() - across.getMin() > story.margin()) {
            sheet.note(
                    Note.Kind.WARNING,
                    Text.of(
                            "The walls of line {} are up to {} apart, each being near the next. The diaphragm must pass force between them.",
                            line.name(),
                            PlanSymbols.length(across.getMax() - across.getMin())));
        }
        List<Interval> parts = Interval.merged(Stream.of(-1, 1)
                .flatMap(side -> story.outline().parts(axis, line.position() + side * story.margin()).stream())
                .toList());
        if (parts.size() > 1) {
            boolean held = parts.stream()
                    .allMatch(part -> line.walls().stream()
                            .anyMatch(wall -> wall.extent(axis).overlaps(part)));
            sheet.condition(
                    "partsHeld",
                    "Each separate part of the plan has a wall on line " + line.name(),
                    held,
                    Symbols.STATICS,
                    Text.plain(
                            "No collector can cross the gap, so the part without a wall is not held there. Add a wall to it."));
            sheet.note(
                    Note.Kind.WARNING,
                    Text.of(
                            "Line {} crosses the plan in separate parts. Its walls share the load as though they were joined, so each part's walls must be in proportion to its own load.",
                            line.name()));
        }
    }

    private void note(StoryDesign design) {
        Story story = design.story;
        Sheet sheet = design.limitsSheet;
        List<String> outside = story.walls().stream()
                .filter(wall -> Stream.of(wall.start(), wall.end())
                        .anyMatch(end -> story.outline().distanceTo(end) > story.tolerance() + Vector.HAIR))
                .map(PlanWall::id)
                .toList();
        if (!outside.isEmpty()) {
            sheet.note(
                    Note.Kind.WARNING,
                    Text.of(
                            "Reaching outside the level's outline: {}. Check the place and angle of each.",
                            Words.list(outside)));
        }
        Stream.of(Axis.values())
                .flatMap(axis -> story.lines(axis).stream())
                .forEach(line -> checkLine(sheet.scope(line.id()), story, line));
        if (isSeismic() && !story.skewedWalls().isEmpty()) {
            sheet.notChecked(
                    "Earthquake from other directions",
                    Text.plain(
                            "Some walls are parallel to neither axis. The forces along x and y are separate cases, and are not combined."));
        }
        if (isSeismic() && design.rigid().isEmpty()) {
            sheet.note(
                    Note.Kind.REMARK,
                    Text.plain(
                            "A flexible diaphragm carries no torsion, so the story's drift is that of its walls, each of which is checked with the wall."));
        }
    }
}
