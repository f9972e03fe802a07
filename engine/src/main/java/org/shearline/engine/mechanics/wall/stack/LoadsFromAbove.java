package org.shearline.engine.mechanics.wall.stack;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shearline.api.calc.Note;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Table;
import org.shearline.api.calc.Table.Column;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.model.LoadKind;
import org.shearline.api.units.Measure;
import org.shearline.engine.mechanics.wall.shear.WallSheets;
import org.shearline.engine.rules.Span;
import org.shearline.engine.rules.Symbols;
import org.shearline.engine.rules.Words;

/** Carries the post forces of the walls above to this wall's posts by the lever rule, and says what is left to beams. */
final class LoadsFromAbove {
    static final Symbol OVERTURNING = Symbol.of("Q", Measure.FORCE, "Force in a post from overturning alone");
    static final Symbol OVERTURNING_BELOW = Symbol.of("Q_f", Measure.FORCE, "Force from overturning below the floor");
    static final Symbol DEAD = Symbol.of("D", Measure.FORCE, "Dead load that holds a post down");

    private static final Symbol SHARE =
            Symbol.of("η", Measure.FACTOR, "Share of a force that goes to the left of two posts");

    private final List<Landing> landings = new ArrayList<>();
    private final Map<Integer, Variable> shares = new HashMap<>();

    LoadsFromAbove(
            Sheet sheet,
            WallSheets sheets,
            List<Handover> above,
            List<Post> posts,
            List<Span> solid,
            List<LoadKind> loads) {
        for (Handover handover : above) {
            for (int i = 0; i < handover.ends().size(); i++) {
                landings.add(Landing.of(landings.size() + 1, handover, i, posts, solid));
            }
        }
        if (!landings.isEmpty()) {
            tabulate(sheet, loads);
        }
        for (Landing landing : landings) {
            if (landing.posts().size() == 2) {
                Variable left = place(landing.posts().get(0));
                Variable right = place(landing.posts().get(1));
                Expr share = right.minus(place(landing)).over(right.minus(left));
                shares.put(
                        landing.number(),
                        scope(sheet, landing)
                                .step(
                                        "share",
                                        SHARE.at(label(landing)),
                                        "Share of force " + label(landing) + " at the "
                                                + landing.posts().get(0).name(),
                                        share,
                                        Symbols.STATICS));
            }
            explain(sheets, landing);
        }
    }

    /** The dead load from above on a post. */
    List<Expr> dead(Post post) {
        return landings.stream()
                .filter(landing -> landing.posts().contains(post))
                .flatMap(landing -> dead(landing).map(load -> shared(landing, post, load)).stream())
                .toList();
    }

    /** The uplift from above on a post, when the load acts to lift that post. */
    List<Expr> overturning(Post post, LoadKind load) {
        return landings.stream()
                .filter(landing -> landing.posts().contains(post))
                .flatMap(landing -> force(landing, load)
                        .map(force -> shared(landing, post, force))
                        .map(force -> landing.end().left() == post.left() ? force : force.negated())
                        .stream())
                .toList();
    }

    private Expr shared(Landing landing, Post post, Variable force) {
        Variable share = shares.get(landing.number());
        if (share == null) {
            return force;
        }
        return (post.equals(landing.posts().get(0)) ? share : Expr.constant(1).minus(share)).times(force);
    }

    private void tabulate(Sheet sheet, List<LoadKind> loads) {
        boolean anyDead = landings.stream().anyMatch(landing -> dead(landing).isPresent());
        List<Column> columns = new ArrayList<>(List.of(
                Column.words("Force"),
                Column.words("From"),
                Column.numbers("{}", Symbols.PLACE),
                Column.words("Lands")));
        loads.forEach(load -> columns.add(Column.numbers("{}, {}", OVERTURNING, load)));
        if (anyDead) {
            columns.add(Column.numbers("{}", DEAD));
        }
        List<List<Text>> rows = new ArrayList<>();
        for (Landing landing : landings) {
            List<Text> row = new ArrayList<>(List.of(
                    Text.plain(label(landing)),
                    Text.plain(Words.capitalized(landing.source())),
                    Text.of("{}", scope(sheet, landing).value("x", place(landing))),
                    Text.plain(where(landing))));
            for (LoadKind load : loads) {
                String id = landing.kind() == Landing.Kind.BEYOND ? "beamForce" : "force";
                row.add(cell(force(landing, load)
                        .map(force -> scope(sheet.scope(load.label()), landing).value(id, force))));
            }
            if (anyDead) {
                row.add(cell(dead(landing).map(dead -> scope(sheet, landing).value("dead", dead))));
            }
            rows.add(row);
        }
        sheet.table(Table.of("Post forces from above. Each lifts or bears as the load reverses", columns, rows));
    }

    private static Text cell(Optional<Variable> value) {
        return value.map(variable -> Text.of("{}", variable)).orElse(Text.plain("none"));
    }

    private static String where(Landing landing) {
        return switch (landing.kind()) {
            case ON_A_POST -> "On the " + landing.posts().get(0).name();
            case BESIDE_A_POST -> "Close by a post";
            case MID_WALL -> "Mid-wall";
            case OVER_AN_OPENING -> "Over an opening";
            case BEYOND -> "Beyond the wall, on a beam";
        };
    }

    private static void explain(WallSheets sheets, Landing landing) {
        Text forces = landing.from().forcesAt(landing.index());
        Text what = Text.of("the force of {} at {} = {}: {}", landing.source(), Symbols.PLACE, place(landing), forces);
        if (forces.isEmpty()) {
            return;
        }
        switch (landing.kind()) {
            case ON_A_POST, BESIDE_A_POST -> {}
            case MID_WALL ->
                sheets.unchecked()
                        .notChecked(
                                "Post within the wall",
                                Text.of(
                                        "A post and tie must take {}. It is carried to the end posts, but the shear that it adds to the sheathing on the way is not checked.",
                                        what));
            case OVER_AN_OPENING ->
                sheets.unchecked()
                        .notChecked(
                                "Header",
                                Text.of(
                                        "A header must take {}. Its reactions are carried to this wall's posts, and it must be tied down.",
                                        what));
            case BEYOND -> {
                sheets.unchecked()
                        .notChecked(
                                "Beam",
                                Text.of(
                                        "A beam and its supports must take {}. No post of this wall can reach it.",
                                        what));
                sheets.limits()
                        .note(
                                Note.Kind.WARNING,
                                Text.of(
                                        "No shear wall stands below the {} of wall {}; a beam must take its force.",
                                        landing.end().name(),
                                        landing.from().wall()));
            }
        }
    }

    private static Optional<Variable> force(Landing landing, LoadKind load) {
        return Optional.ofNullable(landing.from().lateral().get(load))
                .map(lateral -> Variable.of(
                        OVERTURNING.at(label(landing)), lateral.forces().get(landing.index())));
    }

    private static Optional<Variable> dead(Landing landing) {
        return landing.end().dead().map(dead -> Variable.of(DEAD.at(label(landing)), dead));
    }

    private static Variable place(Landing landing) {
        return Variable.of(Symbols.PLACE.at(label(landing)), landing.end().x());
    }

    private static Variable place(Post post) {
        return Variable.of(Symbols.PLACE.at(post.label()), post.x());
    }

    private static String label(Landing landing) {
        return "A" + landing.number();
    }

    private static Sheet scope(Sheet sheet, Landing landing) {
        return sheet.scope("above" + landing.number());
    }
}
