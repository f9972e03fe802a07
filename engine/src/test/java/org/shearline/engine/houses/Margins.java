package org.shearline.engine.houses;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;

/** The cuts of one house: for each checked demand, the cut that needs the largest share of it. */
final class Margins {
    /** For the thickness of the slices, and for what a foot's tolerance at a run moves from one side to the other. */
    private static final double TOLERANCE = 0.01;

    /** What is compared across a cut. */
    enum Demand {
        BAY_SHEAR,
        BAY_CHORD,
        COLLECTOR,
        PIER_SHEAR,
        HOLD_DOWN,
        POST,
        PIER_SHEATHING
    }

    /** What one side of a cut needs, and what was checked. Less than the noise counts as nothing. */
    record Cut(Demand demand, double needed, double checked, double noise, Object where) {
        double share() {
            return needed / (checked + noise);
        }

        @Override
        public String toString() {
            return "%s: checked for %.1f, but statics needs %.1f, %s".formatted(demand, checked, needed, where);
        }

        boolean isShort() {
            return !(needed <= checked * (1 + TOLERANCE) + noise);
        }
    }

    final Map<String, Cut> tightest = new LinkedHashMap<>();
    final int[] cuts = new int[Demand.values().length];

    void add(String id, Cut cut) {
        cuts[cut.demand.ordinal()]++;
        tightest.merge(id, cut, (old, next) -> next.share() > old.share() ? next : old);
    }

    void report(Trial trial) {
        tightest.entrySet().stream()
                .filter(entry -> entry.getValue().isShort())
                .sorted(Map.Entry.comparingByValue(Comparator.comparing(Cut::demand)))
                .forEach(entry -> trial.fault("%s, %s", entry.getKey(), entry.getValue()));
    }
}
