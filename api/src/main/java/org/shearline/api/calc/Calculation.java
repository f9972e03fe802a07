package org.shearline.api.calc;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.shearline.api.math.Notation;
import org.shearline.api.math.Variable;
import org.shearline.api.model.Model;
import org.shearline.api.units.Quantity;

/** The whole result of calculating a model. It is immutable, and holds the same values that a report prints. */
public final class Calculation {
    private final Model model;
    private final List<Section> criteria;
    private final List<Element> elements;
    private final List<Section> schedules;
    private final Map<String, Variable> values;

    Calculation(
            Model model,
            List<Section> criteria,
            List<Element> elements,
            List<Section> schedules,
            Map<String, Variable> values) {
        this.model = model;
        this.criteria = criteria;
        this.elements = elements;
        this.schedules = schedules;
        this.values = Collections.unmodifiableMap(values);
    }

    /** What was calculated. */
    public Model model() {
        return model;
    }

    /** How values are printed in the model's display units. */
    public Notation notation() {
        return Notation.of(model.basis().units());
    }

    /** The design criteria: standards, loads and materials. */
    public List<Section> criteria() {
        return criteria;
    }

    /** The things that were designed. */
    public List<Element> elements() {
        return elements;
    }

    /** One of the things that were designed. */
    public Optional<Element> element(String id) {
        return elements.stream().filter(element -> element.id().equals(id)).findFirst();
    }

    /** The schedules for the drawings. */
    public List<Section> schedules() {
        return schedules;
    }

    /** Every top-level section, in the order of a report. */
    public List<Section> sections() {
        return Stream.of(criteria.stream(), elements.stream().map(Element::section), schedules.stream())
                .flatMap(Function.identity())
                .toList();
    }

    /** The id of every value, in the order in which they were found. */
    public Set<String> valueIds() {
        return values.keySet();
    }

    /** A value by its id, such as {@code W1.seismic.tension}: unrounded, in the model's display units. */
    public Optional<Quantity> value(String id) {
        return variable(id).map(variable -> variable.quantity(model.basis().units()));
    }

    /** A value with its symbol, for use in further formulas. */
    public Optional<Variable> variable(String id) {
        return Optional.ofNullable(values.get(id));
    }

    /** Every item of one kind, in the order of a report. */
    public <T extends Item> List<T> all(Class<T> kind) {
        return sections().stream()
                .flatMap(section -> section.all(kind).stream())
                .toList();
    }

    /** Every check that was made. */
    public List<Check> checks() {
        return all(Check.class);
    }

    /** Every note of one kind, such as the warnings or what was not checked. */
    public List<Note> notes(Note.Kind kind) {
        return all(Note.class).stream().filter(note -> note.kind() == kind).toList();
    }

    /** Whether every check that was made passes. This is true, too, where none was made. */
    public boolean passes() {
        return checks().stream().allMatch(Check::passes);
    }

    /** Every reference that is cited, each once. */
    public List<Reference> references() {
        return all(Item.class).stream()
                .flatMap(item -> item.cited().stream())
                .distinct()
                .toList();
    }

    /** The derived and unconfirmed rules and values that were used, each once. */
    public List<Reference> toConfirm() {
        return references().stream()
                .filter(reference -> reference.confidence().needsConfirming())
                .toList();
    }
}
