package org.shearline.engine.standards.massing;

import org.shearline.api.model.Axis;
import org.shearline.engine.plan.Edge;

/**
 * A stretch of the wall round a level or a courtyard. It spans from its foot up to that level, and each takes half.
 *
 * @param foot the level that it stands on or rises from; −1 for the base
 * @param exposed whether the wind reaches it, as it does unless a level beside it is as high
 */
public record WallFace(int level, int foot, Edge edge, boolean exposed) {
    /** Its width as the wind along an axis sees it: positive if that wind blows onto it, and negative in its lee. */
    public double facing(Axis wind) {
        return -edge.outward().along(wind) * edge.length();
    }
}
