package org.shearline.engine.mechanics.building;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.shearline.api.model.Axis;
import org.shearline.engine.mechanics.deck.LoadMap;
import org.shearline.engine.mechanics.structure.Pier;
import org.shearline.engine.mechanics.structure.Run;

/** How far above its level each pier's shear acts, as under a sloped roof with no ceiling diaphragm. */
final class Lifts {
    private record Key(LoadMap map, Optional<Run> run) {}

    private final StoryStatics statics;
    private final Map<Key, Double> found = new HashMap<>();

    Lifts(StoryStatics statics) {
        this.statics = statics;
    }

    /** In meters: that of the load within its run's width or, under a rigid deck, that of all the load along its wall. */
    double of(Pier pier, StoryCase forces) {
        Loading loading = forces.loading();
        List<Axis> acting = Stream.of(Axis.values())
                .filter(axis -> loading.pattern().factor(axis) != 0)
                .toList();
        List<Axis> along =
                acting.stream().filter(axis -> pier.cosine(axis) != 0).toList();
        Optional<Run> run = statics.story.runOf(pier).filter(any -> !loading.isRigid() && !along.isEmpty());
        // A pier across the load has shear only from twisting, at that load's height.
        return (along.isEmpty() ? acting : along)
                .stream()
                        .map(axis -> new Key(statics.loads.map(loading, axis), run))
                        .mapToDouble(each -> found.computeIfAbsent(
                                each,
                                key -> run.map(key.map()::tributaryTo)
                                        .orElse(key.map().whole())
                                        .lift()))
                        .max()
                        .orElse(0);
    }
}
