package org.shearline.report;

import static org.shearline.api.math.Expr.constant;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shearline.api.calc.Figure;
import org.shearline.api.calc.Note;
import org.shearline.api.calc.Point;
import org.shearline.api.calc.Publication;
import org.shearline.api.calc.Reference;
import org.shearline.api.calc.Shape;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Table;
import org.shearline.api.calc.Text;
import org.shearline.api.calc.Workbook;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.model.Basis;
import org.shearline.api.model.Firm;
import org.shearline.api.model.Model;
import org.shearline.api.model.Project;
import org.shearline.api.units.Measure;
import org.shearline.api.units.Quantity;
import org.shearline.api.units.UnitSystem;

/** Calculations to print. Their content is made up, and stands for no standard. */
public final class Samples {
    static final String NAME =
            "Nguyễn & Côté <b>${x}</b> ⅜″ residence, garage and studio, with a very long name of ninety";
    static final Publication CODE = Publication.of("Test Code 2020", "A code that exists only in these tests, 2020.");
    static final Reference STATICS = Reference.principle("Statics");
    static final Symbol SHEAR = Symbol.of("V", Measure.FORCE, "Shear at the top");
    static final Symbol WIDTH = Symbol.of("b", Measure.LENGTH, "Width of a segment");

    private static final double FOOT = 0.3048;

    private Samples() {}

    static Workbook workbook(Project project, UnitSystem units) {
        return new Workbook(Model.builder()
                .project(project)
                .basis(Basis.builder().units(units).build())
                .build());
    }

    static Workbook workbook() {
        return workbook(Project.builder().name("Test house").build(), UnitSystem.US);
    }

    /** A panel 8 ft high and 10 ft wide, whose capacity is 300 plf. */
    static Sheet panel(Workbook workbook, String id, String group, double pounds) {
        Sheet sheet = workbook.element(id, "Panel " + id, "Panel", group);
        Variable shear = sheet.input("shear", SHEAR, "Shear", Quantity.pounds(pounds));
        Variable height = sheet.input(
                "height", Symbol.of("h", Measure.LENGTH, "Height"), "Height", Optional.empty(), Quantity.feet(8));
        Variable width = sheet.input("width", WIDTH, "Width", Quantity.feet(10));
        Variable capacity = sheet.lookup(
                "capacity",
                Symbol.of("v_a", Measure.LINE_LOAD, "Allowable unit shear"),
                "Allowable unit shear",
                Quantity.plf(300),
                CODE.at("Table 4").unconfirmed("Read from a poor copy"),
                Text.plain("Second row, note 3"));
        sheet.atMost(
                "height-limit",
                "Height limit",
                height,
                Variable.of(Symbol.of("h_max", Measure.LENGTH, "Greatest height"), Quantity.feet(20)),
                CODE.at("3.1"),
                Text.plain("Lower the panel."));
        sheet.condition("blocked", "All edges are blocked", true, CODE.at("3.2"), Text.EMPTY);
        Sheet forces = sheet.section("Forces");
        forces.step(
                "tension",
                Symbol.of("T", Measure.FORCE, "Tension"),
                "Tension at each end",
                shear.times(height).over(width),
                STATICS);
        Variable unit = forces.step(
                "unit",
                Symbol.of("v", Measure.LINE_LOAD, "Unit shear"),
                "Unit shear",
                shear.over(width),
                CODE.at("Eq. 4-1"));
        forces.check("ratio", "Shear", unit, capacity, CODE.at("4.2"), Text.plain("Widen the panel."));
        forces.note(Note.Kind.REQUIREMENT, Text.plain("A collector along the top."), CODE.at("5.1"));
        forces.note(Note.Kind.ASSUMPTION, Text.plain("The framing is dry."));
        forces.notChecked("End posts", Text.plain("None is given."));
        return sheet;
    }

    static Workbook panels(int count) {
        Workbook workbook = workbook();
        for (int i = 1; i <= count; i++) {
            panel(workbook, "P" + i, i % 2 == 0 ? "even" : "odd", 1000 + i);
        }
        return workbook;
    }

