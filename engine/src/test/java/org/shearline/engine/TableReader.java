package org.shearline.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shearline.api.calc.Given;
import org.shearline.api.calc.Item;
import org.shearline.api.calc.Note;
import org.shearline.api.calc.Section;
import org.shearline.api.calc.Step;
import org.shearline.api.calc.Table;
import org.shearline.api.calc.Text;
import org.shearline.api.math.MathNode;
import org.shearline.api.math.Notation;
import org.shearline.api.math.Variable;
import org.shearline.api.units.Unit;

/** Goes through an element's tables as a plan checker would, and keys in each formula from the printed numbers. */
final class TableReader {
    /** A printed number in base units, and the size of its last digit. */
    private record Printed(double value, double digit) {
        static Printed of(MathNode.Amount amount) {
            BigDecimal number = new BigDecimal(amount.number().replace(",", "").replace('−', '-'));
            double size = Arrays.stream(Unit.values())
                    .filter(unit -> unit.printed().equals(amount.unit()))
                    .findFirst()
                    .orElseThrow()
                    .size();
            return new Printed(number.doubleValue() * size, number.ulp().doubleValue() * size);
        }

        /** How far rounding may have moved it. */
        double rounding() {
            return Math.min(digit, Math.abs(value) * 1e-3) / 2;
        }
    }

    /** What a reader finds for a symbol in the latest row that starts with a name, or outside any table. */
    private record Entry(String row, String symbol) {}

    private final Notation notation;
    private final Map<Entry, Printed> seen = new HashMap<>();
    private final Set<String> stated = new TreeSet<>();

    TableReader(Notation notation) {
        this.notation = notation;
    }

    /** The headings of the columns of numbers that have no formula. */
    Set<String> stated() {
        return stated;
    }

    void read(Section section) {
        List<Item> items = section.all(Item.class);
        for (int i = 0; i < items.size(); i++) {
            Item item = items.get(i);
            if (item instanceof Step step) {
                note(step.variable());
                step.formula().variables().forEach(this::note);
            } else if (item instanceof Given given) {
                note(given.variable());
            } else if (item instanceof Table table) {
                if (i + 1 < items.size() && items.get(i + 1) instanceof Note below) {
                    noteEquations(math(below.text()));
                }
                table.rows().forEach(row -> read(table, row));
            }
        }
    }

    void note(Variable variable) {
        seen.put(new Entry("", variable.symbol().typeset().linear()), Printed.of(notation.amount(variable)));
    }

    /** Such a formula takes its operands in units of its own, as the title says. */
    private static boolean isEmpirical(Table table) {
        return table.title().contains("the formula takes");
    }

    private void noteEquations(List<MathNode> nodes) {
        for (int i = 1; i < nodes.size(); i++) {
            if (nodes.get(i) instanceof MathNode.Amount amount) {
                String symbol = nodes.get(i - 1).linear();
                seen.keySet().removeIf(earlier -> earlier.symbol().equals(symbol));
                seen.put(new Entry("", symbol), Printed.of(amount));
            }
        }
    }

    private void read(Table table, List<Text> row) {
        List<String> names = IntStream.range(0, row.size())
                .filter(i -> !table.columns().get(i).numeric())
                .mapToObj(i -> row.get(i).linear(notation))
                .toList();
        for (int i = 0; i < row.size(); i++) {
            if (!table.columns().get(i).numeric() || math(row.get(i)).isEmpty()) {
                continue;
            }
            List<MathNode> nodes = new ArrayList<>(math(table.columns().get(i).heading()));
            assertThat(nodes)
                    .as("A symbol over column %d of %s", i, table.title())
                    .isNotEmpty();
            nodes.addAll(math(row.get(i)));
            Printed result = Printed.of((MathNode.Amount) nodes.get(nodes.size() - 1));
            if (nodes.size() > 2 && !isEmpirical(table)) {
                keyIn(nodes.get(nodes.size() - 2), result, names, table.title());
            } else if (nodes.size() == 2 && result.value() != 0) {
                stated.add(nodes.get(0).linear().replaceFirst("^([XY]_c),.*", "$1"));
            }
            seen.put(new Entry(names.get(0), nodes.get(0).linear()), result);
        }
    }

    /** The result must lie within what the rounding of its operands allows. */
    private void keyIn(MathNode formula, Printed result, List<String> names, String title) {
        Function<String, Optional<Printed>> operand = symbol -> Stream.concat(names.stream(), Stream.of(""))
                .flatMap(name -> Stream.ofNullable(seen.get(new Entry(name, symbol))))
                .findFirst();
        Map<String, Printed> operands = new HashMap<>();
        String keyed = keys(formula, symbol -> {
            operand.apply(symbol).ifPresent(found -> operands.put(symbol, found));
            return operand.apply(symbol).map(Printed::value);
        });
        assertThat(keyed).as("%s in %s, row %s", formula.linear(), title, names).doesNotContain("?");
        double value = Keypad.evaluate(keyed);
        // A formula that is set with its numbers is held to the rule for a step.
        double allowed = 1e-3
                + (operands.isEmpty()
                        ? Math.max(result.digit(), Math.abs(result.value()) * 1e-3)
                        : 2 * result.rounding());
        for (String moved : operands.keySet()) {
            allowed += 2
                    * Math.abs(value
                            - Keypad.evaluate(keys(
                                    formula,
                                    symbol -> operand.apply(symbol)
                                            .map(found ->
                                                    found.value() + (symbol.equals(moved) ? found.rounding() : 0)))));
        }
        assertThat(value)
                .as("%s in %s, row %s", formula.linear(), title, names)
                .isCloseTo(result.value(), within(allowed));
    }

    /** A formula with numbers for its symbols, and a question mark for any that is not known. */
    private static String keys(MathNode node, Function<String, Optional<Double>> values) {
        Function<MathNode, String> inner = part -> "(" + keys(part, values) + ")";
        if (node instanceof MathNode.Letter
                || node instanceof MathNode.Subscript
                || node.linear().matches("Σ\\w")) {
            return values.apply(node.linear()).map(TableReader::number).orElse("?" + node.linear());
        } else if (node instanceof MathNode.Amount amount) {
            return number(Printed.of(amount).value());
        } else if (node instanceof MathNode.Row row) {
            return row.parts().stream().map(part -> keys(part, values)).collect(Collectors.joining());
        } else if (node instanceof MathNode.Fraction fraction) {
            return "(" + inner.apply(fraction.numerator()) + "/" + inner.apply(fraction.denominator()) + ")";
        } else if (node instanceof MathNode.Power power) {
            return inner.apply(power.base()) + "^" + inner.apply(power.exponent());
        } else if (node instanceof MathNode.Root root) {
            return "√" + inner.apply(root.radicand());
        } else if (node instanceof MathNode.Fence fence) {
            return fence.open() + keys(fence.body(), values) + fence.close();
        }
        return node.linear().isBlank() ? "×" : node.linear();
    }

    private static String number(double value) {
        return "(" + BigDecimal.valueOf(value).toPlainString().replace('-', '−') + ")";
    }

    private List<MathNode> math(Text text) {
        return text.runs(notation).stream()
                .filter(Text.Inline.class::isInstance)
                .map(run -> ((Text.Inline) run).math())
                .toList();
    }
}
