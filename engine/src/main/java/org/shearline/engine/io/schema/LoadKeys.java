package org.shearline.engine.io.schema;

import org.shearline.api.model.LateralLoad;
import org.shearline.api.model.LoadLevel;
import org.shearline.api.model.Loads;

/** The keys of the loads on a wall. */
final class LoadKeys {
    private static final Kind<LateralLoad> LATERAL = Group.of(LateralLoad::builder, LateralLoad.Builder::build)
            .required(
                    "shear",
                    Amount.FORCE,
                    LateralLoad::shear,
                    LateralLoad.Builder::shear,
                    "The whole shear in the wall, with that of the stories above.")
            .required(
                    "level",
                    Choice.of(LoadLevel.class),
                    LateralLoad::level,
                    LateralLoad.Builder::level,
                    "The level at which the shear is given. ASD is 0.7 E or 0.6 W.")
            .optional(
                    "rho",
                    Factor.from(1, 1.5),
                    LateralLoad::rho,
                    LateralLoad.Builder::rho,
                    "The redundancy factor, for a seismic load; 1 if not given.");

    static final Kind<Loads> LOADS = Group.of(Loads::builder, Loads.Builder::build)
            .optional("seismic", LATERAL, Loads::seismic, Loads.Builder::seismic, "The seismic shear.")
            .optional("wind", LATERAL, Loads::wind, Loads.Builder::wind, "The wind shear.")
            .optional(
                    "dead",
                    Amount.LINE_LOAD,
                    Loads::dead,
                    Loads.Builder::dead,
                    "The dead load added at this story, the wall's own weight included.")
            .optional(
                    "tributaryWidth",
                    Amount.DISTANCE,
                    Loads::tributaryWidth,
                    Loads.Builder::tributaryWidth,
                    "The width of floor or roof that bears on the wall. With it, the dead load is calculated.")
            .optional(
                    "wallWeight",
                    Amount.AREA_LOAD,
                    Loads::wallWeight,
                    Loads.Builder::wallWeight,
                    "For a calculated dead load, the wall's weight on its area; the building's if not given.")
            .optional(
                    "floorDead",
                    Amount.AREA_LOAD,
                    Loads::floorDead,
                    Loads.Builder::floorDead,
                    "For a calculated dead load, that on the tributary width; the level's if not given.")
            .optional(
                    "live",
                    Amount.LINE_LOAD,
                    Loads::live,
                    Loads.Builder::live,
                    "The live load added at this story. It never resists overturning.")
            .optional(
                    "snow",
                    Amount.LINE_LOAD,
                    Loads::snow,
                    Loads.Builder::snow,
                    "The snow load added at this story. It never resists overturning.");

    private LoadKeys() {}
}
