package org.shearline.engine.mechanics.wall.stack;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.shearline.api.calc.Sheet;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.model.LoadKind;
import org.shearline.api.model.Method;
import org.shearline.api.units.Measure;
import org.shearline.api.units.Quantity;
import org.shearline.api.units.Unit;
import org.shearline.engine.mechanics.wall.shear.LoadCase;
import org.shearline.engine.mechanics.wall.shear.Panel;
import org.shearline.engine.mechanics.wall.shear.ShearFlow.PanelShear;
import org.shearline.engine.mechanics.wall.shear.WallUnderDesign;
import org.shearline.engine.mechanics.wall.stack.EndForces.Tie;
import org.shearline.engine.rules.Clause;
import org.shearline.engine.rules.Combinations;
import org.shearline.engine.rules.Formula;
import org.shearline.engine.rules.Segment;
import org.shearline.engine.rules.Symbols;

/** The tension and compression at each end of each panel, with the stories above, in both directions of load. */
public final class Overturning {
    private static final Symbol MOMENT = Symbol.of("M", Measure.MOMENT, "Overturning moment");
    private static final Symbol INITIAL = Symbol.of("T_0", Measure.FORCE, "Uplift from above less dead load");

    private final WallUnderDesign wall;
    private final Combinations combinations;
    private final List<Handover> handovers;
    private final GravityLoads gravity;
    private final List<Post> posts;
    private final LoadsFromAbove above;
    private final List<PostLoads> worked = new ArrayList<>();

    /** Works, on the sheet, all that is the same under every load. */
    public Overturning(
            Sheet sheet,
            WallUnderDesign wall,
            List<Panel> panels,
            GravityLoads gravity,
            List<Handover> handovers,
            Combinations combinations) {
        this.wall = wall;
        this.combinations = combinations;
        this.handovers = handovers;
        this.gravity = gravity;
        Quantity offset = wall.offset().map(given -> given.to(Unit.FOOT)).orElse(Quantity.feet(0));
        posts = panels.stream()
                .flatMap(panel -> Post.of(panel, offset).stream())
                .toList();
        List<LoadKind> loads = handovers.stream()
                .flatMap(handover -> handover.lateral().keySet().stream())
                .distinct()
                .sorted()
                .toList();
        above = new LoadsFromAbove(
                sheet,
                wall.sheets(),
                handovers,
                posts,
                wall.elevation().segments().stream().map(Segment::span).toList(),
                loads);
        for (List<Post> pair : Lists.partition(posts, 2)) {
            worked.addAll(PostLoads.of(sheet, pair, gravity, above, loads));
        }
    }

    /** What acts on each panel's ties under a load, apart from the panel's own shear. */
    public LoadCase.Restraint restraint(LoadKind load) {
        return (sheet, panel, level) -> {
            List<Expr> ends = new ArrayList<>();
            for (PostLoads post : worked.stream()
                    .filter(each -> each.post().panel().equals(panel))
                    .toList()) {
                List<Expr> uplift = above.overturning(post.post(), load);
                List<Expr> terms = new ArrayList<>(uplift.isEmpty() ? List.of() : List.of(level.of(Expr.sum(uplift))));
                resisting(post, load, level.method()).map(Expr::negated).ifPresent(terms::add);
                ends.add(terms.isEmpty() ? Symbols.NO_FORCE : Expr.sum(terms));
            }
            return ends.stream().allMatch(Symbols.NO_FORCE::equals)
                    ? Optional.empty()
                    : Optional.of(panel.scope(sheet)
                            .step(
                                    "initialTension",
                                    panel.own(INITIAL),
                                    panel.titled(INITIAL.meaning()),
                                    Expr.max(ends),
                                    Symbols.STATICS));
        };
    }

    private Optional<Expr> resisting(PostLoads post, LoadKind load, Method method) {
        return post.dead().map(dead -> combinations.resistingDead(load, method).times(dead));
    }

    public EndForces forces(Sheet sheet, LoadCase load, List<PanelShear> shears) {
        List<Expr> moments = new ArrayList<>(List.of(load.shear().orElseThrow().times(wall.height())));
        handovers.forEach(handover -> Optional.ofNullable(handover.lateral().get(load.kind()))
                .flatMap(Handover.Lateral::moment)
                .ifPresent(moment -> moments.add(Variable.of(MOMENT.at(handover.wall()), moment))));
        Variable total = sheet.step(
                "overturningMoment",
                MOMENT,
                moments.size() > 1 ? "Overturning moment, with the stories above" : "Overturning moment",
                Expr.sum(moments),
                Symbols.STATICS);

        List<Tie> ties = new ArrayList<>();
        List<Variable> tensions = new ArrayList<>();
        List<Variable> compressions = new ArrayList<>();
        for (PostLoads post : worked) {
            PanelShear shear = shears.stream()
                    .filter(each -> each.panel().equals(post.post().panel()))
                    .findFirst()
                    .orElseThrow();
            Tie tie = tie(sheet, load, post, shear);
            tensions.add(tie.tension());
            compressions.add(compression(sheet, load, post, tie));
            ties.add(tie);
            if (post.forBoth()) {
                ties.add(
                        new Tie(shear, posts.get(ties.size()).x(), tie.overturning(), tie.tension(), tie.netTension()));
            }
        }
        nameEachEnd(sheet, ties, compressions);
        boolean one = worked.size() == 1;
        return new EndForces(
                one
                        ? tensions.get(0)
                        : sheet.step(
                                "tension",
                                Symbols.TENSION,
                                "Largest hold-down force",
                                Expr.max(tensions),
                                Symbols.STATICS),
                one
                        ? compressions.get(0)
                        : sheet.step(
                                "compression",
                                Symbols.COMPRESSION,
                                "Largest compression",
                                Expr.max(compressions),
                                Symbols.STATICS),
                total,
                ties,
                worked.stream()
                        .flatMap(post ->
                                Collections.nCopies(post.forBoth() ? 2 : 1, compressions.get(worked.indexOf(post)))
                                        .stream())
                        .toList());
    }

