package org.shearline.engine.mechanics.wall.stack;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shearline.api.calc.Reference;
import org.shearline.api.calc.Sheet;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.model.LoadKind;
import org.shearline.api.units.Measure;
import org.shearline.api.units.Quantity;
import org.shearline.engine.rules.Combinations.Gravity;
import org.shearline.engine.rules.Symbols;

/**
 * The gravity loads on a post. Where a panel's two posts are loaded alike, one of these stands for both.
 *
 * @param dead what holds it down
 * @param bearing what adds to its compression
 */
record PostLoads(Post post, boolean forBoth, Optional<Variable> dead, Gravity bearing) {
    private static final Symbol BEARING =
            Symbol.of("P", Measure.FORCE, "Gravity load on a post: D dead, L live, S snow");

    /** One for a panel whose posts are loaded alike, and otherwise one for each. */
    static List<PostLoads> of(
            Sheet sheet, List<Post> pair, GravityLoads gravity, LoadsFromAbove above, List<LoadKind> loads) {
        List<Double> left = fingerprint(pair.get(0), gravity, above, loads);
        List<Double> right = fingerprint(pair.get(1), gravity, above, loads);
        boolean alike = IntStream.range(0, left.size())
                .allMatch(i -> Quantity.number(left.get(i)).isSameAs(Quantity.number(right.get(i))));
        return (alike ? pair.subList(0, 1) : pair)
                .stream().map(post -> work(sheet, post, alike, gravity, above)).toList();
    }

    private static List<Double> fingerprint(
            Post post, GravityLoads gravity, LoadsFromAbove above, List<LoadKind> loads) {
        PostLoads found = work(Sheet.scratch(), post, false, gravity, above);
        return Stream.concat(
                        Stream.of(found.dead, found.bearing.dead(), found.bearing.live(), found.bearing.snow())
                                .map(load -> load.map(Variable::base).orElse(0.0)),
                        loads.stream()
                                .map(load -> above.overturning(post, load).stream()
                                        .mapToDouble(Expr::base)
                                        .sum()))
                .toList();
    }

    private static PostLoads work(Sheet sheet, Post post, boolean forBoth, GravityLoads gravity, LoadsFromAbove above) {
        PostLoads named = new PostLoads(
                post, forBoth, Optional.empty(), new Gravity(Optional.empty(), Optional.empty(), Optional.empty()));
        List<Expr> holding = Stream.concat(gravity.holdingDown(post.panel()).stream(), above.dead(post).stream())
                .toList();
        Optional<Variable> dead = holding.isEmpty()
                ? Optional.empty()
                : Optional.of(named.step(
                        sheet,
                        "resistingDead",
                        LoadsFromAbove.DEAD,
                        "Dead load that holds the post down",
                        Expr.sum(holding),
                        Symbols.STATICS));
        return new PostLoads(
                post,
                forBoth,
                dead,
                new Gravity(
                        gravity.bearing(post.x(), Gravity::dead).map(load -> named.bearing(sheet, "Dead", load)),
                        gravity.bearing(post.x(), Gravity::live).map(load -> named.bearing(sheet, "Live", load)),
                        gravity.bearing(post.x(), Gravity::snow).map(load -> named.bearing(sheet, "Snow", load))));
    }

    private Variable bearing(Sheet sheet, String kind, Expr load) {
        String label = label().isEmpty() ? "" : "," + label();
        return scope(sheet)
                .step(
                        "bearing" + kind,
                        BEARING.at(kind.charAt(0) + label),
                        titled(kind + " load on the post"),
                        load,
                        Symbols.STATICS);
    }

    Variable step(Sheet sheet, String id, Symbol symbol, String title, Expr formula, Reference reference) {
        return scope(sheet).step(id, symbol.at(label()), titled(title), formula, reference);
    }

    Sheet scope(Sheet sheet) {
        return post.panel().scope(sheet).scope(forBoth ? "" : post.side());
    }

    private String label() {
        return forBoth ? post.label().substring(0, post.label().length() - 1) : post.label();
    }

    private String titled(String title) {
        return forBoth ? post.panel().titled(title) : title + ", " + post.name();
    }
}
