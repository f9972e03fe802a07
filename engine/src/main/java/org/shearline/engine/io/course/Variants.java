package org.shearline.engine.io.course;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.shearline.api.calc.Calculation;
import org.shearline.api.calc.Check;
import org.shearline.api.calc.Note;
import org.shearline.api.course.Lesson;
import org.shearline.api.input.InputException;
import org.shearline.api.input.Problem;
import org.shearline.api.model.Model;
import org.shearline.engine.io.schema.CourseFile;
import org.shearline.engine.io.schema.ModelSchema;
import org.shearline.engine.io.schema.Node;
import org.shearline.engine.io.schema.Reading;

/**
 * Draws the variants of one exercise, one after another. SHA-256 and {@link Random} are fixed by their specifications,
 * so a seed gives the same variants on every machine, and asking for more leaves the first ones as they were.
 */
final class Variants {
    /** A student's rounding must not decide the verdict. */
    private static final double TOO_CLOSE = 0.01;

    /** The search for one variant ends after this many tries, or sooner where each takes much work. */
    private static final int MOST_TRIES = 1_500;

    private static final int FEWEST_TRIES = 30;

    /** Work is counted in values and not in time, which would differ between machines. */
    private static final int MOST_WORK = 150_000;

    private final Lesson exercise;
    private final Optional<CourseFile.Wanted> verdict;
    private final List<VariedInput> inputs;
    private final Node written;
    private final Function<Model, Calculation> calculator;
    private final Random random;
    private final double combinations;
    private final Set<List<String>> drawn = new HashSet<>();
    private final Set<Model> used = new HashSet<>();
    private final Map<String, Integer> rejections = new LinkedHashMap<>();

    Variants(
            Lesson exercise,
            Optional<CourseFile.Wanted> verdict,
            List<VariedInput> inputs,
            long seed,
            Function<Model, Calculation> calculator) {
        this.exercise = exercise;
        this.verdict = verdict;
        this.inputs = inputs;
        this.calculator = calculator;
        written = ModelSchema.write(exercise.calculation().model());
        random = new Random(mixed(seed, exercise.title()));
        combinations =
                inputs.stream().mapToDouble(input -> input.values().size()).reduce(1, (a, b) -> a * b);
        // The workbook has these numbers, and the key its solution.
        used.add(exercise.calculation().model());
    }

    /** Each exercise has a sequence of its own, so that adding one changes no other. */
    private static long mixed(long seed, String title) {
        try {
            byte[] digest =
                    MessageDigest.getInstance("SHA-256").digest((seed + " " + title).getBytes(StandardCharsets.UTF_8));
            return ByteBuffer.wrap(digest).getLong();
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256", e);
        }
    }

    /** The next variant. Throws an {@link InputException}, with no place, if none is to be found. */
    Lesson next(int wanted) {
        if (inputs.isEmpty()) {
            return exercise;
        }
        if (combinations < wanted) {
            throw new InputException(
                    Problem.of("the ranges have only " + Math.round(combinations) + " combinations, for " + wanted
                            + " variants; widen a range, shorten a step or vary another input"));
        }
        int most = Math.max(
                FEWEST_TRIES,
                Math.min(
                        MOST_TRIES,
                        MOST_WORK
                                / Math.max(1, exercise.calculation().valueIds().size())));
        int tries = 0;
        while (tries < most && drawn.size() < combinations) {
            List<String> values = new ArrayList<>();
            inputs.forEach(input ->
                    values.add(input.values().get(random.nextInt(input.values().size()))));
            if (drawn.add(values)) {
                tries++;
                Optional<Lesson> variant = attempt(values);
                if (variant.isPresent()) {
                    return variant.get();
                }
            }
        }
        throw new InputException(Problem.of(shortfall(wanted)));
    }

    private Optional<Lesson> attempt(List<String> values) {
        Node node = written;
        Map<String, String> varied = new LinkedHashMap<>();
        for (int i = 0; i < inputs.size(); i++) {
            node = inputs.get(i).path().set(node, values.get(i));
            varied.put(inputs.get(i).key(), values.get(i));
        }
        Optional<String> objection;
        try {
            Reading reading = ModelSchema.read(node, "");
            if (!reading.problems().isEmpty()) {
                throw new InputException(reading.problems());
            }
            Calculation calculation = calculator.apply(reading.model());
            objection = objection(calculation);
            if (objection.isEmpty()) {
                used.add(calculation.model());
                return Optional.of(exercise.toBuilder()
                        .calculation(calculation)
                        .varied(varied)
                        .build());
            }
        } catch (InputException e) {
            objection = Optional.of("are not valid at " + e.problems().get(0).path());
        }
        rejections.merge(objection.get(), 1, Integer::sum);
        return Optional.empty();
    }

    /** Why a calculation will not do, in words that follow a count. */
    private Optional<String> objection(Calculation calculation) {
        if (used.contains(calculation.model())) {
            return Optional.of("repeat the model or another variant");
        }
        Optional<Check> broken = calculation.checks().stream()
                .filter(check -> !check.passes() && check.ratio().isEmpty())
                .findFirst();
        if (broken.isPresent()) {
            return Optional.of("break the limit \"" + broken.get().title() + "\"");
        }
        if (calculation.notes(Note.Kind.WARNING).size()
                > exercise.calculation().notes(Note.Kind.WARNING).size()) {
            return Optional.of("draw a warning that the model does not");
        }
        Optional<String> missing = exercise.find().stream()
                .filter(id -> calculation.variable(id).isEmpty())
                .findFirst();
        if (missing.isPresent()) {
            return Optional.of("have no " + missing.get());
        }
        return verdict.flatMap(asked -> wrongVerdict(asked, calculation));
    }

    private static Optional<String> wrongVerdict(CourseFile.Wanted asked, Calculation calculation) {
        boolean passes = calculation.passes();
        if (asked == (passes ? CourseFile.Wanted.FAIL : CourseFile.Wanted.PASS)) {
            return Optional.of(passes ? "pass" : "fail");
        }
        double highest = calculation.checks().stream()
                .mapToDouble(check -> check.ratio().orElse(0.0))
                .max()
                .orElse(0);
        return Math.abs(highest - 1) < TOO_CLOSE ? Optional.of("are within 1% of the capacity") : Optional.empty();
    }

    private String shortfall(int wanted) {
        String reasons = rejections.entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                .limit(3)
                .map(reason -> reason.getValue() + " " + reason.getKey())
                .collect(Collectors.joining("; "));
        String outcome = verdict.filter(asked -> asked != CourseFile.Wanted.EITHER)
                .map(asked -> " that " + asked.label())
                .orElse("");
        return "the ranges gave " + (used.size() - 1) + " of " + wanted + " variants" + outcome
                + " within the method's limits. Of "
                + (drawn.size() < combinations
                        ? drawn.size() + " combinations tried"
                        : "all " + drawn.size() + " combinations")
                + ", " + reasons + ". Change the ranges" + (outcome.isEmpty() ? "" : " or the verdict");
    }
}
