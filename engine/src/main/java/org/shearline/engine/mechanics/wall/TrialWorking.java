package org.shearline.engine.mechanics.wall;

import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.shearline.api.calc.Given;
import org.shearline.api.calc.Item;
import org.shearline.api.calc.Note;
import org.shearline.api.calc.Section;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Step;
import org.shearline.api.calc.Table;
import org.shearline.api.math.Variable;
import org.shearline.api.units.UnitSystem;

/** The steps by which a trial of a wall came to its deflection, to be printed where that is used. */
public final class TrialWorking {
    private final String wall;
    private final Variable deflection;
    private final List<Item> items = new ArrayList<>();

    /** Goes back from the deflection and the shear, and keeps each step or proof that something later draws on. */
    TrialWorking(Section trial, Variable shear, Variable deflection) {
        wall = trial.id();
        this.deflection = deflection;
        List<Variable> needed = new ArrayList<>(List.of(shear, deflection));
        Deque<List<Item>> kept = new ArrayDeque<>();
        for (List<Item> unit : Lists.reverse(units(trial))) {
            List<Variable> found =
                    unit.stream().flatMap(item -> result(item).stream()).toList();
            if (needed.removeIf(value -> found.stream().anyMatch(each -> isSame(each, value)))) {
                kept.addFirst(unit);
                unit.stream()
                        .flatMap(item ->
                                item instanceof Step step ? step.formula().variables().stream() : Stream.empty())
                        .filter(operand -> found.stream().noneMatch(each -> isSame(each, operand)))
                        .forEach(needed::add);
            }
        }
        // At a wall's capacity, the proof of that capacity has already given the deflection.
        for (List<Item> unit : kept) {
            Variable first = result(unit.get(0)).orElseThrow();
            if (items.stream().flatMap(item -> result(item).stream()).noneMatch(each -> isSame(each, first))) {
                items.addAll(unit);
            }
        }
    }

    /** Each is one step, or a value that was found by iteration and all that proves it. */
    private static List<List<Item>> units(Section trial) {
        List<List<Item>> units = new ArrayList<>();
        for (Section part : trial.all(Section.class)) {
            boolean proving = false;
            List<Item> items = part.items();
            for (int i = 0; i < items.size(); i++) {
                Item item = items.get(i);
                boolean introduces = item instanceof Note && i + 1 < items.size() && isSolved(items.get(i + 1));
                if (isSolved(item) || (item instanceof Step && !proving)) {
                    proving = isSolved(item);
                    units.add(new ArrayList<>(List.of(item)));
                } else if (proving && !introduces) {
                    units.get(units.size() - 1).add(item);
                }
            }
        }
        return units;
    }

    private static Optional<Variable> result(Item item) {
        if (item instanceof Given given && isSolved(given)) {
            return Optional.of(given.variable());
        }
        return item instanceof Step step ? Optional.of(step.variable()) : Optional.empty();
    }

    /** A variable is often a copy, or the same value come by another way. */
    private static boolean isSame(Variable one, Variable other) {
        return one.symbol().equals(other.symbol()) && !one.exceeds(other) && !other.exceeds(one);
    }

    private static boolean isSolved(Item item) {
        return item instanceof Given given && given.origin() == Given.Origin.SOLVED;
    }

    public Variable deflection() {
        return deflection;
    }

    /** Gives its values their ids, and prints nothing. */
    public void record(Sheet ids) {
        for (Item item : items) {
            if (item instanceof Step step) {
                ids.value(own(step.id()), step.variable());
            } else if (item instanceof Given given && isSolved(given)) {
                ids.value(own(given.id()), given.variable());
            }
        }
    }

    /** Prints the steps on a sheet with a scope of its own. */
    public void print(Sheet page) {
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
