package org.shearline.engine.io.course;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shearline.api.input.InputException;
import org.shearline.api.input.Problem;
import org.shearline.api.units.Quantity;
import org.shearline.api.units.Unit;
import org.shearline.engine.io.schema.CourseFile;
import org.shearline.engine.io.schema.ModelSchema;
import org.shearline.engine.io.schema.Node;

/** One input of an exercise, and every value that it may take. */
record VariedInput(String key, InputPath path, List<String> values) {
    private static final int MOST_VALUES = 10_000;
    private static final int MOST_DECIMALS = 6;
    private static final MathContext WITHOUT_NOISE = new MathContext(12);

    /** Throws an {@link InputException}, with no place, for a range that the model cannot take. */
    static VariedInput of(CourseFile.Range range, Node model) {
        VariedInput input = new VariedInput(range.key(), new InputPath(range.key()), values(range));
        // The limits on one value are a least and a greatest, so the ends of a range stand for all of it.
        List<String> tried = range.oneOf().isEmpty()
                ? List.of(input.values.get(0), input.values.get(input.values.size() - 1))
                : input.values;
        for (String value : tried) {
            List<Problem> problems =
                    ModelSchema.read(input.path.set(model, value), "").problems();
            if (!problems.isEmpty()) {
                throw refusal(problems.get(0).message());
            }
        }
        return input;
    }

    private static List<String> values(CourseFile.Range range) {
        long given = Stream.of(range.from(), range.to(), range.step())
                .filter(Optional::isPresent)
                .count();
        if (given != (range.oneOf().isEmpty() ? 3 : 0)) {
            throw refusal("needs either all of from, to and step, or a list in oneOf");
        }
        return given == 0
                ? range.oneOf().stream().distinct().toList()
                : steps(
                        range.from().orElseThrow(),
                        range.to().orElseThrow(),
                        range.step().orElseThrow());
    }

    private static List<String> steps(Quantity from, Quantity to, Quantity step) {
        if (!from.dimension().equals(to.dimension()) || !from.dimension().equals(step.dimension())) {
            throw refusal("from, to and step must measure the same thing; give each its unit");
        }
        if (step.value() <= 0 || from.exceeds(to)) {
            throw refusal("needs a step above 0, and a from that is no more than its to");
        }
        // Steps of 4 in from 8 ft are round numbers only in inches.
        Unit unit = exact(step, from.unit()).scale() <= MOST_DECIMALS ? from.unit() : step.unit();
        BigDecimal first = exact(from, unit);
        BigDecimal stride = exact(step, unit);
        BigDecimal steps = exact(to, unit).subtract(first).divideToIntegralValue(stride);
        if (steps.compareTo(BigDecimal.valueOf(MOST_VALUES)) >= 0) {
            throw refusal("has more than " + MOST_VALUES + " values; give a larger step");
        }
        return IntStream.rangeClosed(0, steps.intValue())
                .mapToObj(i -> first.add(stride.multiply(BigDecimal.valueOf(i))))
                .map(value -> Quantity.of(value.doubleValue(), unit).toString())
                .toList();
    }

    private static BigDecimal exact(Quantity quantity, Unit unit) {
        return new BigDecimal(quantity.in(unit), WITHOUT_NOISE).stripTrailingZeros();
    }

    private static InputException refusal(String message) {
        return new InputException(Problem.of(message));
    }
}
