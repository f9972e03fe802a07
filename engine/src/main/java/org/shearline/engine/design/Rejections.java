package org.shearline.engine.design;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The picks that have been seen to fail although they were strong enough. Lighter ones are not tried. */
final class Rejections {
    private final Map<String, List<Pick>> byWall = new HashMap<>();

    void add(String wall, Pick pick) {
        byWall.computeIfAbsent(wall, key -> new ArrayList<>()).add(pick);
    }

    void forget(String wall) {
        byWall.remove(wall);
    }

    boolean allows(String wall, Pick pick) {
        return byWall.getOrDefault(wall, List.of()).stream().noneMatch(pick::isWithin);
    }
}
