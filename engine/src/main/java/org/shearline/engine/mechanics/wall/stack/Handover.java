package org.shearline.engine.mechanics.wall.stack;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Variable;
import org.shearline.api.model.LoadKind;
import org.shearline.api.units.Quantity;
import org.shearline.engine.rules.Combinations;
import org.shearline.engine.rules.Span;

/**
 * What a wall puts on whatever is below it.
 *
 * @param ends its posts
 * @param lineLoads the gravity loads of this wall and of those above it
 */
public record Handover(String wall, List<End> ends, List<LineLoad> lineLoads, Map<LoadKind, Lateral> lateral) {
    /** A post, with the dead load that holds it down. A left end lifts when the load acts to the right. */
    public record End(String name, boolean left, Quantity x, Optional<Variable> dead) {}

    /** The gravity loads along one wall. */
    public record LineLoad(Span span, Combinations.Gravity loads) {}

    /** Distributed uplift along a stretch, and the wall that it comes from. */
    public record Strip(String wall, Span span, Variable uplift) {}

    /** Compression at the inner end of a perforated wall's segment, and the wall that it comes from. */
    public record InnerPost(String wall, Quantity x, Variable force) {}

    /**
     * The effects of one lateral load.
     *
     * @param forces the uplift at each end, in step with them, when the load acts to lift that end
     * @param moment the overturning moment at the top of the lower wall
     */
    public record Lateral(
            Variable shear,
            List<Variable> forces,
            Optional<Variable> moment,
            List<Strip> strips,
            List<InnerPost> innerPosts) {}

    /** The part that comes to one wall below, with its places measured along that wall. */
    public Handover onto(Support support) {
        List<Integer> reached = IntStream.range(0, ends.size())
                .filter(i -> support.reaches(ends.get(i).x()))
                .boxed()
                .toList();
        Map<LoadKind, Lateral> shared = new EnumMap<>(LoadKind.class);
        lateral.forEach((load, whole) -> shared.put(
                load,
                new Lateral(
                        whole.shear(),
                        reached.stream().map(whole.forces()::get).toList(),
                        whole.moment().filter(moment -> support.takesMoment()),
                        whole.strips().stream()
                                .flatMap(strip -> strip
                                        .span()
                                        .overlap(support.reach())
                                        .map(part -> new Strip(strip.wall(), support.place(part), strip.uplift()))
                                        .stream())
                                .toList(),
                        whole.innerPosts().stream()
                                .filter(post -> support.reaches(post.x()))
                                .map(post -> new InnerPost(post.wall(), support.place(post.x()), post.force()))
                                .toList())));
        return new Handover(
                wall,
                reached.stream()
                        .map(ends::get)
                        .map(end -> new End(
                                end.name(), end.left() != support.reversed(), support.place(end.x()), end.dead()))
                        .toList(),
                lineLoads.stream()
                        .map(line -> new LineLoad(support.place(line.span()), line.loads()))
                        .toList(),
                shared);
    }

    /** The forces at one end, in words; empty if there are none. */
    public Text forcesAt(int end) {
        List<Text> forces = new ArrayList<>();
        lateral.forEach((load, effects) -> forces.add(Text.of(
                "{} {}, up or down",
                Variable.of(
                        LoadsFromAbove.OVERTURNING, effects.forces().get(end).abs()),
                load)));
        ends.get(end).dead().ifPresent(dead -> forces.add(Text.of("{} of dead load", dead)));
        return Text.join("; ", forces);
    }
}
