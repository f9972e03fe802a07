package org.shearline.api.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.shearline.api.units.Dimension;
import org.shearline.api.units.Measure;
import org.shearline.api.units.Quantity;
import org.shearline.api.units.UnitSystem;

/** Keys the printed numbers of random formulas into a calculator that knows nothing of units. */
class KeyedInTest {
    private static final List<Measure> MEASURES = List.of(
            Measure.FACTOR,
            Measure.LENGTH,
            Measure.SMALL_LENGTH,
            Measure.AREA,
            Measure.SECTION_AREA,
            Measure.FORCE,
            Measure.LINE_LOAD,
            Measure.RIGIDITY,
            Measure.STIFFNESS,
            Measure.MOMENT,
            Measure.STRESS);

    @Property(tries = 2000, seed = "7")
    void printedOperandsGiveThePrintedResult(@ForAll @LongRange(max = 1L << 40) long seed, @ForAll UnitSystem system) {
        Random random = new Random(seed);
        Measure measure = MEASURES.get(random.nextInt(MEASURES.size()));
        Expr formula = formula(measure.dimension(), 3, system, random);
        List<MathNode> members = Notation.of(system).working(Variables.symbol("y", measure), formula);
        double result = keyIn(members.get(members.size() - 1));
        if (members.size() == 4) {
            assertThat(keyIn(members.get(2)))
                    .as(members.get(2).linear())
                    .isCloseTo(result, within(Math.max(0.005, Math.abs(result) * 0.01)));
        }
        double exact = formula.to(measure.unit(system)).value();
        assertThat(result).isCloseTo(exact, within(Math.max(1e-8, Math.abs(exact) * 0.0005)));
    }

    private static List<Measure> measuring(Dimension dimension) {
        return MEASURES.stream()
                .filter(measure -> measure.dimension().equals(dimension))
                .toList();
    }

    private static Expr formula(Dimension wanted, int depth, UnitSystem system, Random random) {
        Function<Dimension, Expr> part = dimension -> formula(dimension, depth - 1, system, random);
        Dimension other = MEASURES.get(random.nextInt(MEASURES.size())).dimension();
        int choice = depth == 0 ? -1 : random.nextInt(8);
        if (choice == 0) {
            return part.apply(wanted).plus(part.apply(wanted));
        }
        if (choice == 1) {
            return part.apply(wanted).minus(part.apply(wanted)).abs();
        }
        if (choice == 2) {
            return Expr.min(part.apply(wanted), part.apply(wanted));
        }
        if (choice == 3) {
            return part.apply(wanted).pow(2).plus(part.apply(wanted).pow(2)).sqrt();
        }
        if (choice >= 6 && !measuring(wanted.over(other)).isEmpty()) {
            return part.apply(other).times(part.apply(wanted.over(other)));
        }
        if (choice >= 4 && !measuring(wanted.times(other)).isEmpty()) {
            return part.apply(wanted.times(other)).over(part.apply(other));
        }
        List<Measure> measures = measuring(wanted);
        Measure measure = measures.get(random.nextInt(measures.size()));
        return Variable.of(
                Variables.symbol("x", measure), Quantity.of(1 + 99 * random.nextDouble(), measure.unit(system)));
    }

    private static double keyIn(MathNode node) {
        if (node instanceof MathNode.Amount amount) {
            return Double.parseDouble(amount.number().replace(",", "").replace('−', '-'));
        }
        if (node instanceof MathNode.Fraction fraction) {
            return keyIn(fraction.numerator()) / keyIn(fraction.denominator());
        }
        if (node instanceof MathNode.Power power) {
            return Math.pow(keyIn(power.base()), keyIn(power.exponent()));
        }
        if (node instanceof MathNode.Root root) {
            return Math.sqrt(keyIn(root.radicand()));
        }
        if (node instanceof MathNode.Fence fence) {
            return fence.open().equals("|") ? Math.abs(keyIn(fence.body())) : keyIn(fence.body());
        }
        List<MathNode> parts = ((MathNode.Row) node).parts();
        double value = keyIn(parts.get(parts.get(0) instanceof MathNode.Word ? 1 : 0));
        for (int i = 2; i < parts.size(); i += 2) {
            double next = keyIn(parts.get(i));
            value = switch (((MathNode.Sign) parts.get(i - 1)).text()) {
                case "+" -> value + next;
                case "−" -> value - next;
                case "×" -> value * next;
                // The only function in these formulas is min.
                case "," -> Math.min(value, next);
                default -> throw new AssertionError(node.linear());
            };
        }
        return value;
    }
}
