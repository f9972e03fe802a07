package org.shearline.engine.building;

import org.shearline.engine.diaphragm.Diaphragms;
import org.shearline.engine.rules.Combinations;
import org.shearline.engine.rules.DesignBasis;
import org.shearline.engine.rules.WoodStandard;
import org.shearline.engine.wall.WallTrials;

/** What the distribution calls on. */
public record BuildingTools(
        WoodStandard standard,
        DesignBasis basis,
        Combinations combinations,
        WallTrials trials,
        Diaphragms diaphragms) {}