    private Tie tie(Sheet sheet, LoadCase load, PostLoads post, PanelShear shear) {
        Panel panel = shear.panel();
        List<Expr> uplift = above.overturning(post.post(), load.kind());
        Optional<Expr> resisting = resisting(post, load.kind(), load.method());
        UnaryOperator<Expr> withAbove = chord -> uplift.isEmpty() ? chord : chord.plus(Expr.sum(uplift));
        UnaryOperator<Expr> net = force -> resisting
                .map(dead -> Expr.max(magnitude(force).minus(dead), Symbols.NO_FORCE))
                .orElse(magnitude(force));
        UnaryOperator<Expr> netTension = chord -> net.apply(withAbove.apply(chord));
        if (uplift.isEmpty() && resisting.isEmpty()) {
            Variable tension = post.step(
                    sheet, "tension", Symbols.TENSION, "Hold-down force", shear.chordForce(), panel.chordReference());
            return new Tie(shear, post.post().x(), tension, tension, netTension);
        }
        String title = uplift.isEmpty() ? "Force from overturning" : "Force from overturning, with the stories above";
        Variable force = post.step(
                sheet,
                "overturningForce",
                LoadsFromAbove.OVERTURNING,
                title,
                withAbove.apply(shear.chordForce()),
                panel.chordReference());
        Variable tension = post.step(
                sheet,
                "tension",
                Symbols.TENSION,
                "Hold-down force",
                net.apply(force),
                wall.cite(resisting.isPresent() ? Clause.END_ANCHORAGE : Clause.LOAD_PATH));
        return new Tie(shear, post.post().x(), force, tension, netTension);
    }

    /** Forces from above can reverse a post, which then lifts under the opposite load. */
    private static Expr magnitude(Expr force) {
        return force.base() < 0 ? force.abs() : force;
    }

    private Variable compression(Sheet sheet, LoadCase load, PostLoads post, Tie tie) {
        Expr force = magnitude(tie.overturning());
        if (post.bearing().isEmpty()) {
            return post.step(
                    sheet,
                    "compression",
                    Symbols.COMPRESSION,
                    "Compression",
                    force,
                    tie.panel().panel().chordReference());
        }
        List<Formula> cases = combinations.adding(force, post.bearing(), load.kind(), load.method());
        Formula governing = Collections.max(
                cases, Comparator.comparingDouble(formula -> formula.expr().base()));
        return post.step(
                sheet,
                "compression",
                Symbols.COMPRESSION,
                "Compression with gravity load",
                Expr.max(cases.stream().map(Formula::expr).toList()),
                governing.reference());
    }

    /** Hosts find every end under the same ids, whether or not the report worked it apart from its twin. */
    private void nameEachEnd(Sheet sheet, List<Tie> ties, List<Variable> compressions) {
        int end = 0;
        for (int i = 0; i < worked.size(); i++) {
            PostLoads post = worked.get(i);
            for (int side = post.forBoth() ? 2 : 1; side > 0; side--, end++) {
                Tie tie = ties.get(end);
                Sheet scope =
                        post.post().panel().scope(sheet).scope(posts.get(end).side());
                if (post.forBoth()) {
                    scope.value("tension", tie.tension());
                    scope.value("compression", compressions.get(i));
                }
                if (post.forBoth() || tie.overturning().equals(tie.tension())) {
                    scope.value("overturningForce", tie.overturning());
                }
            }
        }
    }

    /** The effects of one load at the top of the wall below, where the shear has acted through the floor's depth too. */
    public Handover.Lateral handDown(
            Sheet sheet,
            Variable shear,
            EndForces forces,
            Optional<Variable> floorDepth,
            List<Handover.Strip> strips,
            List<Handover.InnerPost> innerPosts) {
        if (floorDepth.isEmpty()) {
            return new Handover.Lateral(
                    shear,
                    forces.ties().stream().map(Tie::overturning).toList(),
                    Optional.of(forces.moment()),
                    strips,
                    innerPosts);
        }
        Variable depth = floorDepth.get();
        Variable moment = sheet.step(
                "momentBelow",
                MOMENT.at("f"),
                "Moment below the floor",
                forces.moment().plus(shear.times(depth)),
                Symbols.STATICS);
        List<Variable> handed = new ArrayList<>();
        for (PostLoads post : worked) {
            Tie tie = forces.ties().get(handed.size());
            Expr force = tie.overturning()
                    .plus(post.post().panel().chordForce(tie.panel().shear(), depth));
            handed.addAll(Collections.nCopies(
                    post.forBoth() ? 2 : 1,
                    post.step(
                            sheet,
                            "forceBelow",
                            LoadsFromAbove.OVERTURNING_BELOW,
                            "Overturning force below the floor",
                            force,
                            Symbols.STATICS)));
        }
        return new Handover.Lateral(shear, handed, Optional.of(moment), strips, innerPosts);
    }

    /** All that this wall puts on whatever is below it. */
    public Handover handover(Map<LoadKind, Handover.Lateral> lateral) {
        List<Handover.End> ends = new ArrayList<>();
        for (PostLoads loads : worked) {
            for (Post post : posts.subList(ends.size(), ends.size() + (loads.forBoth() ? 2 : 1))) {
                ends.add(new Handover.End(post.name(), post.left(), post.x(), loads.dead()));
            }
        }
        return new Handover(wall.wall().id(), ends, gravity.handedDown(), lateral);
    }
}
