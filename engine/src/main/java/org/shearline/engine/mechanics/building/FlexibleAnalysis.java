package org.shearline.engine.mechanics.building;

import java.util.List;
import java.util.function.Function;
import org.shearline.api.calc.Note;
import org.shearline.api.calc.Reference;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Text;
import org.shearline.api.model.Axis;
import org.shearline.api.model.SpanRule;
import org.shearline.engine.rules.Words;
import org.shearline.engine.rules.loads.BuildingLoad;

/** Shares a story's force among its lines of walls as a flexible diaphragm does, whatever their stiffness. */
record FlexibleAnalysis(Story story, LineSharing sharing, Reference clause) {
    record Result(LineShears.Result lines, WallShears walls) {}

    /** Explains the method, once for all loads. */
    void describe(Sheet sheet) {
        boolean tributary = story.level().diaphragm().spans() == SpanRule.TRIBUTARY;
        sheet.note(
                Note.Kind.REMARK,
                Text.of(
                        "Each line takes {}. Seismic force is spread as the plan's area is, and any wind as it acts on the walls and roof that the level takes. A wall above puts its shear on its own line, or by the lever rule on the lines at each side.",
                        tributary
                                ? "the force within its tributary width"
                                : "its reaction from the simple spans and overhangs beside it"),
                clause);
    }

    void warn(Sheet sheet) {
        if (story.centerOfMass().minus(story.outline().centroid()).norm() > story.tolerance()) {
            sheet.note(
                    Note.Kind.WARNING,
                    Text.plain(
                            "The given center of mass is not the centroid of the outline, and the flexible analysis takes no account of it."));
        }
    }

    Result analyze(Sheet sheet, BuildingLoad load, Function<Axis, List<PointLoad>> fromAbove) {
        LineShears.Result lines = new LineShears(
                        story,
                        story.level().diaphragm().spans(),
                        load.patterns(),
                        Loading.ofLevelForce(story, load, fromAbove))
                .work(
                        sheet,
                        PlanSymbols.LINE_SHEAR,
                        Words.capitalized(load.kind()) + " shear in each line, at strength level");
        lines.shears().forEach((line, shear) -> sheet.scope(line.id()).value("shear", shear));
        return new Result(lines, sharing.share(sheet, load.kind(), lines.shears()));
    }
}
