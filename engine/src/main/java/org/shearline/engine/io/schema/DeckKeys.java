package org.shearline.engine.io.schema;

import java.util.List;
import org.shearline.api.model.LoadZone;
import org.shearline.api.model.PlanPoint;
import org.shearline.api.model.PointWeight;

/** The keys of what lies within a level's outline. */
final class DeckKeys {
    private static final int MOST_CORNERS = 500;
    private static final int MOST_PARTS = 100;

    static final Kind<List<PlanPoint>> OUTLINE = ListOf.parts(PlanPlace.PLACE, MOST_CORNERS);
    static final Kind<List<List<PlanPoint>>> OPENINGS = ListOf.parts(OUTLINE, MOST_PARTS);

    private static final Kind<LoadZone> ZONE = Group.of(LoadZone::builder, LoadZone.Builder::build)
            .required("outline", OUTLINE, LoadZone::outline, LoadZone.Builder::outline, "Its corners, in order.")
            .optional(
                    "dead",
                    Amount.AREA_LOAD,
                    LoadZone::dead,
                    LoadZone.Builder::dead,
                    "Its dead load, in place of the level's.")
            .optional(
                    "partitions",
                    Amount.AREA_LOAD,
                    LoadZone::partitions,
                    LoadZone.Builder::partitions,
                    "Its weight of partitions, in place of the level's.")
            .optional(
                    "storage",
                    Amount.AREA_LOAD,
                    LoadZone::storage,
                    LoadZone.Builder::storage,
                    "Its storage live load, in place of the level's.")
            .optional(
                    "snow",
                    Amount.AREA_LOAD,
                    LoadZone::snow,
                    LoadZone.Builder::snow,
                    "Its snow load, in place of the level's.");

    static final Kind<List<LoadZone>> ZONES = ListOf.parts(ZONE, MOST_PARTS);

    private static final Kind<PointWeight> POINT_WEIGHT = Group.of(PointWeight::builder, PointWeight.Builder::build)
            .required("at", PlanPlace.PLACE, PointWeight::at, PointWeight.Builder::at, "Its place in plan.")
            .required("weight", Amount.CAPACITY, PointWeight::weight, PointWeight.Builder::weight, "Its weight.");

    static final Kind<List<PointWeight>> POINT_WEIGHTS = ListOf.parts(POINT_WEIGHT, MOST_PARTS);

    private DeckKeys() {}
}
