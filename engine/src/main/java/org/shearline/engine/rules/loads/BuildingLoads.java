package org.shearline.engine.rules.loads;

import java.util.Comparator;
import java.util.List;
import org.shearline.api.calc.Workbook;
import org.shearline.api.model.Building;
import org.shearline.api.model.BuildingLevel;
import org.shearline.api.model.Model;

/** A load standard, as it applies to a whole building. */
public interface BuildingLoads {
    /** A building's levels from the lowest up, as every list of level forces has them. */
    static List<BuildingLevel> fromTheBase(Building building) {
        return building.levels().stream()
                .sorted(Comparator.comparingDouble(level -> level.elevation().base()))
                .toList();
    }

    /** Works the loads for which the model gives enough, on elements of their own, and returns them. */
    List<BuildingLoad> find(Workbook workbook, Model model);
}