    /** All that is hard to set, in one calculation. */
    static Workbook awkward(UnitSystem units) {
        Project project = Project.builder()
                .name(NAME)
                .number("26-014")
                .address("1 Main Street\nAnytown")
                .client("Owner")
                .firm(Firm.builder()
                        .name("Example Engineering")
                        .address("2 High Street\nAnytown")
                        .build())
                .designer("Designer")
                .checker("Checker")
                .revision("B")
                .narrative("First paragraph.\n\nSecond paragraph.")
                .build();
        Workbook workbook = workbook(project, units);
        Sheet sheet = panel(workbook, "P1", "", 4000);
        sheet.figure(Figure.of(Text.plain("Long elevation"), elevation(100, 8, 13)));
        sheet.figure(Figure.of(Text.plain("Narrow elevation"), elevation(3, 10, 0)));
        longEquations(sheet.section("Long equations"));
        sheet.note(Note.Kind.WARNING, Text.plain("Signs: ⅜ ″ ễ Σ ≤ ⌊ ⌉ √ − ² end."));
        sheet.note(
                Note.Kind.NARRATIVE,
                Text.plain("Load goes down to the ground. ".repeat(200) + "W".repeat(300) + " Last words."));
        List<Table.Column> columns = IntStream.range(0, 10)
                .mapToObj(i -> i % 2 == 0
                        ? Table.Column.words("Heading number {}", i)
                        : Table.Column.numbers("{}", WIDTH.at(i)))
                .toList();
        List<Text> row = IntStream.range(0, 10)
                .mapToObj(i -> i % 2 == 0
                        ? Text.plain("some words ".repeat(1 + i))
                        : Text.amount(Quantity.feet(i), Measure.LENGTH))
                .toList();
        List<Text> tall = new ArrayList<>(row);
        tall.set(0, Text.plain("tall cell ".repeat(150)));
        workbook.schedule("wide", "Wide schedule").table(Table.of("Ten columns", columns, List.of(row, tall, row)));
        return workbook;
    }

    private static void longEquations(Sheet sheet) {
        List<Variable> widths = IntStream.rangeClosed(1, 40)
                .mapToObj(i -> Variable.of(WIDTH.at(i), Quantity.feet(i)))
                .toList();
        Expr sum = Expr.sum(widths);
        Expr first = widths.get(0);
        Expr ratio = widths.get(6).over(widths.get(1));
        Symbol length = Symbol.of("ΣL_i", Measure.LENGTH, "Sum of widths");
        Symbol factor = Symbol.of("C_o", Measure.FACTOR, "A factor");
        sheet.step("sum", length, "Sum", sum, STATICS);
        sheet.step("fence", length, "Sum in brackets", constant(2).times(sum), STATICS);
        sheet.step("least", length, "Sum in a function", Expr.min(sum, Expr.max(widths)), STATICS);
        sheet.step("numerator", factor, "Sum in a numerator", sum.over(first), STATICS);
        sheet.step("root", factor, "Sum under a root", sum.over(first).sqrt(), STATICS);
        sheet.step(
                "power",
                factor,
                "Power and root",
                ratio.pow(2).plus(ratio.sqrt()).plus(constant(2).sqrt()),
                STATICS);
        sheet.step(
                "floor",
                factor,
                "Floor, ceiling and magnitude",
                ratio.floor().plus(ratio.ceiling()).minus(ratio.abs()),
                STATICS);
        sheet.step(
                "nested",
                factor,
                "Nested fraction",
                Expr.min(constant(1), constant(1).over(constant(1).plus(ratio))),
                STATICS);
    }

    /** An elevation with a tie at each side of each opening. Lengths are in feet. */
    public static List<Shape> elevation(double length, double height, int openings) {
        double top = height * FOOT;
        double segment = length * FOOT / (openings * 2.5 + 1);
        List<Shape> shapes = new ArrayList<>(List.of(Shape.Region.box(0, 0, length * FOOT, top, Shape.Fill.TINT)));
        List<Double> stations = new ArrayList<>();
        for (int i = 0; i <= openings; i++) {
            double left = i * 2.5 * segment;
            shapes.add(Shape.Region.box(left, 0, left + segment, top, Shape.Fill.HATCH));
            shapes.add(new Shape.Tag(new Point(left + segment / 2, top / 2), Integer.toString(i + 1)));
            shapes.add(new Shape.Label(new Point(left + segment / 2, top / 2), Text.plain("1,281 plf")));
            if (i < openings) {
                shapes.add(Shape.Region.box(
                        left + segment, 0.3 * top, left + 2.5 * segment, 0.8 * top, Shape.Fill.OPENING));
            }
            for (double x : List.of(left, left + segment)) {
                stations.add(x);
                shapes.add(new Shape.Force(new Point(x, 0), Shape.Side.DOWN, false, Text.plain("T = 2,813 lb")));
            }
        }
        shapes.add(new Shape.Force(new Point(0, top), Shape.Side.LEFT, true, Text.of("{} = 4,000 lb", SHEAR)));
        shapes.add(new Shape.Marker(new Point(0, top / 4), Text.plain("Marker")));
        shapes.add(new Shape.Dimensions(Shape.Side.DOWN, stations));
        shapes.add(new Shape.Dimensions(Shape.Side.DOWN, List.of(0.0, length * FOOT)));
        shapes.add(new Shape.Dimensions(Shape.Side.RIGHT, List.of(0.0, 0.3 * top, 0.8 * top, 0.83 * top, top)));
        shapes.add(new Shape.Dimensions(Shape.Side.RIGHT, List.of(0.0, top)));
        return shapes;
    }
}
