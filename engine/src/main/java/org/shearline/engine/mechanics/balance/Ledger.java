package org.shearline.engine.mechanics.balance;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.shearline.api.model.LoadKind;

/** Every force of an analysis, by load and load case. */
public final class Ledger {
    private final Map<LoadKind, List<List<Force>>> forces = new EnumMap<>(LoadKind.class);

    /** The forces of one case, to read or add to. */
    public List<Force> of(LoadKind load, int loadCase) {
        List<List<Force>> cases = forces.computeIfAbsent(load, key -> new ArrayList<>());
        while (cases.size() <= loadCase) {
            cases.add(new ArrayList<>());
        }
        return cases.get(loadCase);
    }

    /**
     * Has every case audited.
     *
     * @throws IllegalStateException if a body does not balance
     */
    public void audit() {
        forces.values().forEach(cases -> cases.forEach(Auditor::audit));
    }
}
