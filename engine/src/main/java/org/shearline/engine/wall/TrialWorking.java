package org.shearline.engine.wall;

import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.shearline.api.calc.Given;
import org.shearline.api.calc.Item;
import org.shearline.api.calc.Note;
import org.shearline.api.calc.Section;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Step;
import org.shearline.api.calc.Table;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.units.UnitSystem;

/** The steps by which a trial of a wall came to its deflection, to be printed where that is used. */
public final class TrialWorking {
    private final String wall;
    private final Variable deflection;
    private final Deque<Item> items = new ArrayDeque<>();
    private boolean printed;

    /** Goes back from the result, and keeps each step that something later draws on. */
    TrialWorking(Section trial, Variable deflection) {
        wall = trial.id();
        this.deflection = deflection;
        Set<Value> needed = new HashSet<>(Set.of(Value.of(deflection)));
        for (Section part : Lists.reverse(trial.all(Section.class))) {
            // What is found by iteration is proved by all that stands with it.
            boolean proof = part.all(Given.class).stream().anyMatch(TrialWorking::isSolved);
            for (Item item : Lists.reverse(part.items())) {
                if (item instanceof Step step && (needed.remove(Value.of(step.variable())) || proof)) {
                    step.formula().variables().forEach(operand -> needed.add(Value.of(operand)));
                    items.addFirst(step);
                } else if (proof) {
                    items.addFirst(item);
                }
            }
        }
    }

    /** A variable is often a copy, so it is known by what it holds. */
    private record Value(Symbol symbol, double base) {
        static Value of(Variable variable) {
            return new Value(variable.symbol(), variable.base());
        }
    }

    private static boolean isSolved(Given given) {
        return given.origin() == Given.Origin.SOLVED;
    }

    /** The first wall of its shape. Others that are built and loaded alike share its working. */
    public String wall() {
        return wall;
    }

    public Variable deflection() {
        return deflection;
    }

    /** Prints the steps under a heading, unless they have been printed already. */
    public void printOnce(Sheet sheet, String heading) {
        if (printed) {
            return;
        }
        printed = true;
        Sheet page = sheet.section(heading).scope("wall." + wall + ".trial");
        for (Item item : items) {
            if (item instanceof Step step) {
                page.step(own(step.id()), step.variable().symbol(), step.title(), step.formula(), step.reference());
            } else if (item instanceof Given given && isSolved(given)) {
                Variable value = given.variable();
                page.solved(
                        own(given.id()),
                        value.symbol(),
                        given.title(),
                        value.quantity(UnitSystem.SI),
                        given.reference().orElseThrow());
            } else if (item instanceof Table table) {
                page.table(table);
            } else if (item instanceof Note note && note.kind() == Note.Kind.REMARK) {
                page.note(note.kind(), note.text());
            }
        }
    }

    private String own(String id) {
        return id.substring(wall.length() + 1);
    }
}
