package org.shearline.engine.mechanics.wall;

import java.util.Optional;
import java.util.function.Function;
import org.shearline.engine.mechanics.connection.ConnectionValues;
import org.shearline.engine.rules.Combinations;
import org.shearline.engine.rules.DesignBasis;
import org.shearline.engine.rules.DriftCheck;
import org.shearline.engine.rules.WoodFactors;
import org.shearline.engine.rules.WoodStandard;

/**
 * What all the walls of a model share.
 *
 * @param connections the values of a connection, unless it breaks a limit
 */
public record WallCriteria(
        WoodStandard standard,
        DesignBasis basis,
        Combinations combinations,
        DriftCheck drift,
        WoodFactors woodFactors,
        Function<String, Optional<ConnectionValues>> connections) {}
