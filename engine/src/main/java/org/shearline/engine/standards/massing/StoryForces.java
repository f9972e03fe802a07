package org.shearline.engine.standards.massing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shearline.api.calc.Figure;
import org.shearline.api.calc.Point;
import org.shearline.api.calc.Shape;
import org.shearline.api.calc.Text;
import org.shearline.api.calc.Workbook;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.model.Axis;
import org.shearline.api.model.LoadKind;
import org.shearline.api.units.Measure;
import org.shearline.engine.rules.Words;
import org.shearline.engine.rules.loads.LevelForce;

/**
 * One load's forces on the levels of a building.
 *
 * @param forces for each axis, from the lowest level up
 */
public record StoryForces(LoadKind kind, Massing massing, Map<Axis, List<LevelForce>> forces) {
    public static final Symbol BASE_SHEAR = Symbol.of("V", Measure.BUILDING_FORCE, "Base shear");
    private static final Symbol STORY_SHEAR = Symbol.of("V", Measure.BUILDING_FORCE, "Story shear");

    /** Sizes in the diagram, over the building's height. */
    private static final double ALONE = 3.0;

    private static final double PAIRED = 1.5;

    private static final double PITCH = 2.8;

    /** The sum of one value of each level, as a formula that names the levels from the top down. */
    public static Expr sum(Massing massing, List<Variable> values) {
        return Expr.sum(IntStream.iterate(massing.top(), level -> level >= 0, level -> level - 1)
                .mapToObj(level -> Variable.of(values.get(level).symbol().at(massing.id(level)), values.get(level)))
                .toList());
    }

    public List<LevelForce> along(Axis axis) {
        return Objects.requireNonNull(forces.get(axis));
    }

    /** The shear just below a level, in the sense that makes it larger. */
    public Variable shear(Axis axis, int level) {
        return Stream.of(1, -1)
                .map(sense -> Variable.of(
                        STORY_SHEAR,
                        Expr.sum(massing.fromUp(level)
                                .mapToObj(each ->
                                        along(axis).get(each).inSenseOf(sense).force())
                                .toList())))
                .max(Comparator.comparingDouble(Variable::base))
                .orElseThrow();
    }

    /** Gives each level's forces their ids. */
    public void record(Workbook workbook) {
        for (Axis axis : Axis.values()) {
            for (int level = 0; level <= massing.top(); level++) {
                String id = massing.id(level) + "." + kind.label() + "." + axis.label();
                workbook.value(id + ".force", along(axis).get(level).larger().force());
                workbook.value(
                        id + ".diaphragmForce", along(axis).get(level).larger().diaphragmForce());
            }
        }
    }

    /** The level forces and the story shears that they add up to. */
    public Figure diagram(String loadLevel) {
        boolean alike = IntStream.rangeClosed(0, massing.top())
                .allMatch(level ->
                        shear(Axis.X, level).base() == shear(Axis.Y, level).base());
        double height = massing.elevation(massing.top());
        List<Shape> shapes = new ArrayList<>();
        draw(shapes, Axis.X, 0, (alike ? ALONE : PAIRED) * height);
        if (!alike) {
            draw(shapes, Axis.Y, PITCH * height, PAIRED * height);
        }
        shapes.add(new Shape.Dimensions(
                Shape.Side.RIGHT,
                IntStream.rangeClosed(-1, massing.top())
                        .mapToObj(massing::elevation)
                        .distinct()
                        .toList()));
        return Figure.of(
                Text.of(
                        "{} forces and story shears {}, {}.",
                        Words.capitalized(kind),
                        loadLevel,
                        alike ? "along x or y" : "along x (left) and along y (right)"),
                shapes);
    }

    private void draw(List<Shape> shapes, Axis axis, double left, double widest) {
        double most = Math.max(shear(Axis.X, 0).base(), shear(Axis.Y, 0).base());
        for (int level = 0; level <= massing.top(); level++) {
            Variable shear = shear(axis, level);
            double width = most > 0 ? widest * shear.base() / most : 0;
            double bottom = massing.elevation(level - 1);
            double top = massing.elevation(level);
            if (massing.isAbove(level, level - 1)) {
                shapes.add(Shape.Region.box(left, bottom, left + width, top, Shape.Fill.TINT));
                shapes.add(new Shape.Label(new Point(left + width / 2, (bottom + top) / 2), Text.equation(shear)));
            }
            shapes.add(new Shape.Force(
                    new Point(left, top),
                    Shape.Side.LEFT,
                    true,
                    Text.of(
                            "{}: {}",
                            massing.id(level),
                            along(axis).get(level).larger().force())));
        }
        shapes.add(new Shape.Line(List.of(new Point(left, 0), new Point(left + widest, 0)), Shape.Stroke.HEAVY));
    }
}
