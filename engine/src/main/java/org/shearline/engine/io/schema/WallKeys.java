package org.shearline.engine.io.schema;

import org.shearline.api.model.DeflectionEquation;
import org.shearline.api.model.Distribution;
import org.shearline.api.model.Opening;
import org.shearline.api.model.OpeningFactor;
import org.shearline.api.model.PostPath;
import org.shearline.api.model.UpliftPath;
import org.shearline.api.model.Wall;
import org.shearline.api.model.WallType;

/** The keys of a shear wall. */
final class WallKeys {
    private static final int MOST_OPENINGS = 200;

    private static final Kind<Opening> OPENING = Group.of(Opening::builder, Opening.Builder::build)
            .required(
                    "x",
                    Amount.DISTANCE,
                    Opening::x,
                    Opening.Builder::x,
                    "From the wall's left end to the opening's left edge.")
            .required("width", Amount.LENGTH, Opening::width, Opening.Builder::width, "The width.")
            .required(
                    "sill",
                    Amount.DISTANCE,
                    Opening::sill,
                    Opening.Builder::sill,
                    "From the bottom of the wall to the bottom of the opening; 0 ft for a door.")
            .required(
                    "height",
                    Amount.LENGTH,
                    Opening::height,
                    Opening.Builder::height,
                    "The height, with any unsheathed area above or below.");

    static final Kind<Wall> WALL = Group.of(Wall::builder, Wall.Builder::build)
            .required(
                    "id",
                    Words.ID,
                    Wall::id,
                    Wall.Builder::id,
                    "The wall's mark, which starts the id of each of its values.")
            .required(
                    "type",
                    Choice.of(WallType.class),
                    Wall::type,
                    Wall.Builder::type,
                    "The method by which it is designed.")
            .required("length", Amount.LENGTH, Wall::length, Wall.Builder::length, "The overall length.")
            .required("height", Amount.LENGTH, Wall::height, Wall.Builder::height, "The height.")
            .required("assembly", Words.ID, Wall::assembly, Wall.Builder::assembly, "The name of its assembly.")
            .preset(
                    "openings",
                    ListOf.parts(OPENING, MOST_OPENINGS),
                    Wall::openings,
                    Wall.Builder::openings,
                    "Its doors and windows. Segments are the stretches between them.")
            .optional(
                    "openingFactor",
                    Choice.of(OpeningFactor.class),
                    Wall::openingFactor,
                    Wall.Builder::openingFactor,
                    "How Co is found; by equation under SDPWS and by table under NEHRP if not given.")
            .preset(
                    "distribution",
                    Choice.of(Distribution.class),
                    Wall::distribution,
                    Wall.Builder::distribution,
                    "How the segments of a segmented wall share its shear.")
            .optional(
                    "deflectionEquation",
                    Choice.of(DeflectionEquation.class),
                    Wall::deflectionEquation,
                    Wall.Builder::deflectionEquation,
                    "The deflection equation. Giving one makes missing stiffness data an error.")
            .preset(
                    "loads",
                    LoadKeys.LOADS,
                    Wall::loads,
                    Wall.Builder::loads,
                    "The loads. A wall without any gets its capacity.")
            .preset(
                    "holdDown",
                    LoadPathKeys.HOLD_DOWN,
                    Wall::holdDown,
                    Wall.Builder::holdDown,
                    "The tie at each end of the wall or of its segments.")
            .optional(
                    "endPost",
                    LoadPathKeys.END_POST,
                    Wall::endPost,
                    Wall.Builder::endPost,
                    "The post at each end of the wall or of its segments.")
            .optional(
                    "restsOn",
                    LoadPathKeys.RESTS_ON,
                    Wall::restsOn,
                    Wall.Builder::restsOn,
                    "Where it stands on the wall below.")
            .optional(
                    "postsAbove",
                    Choice.of(PostPath.class),
                    Wall::postsAbove,
                    Wall.Builder::postsAbove,
                    "The path of a post from above that lands between its own; through its sheathing if not given.")
            .preset(
                    "upliftPath",
                    Choice.of(UpliftPath.class),
                    Wall::upliftPath,
                    Wall.Builder::upliftPath,
                    "Where a perforated wall's distributed uplift goes.")
            .optional(
                    "sillFastener",
                    LoadPathKeys.FASTENER,
                    Wall::sillFastener,
                    Wall.Builder::sillFastener,
                    "The nails or anchor bolts through the bottom plate.")
            .optional(
                    "rimFastener",
                    LoadPathKeys.FASTENER,
                    Wall::rimFastener,
                    Wall.Builder::rimFastener,
                    "The fasteners from the rim joist or blocking to the plate below it.")
            .optional(
                    "upliftStrap",
                    LoadPathKeys.STRAP,
                    Wall::upliftStrap,
                    Wall.Builder::upliftStrap,
                    "The straps that take a perforated wall's distributed uplift.")
            .optional(
                    "openingStrap",
                    LoadPathKeys.STRAP,
                    Wall::openingStrap,
                    Wall.Builder::openingStrap,
                    "The straps at the corners of a force-transfer wall's openings.")
            .optional(
                    "collector",
                    LoadPathKeys.COLLECTOR,
                    Wall::collector,
                    Wall.Builder::collector,
                    "The top plate or other member that collects shear along the wall.")
            .optional(
                    "note",
                    Words.TEXT,
                    Wall::note,
                    Wall.Builder::note,
                    "The engineer's own remarks, printed with the wall.")
            .optional(
                    "level", Words.ID, Wall::level, Wall.Builder::level, "The level of the building that it holds up.")
            .optional("at", PlanPlace.PLACE, Wall::at, Wall.Builder::at, "Its left end in plan, in a building.")
            .optional(
                    "angle",
                    Amount.BEARING,
                    Wall::angle,
                    Wall.Builder::angle,
                    "Its direction from the x axis, counterclockwise, in a building.")
            .optional(
                    "base",
                    Amount.DISTANCE,
                    Wall::base,
                    Wall.Builder::base,
                    "In a building, the elevation of the foundation under it, where that is stepped.")
            .optional(
                    "stiffness",
                    Amount.STIFFNESS,
                    Wall::stiffness,
                    Wall.Builder::stiffness,
                    "Its stiffness under a rigid diaphragm.");

    private WallKeys() {}
}
