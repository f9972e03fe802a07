package org.shearline.report.view;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.shearline.api.calc.Calculation;
import org.shearline.api.calc.Check;
import org.shearline.api.calc.Element;
import org.shearline.api.calc.Given;
import org.shearline.api.calc.Item;
import org.shearline.api.calc.Note;
import org.shearline.api.calc.Step;
import org.shearline.api.calc.Table;
import org.shearline.api.calc.Text;
import org.shearline.api.math.MathNode;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;

/** Finds the symbols that a report prints. */
final class Glossary {
    private static final Comparator<Symbol> ORDER = Comparator.comparing(
                    (Symbol symbol) -> symbol.toString().toLowerCase(Locale.ROOT))
            .thenComparing(Symbol::toString);

    private final Set<Symbol> symbols = new LinkedHashSet<>();

    private Glossary() {}

    /** Each spelling in alphabetical order, with all that it stands for. */
    static List<Appendix.Definition> of(Calculation calculation, Selection selection, Inserts inserts) {
        Glossary glossary = new Glossary();
        Stream.of(
                        calculation.criteria().stream(),
                        selection.worked().stream().map(Element::section),
                        calculation.schedules().stream())
                .flatMap(Function.identity())
                .forEach(section -> section.all(Item.class).forEach(glossary::add));
        selection.tabulated().forEach(element -> Tabulated.shown(element).forEach(glossary::add));

        Map<MathNode, Set<String>> meanings = new LinkedHashMap<>();
        glossary.symbols.stream()
                .sorted(ORDER)
                .forEach(symbol -> meanings.computeIfAbsent(symbol.typeset(), key -> new LinkedHashSet<>())
                        .add(symbol.meaning()));
        return meanings.entrySet().stream()
                .map(entry -> new Appendix.Definition(inserts.math(entry.getKey()), List.copyOf(entry.getValue())))
                .toList();
    }

    /** The symbols that one item prints, without those of its subsections. */
    static Set<Symbol> symbolsIn(Item item) {
        Glossary glossary = new Glossary();
        glossary.add(item);
        return glossary.symbols;
    }

    private void add(Item item) {
        if (item instanceof Given given) {
            addSymbol(given.variable());
            addText(given.detail());
        } else if (item instanceof Step step) {
            addSymbol(step.variable());
            step.formula().variables().forEach(this::addSymbol);
        } else if (item instanceof Check check) {
            check.demand().ifPresent(this::addSymbol);
            check.capacity().ifPresent(this::addSymbol);
        } else if (item instanceof Table table) {
            table.columns().forEach(column -> addText(column.heading()));
            table.rows().forEach(row -> row.forEach(this::addText));
        } else if (item instanceof Note note) {
            addText(note.text());
        }
    }

    private void addText(Text text) {
        text.symbols().forEach(symbol -> symbols.add(symbol.general()));
    }

    private void addSymbol(Variable variable) {
        symbols.add(variable.symbol().general());
    }
}
