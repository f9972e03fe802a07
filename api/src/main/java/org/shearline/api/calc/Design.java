package org.shearline.api.calc;

import com.google.auto.value.AutoValue;
import java.util.List;
import java.util.Set;
import org.shearline.api.model.Model;

/** The outcome of making a model's automatic choices. */
@AutoValue
public abstract class Design {
    Design() {}

    /** A design, from the calculation of the designed model and the ids of the walls that had a choice. */
    public static Design of(Calculation calculation, List<String> walls) {
        return new AutoValue_Design(calculation, List.copyOf(walls));
    }

    /** The calculation of the designed model. */
    public abstract Calculation calculation();

    /** The ids of the walls whose assembly or hold-down was chosen. */
    public abstract List<String> walls();

    /** The designed model, which leaves no choice open. */
    public final Model model() {
        return calculation().model();
    }

    /** The checks that those walls still fail, which name the walls that have no solution and say why. */
    public final List<Check> unsolved() {
        Set<String> chosen = Set.copyOf(walls());
        return calculation().checks().stream()
                .filter(check -> !check.passes() && chosen.contains(check.element()))
                .toList();
    }
}
