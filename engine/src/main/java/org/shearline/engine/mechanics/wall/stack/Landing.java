package org.shearline.engine.mechanics.wall.stack;

import java.util.List;
import org.shearline.api.units.Quantity;
import org.shearline.engine.rules.Span;

/**
 * Where a post of the wall above comes down, and which posts of this wall take its force.
 *
 * @param index the end's position in its handover
 * @param posts none if nothing here can take it, one if it stands on a post, and otherwise the two that share it
 */
record Landing(int number, Handover from, int index, Kind kind, List<Post> posts) {
    enum Kind {
        ON_A_POST,
        /** Within the width of a post, so that the lever rule gives it nearly all. */
        BESIDE_A_POST,
        /** On full-height sheathing between two posts. */
        MID_WALL,
        /** On a header, which spans to this wall's posts. */
        OVER_AN_OPENING,
        /** Where no part of this wall can reach. */
        BEYOND
    }

    Handover.End end() {
        return from.ends().get(index);
    }

    String source() {
        return "wall " + from.wall() + ", " + end().name();
    }

    /** The posts run from left to right, two to a panel. */
    static Landing of(int number, Handover from, int index, List<Post> posts, List<Span> solid) {
        Quantity x = from.ends().get(index).x();
        for (Post post : posts) {
            if (isAt(post.x(), x)) {
                return new Landing(number, from, index, Kind.ON_A_POST, List.of(post));
            }
        }
        for (int i = 0; i < posts.size(); i++) {
            Span span = posts.get(i).panel().span();
            if (isNear(posts.get(i).x(), x)
                    || (!span.holds(x) && isNear(posts.get(i).left() ? span.left() : span.right(), x))) {
                return new Landing(number, from, index, Kind.BESIDE_A_POST, posts.subList(i - i % 2, i - i % 2 + 2));
            }
        }
        for (int i = 0; i < posts.size(); i += 2) {
            if (posts.get(i).panel().span().holds(x)) {
                Kind kind = solid.stream().anyMatch(span -> span.holds(x)) ? Kind.MID_WALL : Kind.OVER_AN_OPENING;
                return new Landing(number, from, index, kind, posts.subList(i, i + 2));
            }
        }
        for (int i = 1; i + 1 < posts.size(); i += 2) {
            if (new Span(posts.get(i).x(), posts.get(i + 1).x()).holds(x)) {
                return new Landing(number, from, index, Kind.OVER_AN_OPENING, posts.subList(i, i + 2));
            }
        }
        return new Landing(number, from, index, Kind.BEYOND, List.of());
    }

    /** Whether two places are within a post's width, which a small error in a model must not turn into a beam. */
    static boolean isNear(Quantity first, Quantity second) {
        return Math.abs(first.base() - second.base()) <= Quantity.inches(6).base() + Quantity.NOISE;
    }

    /** Places near zero differ by noise that no relative test forgives. */
    private static boolean isAt(Quantity first, Quantity second) {
        return Math.abs(first.base() - second.base()) < Quantity.NOISE;
    }
}
