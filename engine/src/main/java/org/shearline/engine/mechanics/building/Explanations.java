package org.shearline.engine.mechanics.building;

import java.util.HashSet;
import java.util.Set;
import org.shearline.api.calc.Sheet;

/** Says how a method works under the first level that uses it, and not again under those below. */
final class Explanations {
    private final Set<String> said = new HashSet<>();

    /** The sheet if the subject is new, and otherwise one that prints nothing. */
    Sheet first(String subject, Sheet sheet) {
        return said.add(subject) ? sheet : Sheet.scratch();
    }
}
