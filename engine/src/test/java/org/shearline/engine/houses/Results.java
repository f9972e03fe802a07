package org.shearline.engine.houses;

import java.util.List;
import java.util.OptionalDouble;
import org.shearline.api.Shearline;
import org.shearline.api.calc.Calculation;
import org.shearline.api.calc.Check;
import org.shearline.api.calc.Element;
import org.shearline.api.calc.Note;
import org.shearline.api.input.ModelSource;
import org.shearline.api.units.Quantity;
import org.shearline.api.units.Unit;

/** What the engine made of a house, in feet and pounds. */
record Results(House house, Calculation calculation) {
    private static final Shearline SHEARLINE = Shearline.load();
    private static final List<Unit> UNITS = List.of(Unit.POUND, Unit.PLF, Unit.POUND_FOOT, Unit.FOOT, Unit.NONE);

    static Results of(House house, String yaml) {
        return new Results(house, SHEARLINE.calculate(ModelSource.of("house.yaml", yaml)));
    }

    boolean has(String id) {
        return calculation.valueIds().contains(id);
    }

    double value(String id) {
        Quantity quantity = calculation.value(id).orElseThrow(() -> new AssertionError("No value " + id));
        return quantity.in(UNITS.stream()
                .filter(unit -> unit.dimension().equals(quantity.dimension()))
                .findFirst()
                .orElseThrow());
    }

    /** The first of these values that there is: a wall states its parts only where they differ. */
    OptionalDouble first(String... ids) {
        return List.of(ids).stream().filter(this::has).mapToDouble(this::value).findFirst();
    }

    /** Whether the loads reach the ground. Where they cannot, a check must fail, and there may be no forces. */
    boolean stands() {
        return has("building.balance.seismic.x.ground.force")
                && brokenConditions().isEmpty();
    }

    /** The conditions of the load path that are not met. The limits that a standard sets on a layout are not among them. */
    List<String> brokenConditions() {
        return calculation.checks().stream()
                .filter(check -> check.kind() == Check.Kind.CONDITION && !check.passes())
                .map(Check::id)
                .filter(id -> !id.contains(".layout."))
                .toList();
    }

    /** Whether the report owns that a rigid deck has no spans along an axis, or none that join all its runs. */
    boolean listsBaysAsNotChecked(Level level, Axis axis) {
        return calculation.sections().stream()
                .filter(section -> section.id().equals(level.id()))
                .flatMap(section -> section.notes(Note.Kind.NOT_CHECKED).stream())
                .map(note -> note.text().linear(calculation.notation()))
                .anyMatch(text ->
                        text.matches("No (line of walls runs|spans join all the runs) along " + axis.id + ".*"));
    }

    List<Element> bays(Level level, Axis axis) {
        return calculation.elements().stream()
                .filter(element -> element.id().startsWith(level.id() + "-" + axis.id))
                .toList();
    }
}
