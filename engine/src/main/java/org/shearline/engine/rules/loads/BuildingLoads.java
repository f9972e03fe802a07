package org.shearline.engine.rules.loads;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.shearline.api.calc.Workbook;
import org.shearline.api.model.Building;
import org.shearline.api.model.BuildingLevel;
import org.shearline.api.model.Model;
import org.shearline.engine.plan.Region;

/** A load standard, as it applies to a whole building. */
public interface BuildingLoads {
    /** A building's levels from the lowest up, as every list of level forces has them. */
    static List<BuildingLevel> fromTheBase(Building building) {
        return building.levels().stream()
                .sorted(Comparator.comparingDouble(level -> level.elevation().base()))
                .toList();
    }

    /** The most levels that stand one over another. They run from the lowest up; one with no outline covers all. */
    static int stories(List<BuildingLevel> levels) {
        List<Region> plans =
                levels.stream().map(level -> Region.of(level.outline())).toList();
        int[] stories = new int[levels.size()];
        for (int level = 0; level < stories.length; level++) {
            Region plan = plans.get(level);
            stories[level] = 1;
            for (int lower = level - 1; lower >= 0; lower--) {
                if (stories[lower] >= stories[level]
                        && (plan.isEmpty() || plans.get(lower).isEmpty() || plan.overlaps(plans.get(lower)))) {
                    stories[level] = stories[lower] + 1;
                }
            }
        }
        return Arrays.stream(stories).max().orElse(0);
    }

    /** Works the loads for which the model gives enough, on elements of their own, and returns them. */
    List<BuildingLoad> find(Workbook workbook, Model model);
}
