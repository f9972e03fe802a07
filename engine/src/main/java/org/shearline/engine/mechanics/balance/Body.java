package org.shearline.engine.mechanics.balance;

import org.shearline.engine.rules.Words;

/**
 * Something that forces pass through, or start or end at.
 *
 * @param level the id of the level that it belongs to; empty if there is none
 */
public record Body(Kind kind, String level, String name) {
    public static final Body LOAD = outside(Kind.SOURCE, "The load");
    public static final Body FOUNDATION = outside(Kind.GROUND, "The foundation");
    public static final Body BEAMS = outside(Kind.GROUND, "Beams under posts");
    public static final Body JOISTS = outside(Kind.GROUND, "Joists under walls a little out of line");
    public static final Body LEFT_OVER = outside(Kind.GROUND, "Left over by tributary widths and offsets in a line");
    public static final Body NO_PATH = outside(Kind.GROUND, "With no path");

    /** The kinds of body. All but the source and the ground must balance. */
    public enum Kind {
        SOURCE,
        /** A level's own force, which its bays and runs share. */
        LEVEL_FORCE,
        BAY,
        RUN,
        /** What gathers the torques of a deck's two directions, and those from above. */
        TWIST,
        PIER,
        /** Where a force may end: the foundation, or something that the engineer must answer for. */
        GROUND
    }

    private static Body outside(Kind kind, String name) {
        return new Body(kind, "", name);
    }

    public static Body pier(String level, String wall, int segment) {
        return new Body(Kind.PIER, level, Words.pier(wall, segment));
    }

    boolean mustBalance() {
        return kind != Kind.SOURCE && kind != Kind.GROUND;
    }
}
