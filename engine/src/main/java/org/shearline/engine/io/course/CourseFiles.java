package org.shearline.engine.io.course;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.shearline.api.calc.Calculation;
import org.shearline.api.calc.Check;
import org.shearline.api.calc.Element;
import org.shearline.api.calc.Given;
import org.shearline.api.course.Course;
import org.shearline.api.course.Lesson;
import org.shearline.api.input.InputException;
import org.shearline.api.input.ModelSource;
import org.shearline.api.input.Problem;
import org.shearline.api.spi.CourseReader;
import org.shearline.api.spi.CourseRequest;
import org.shearline.engine.io.format.ParsedFile;
import org.shearline.engine.io.schema.CourseFile;
import org.shearline.engine.io.schema.ModelSchema;
import org.shearline.engine.io.schema.Node;

/** Reads a course in YAML or JSON, with the models that lie beside it. */
public final class CourseFiles implements CourseReader {
    private static final String STAGE = "Drawing variants";

    /** For the service loader. */
    public CourseFiles() {}

    @Override
    public String id() {
        return "yaml";
    }

    @Override
    public Course read(CourseRequest request) {
        return new Pass(request).course();
    }

    /** One reading of a course, which gathers its faults. */
    private static final class Pass {
        private final CourseRequest request;
        private final ParsedFile parsed;
        private final Set<Problem> problems = new LinkedHashSet<>();

        Pass(CourseRequest request) {
            this.request = request;
            parsed = ParsedFile.of(request.source());
        }

        Course course() {
            CourseFile file = CourseFile.read(parsed.root(), parsed.name());
            if (file.exercises().isEmpty() && (file.examples().isEmpty() || request.variants() > 0)) {
                fault(
                        "exercises",
                        request.variants() > 0
                                ? "is needed for variants; add an exercise"
                                : "is missing; give examples, exercises or both");
            }
            List<Lesson> examples = new ArrayList<>();
            for (int i = 0; i < file.examples().size(); i++) {
                lesson(file.examples().get(i), "examples[" + i + "]").ifPresent(examples::add);
            }
            List<Lesson> exercises = new ArrayList<>();
            List<Variants> draws = new ArrayList<>();
            for (int i = 0; i < file.exercises().size(); i++) {
                CourseFile.Entry entry = file.exercises().get(i);
                String path = "exercises[" + i + "]";
                lesson(entry, path).ifPresent(lesson -> {
                    requireQuestions(lesson, path);
                    exercises.add(lesson);
                    draws.add(new Variants(
                            lesson,
                            entry.verdict(),
                            inputs(entry, lesson, path),
                            request.seed(),
                            request.calculator()));
                });
            }
            refuse();
            return Course.of(file.title(), file.introduction(), examples, exercises)
                    .withVariants(variants(draws), request.seed());
        }

        private List<List<Lesson>> variants(List<Variants> draws) {
            List<List<Lesson>> variants = new ArrayList<>();
            for (int number = 0; number < request.variants(); number++) {
                request.monitor().checkpoint(STAGE, number, request.variants());
                List<Lesson> own = new ArrayList<>();
                for (int i = 0; i < draws.size(); i++) {
                    Variants draw = draws.get(i);
                    at("exercises[" + i + "].vary", "", () -> draw.next(request.variants()))
                            .ifPresent(own::add);
                }
                refuse();
                variants.add(own);
            }
            return variants;
        }

        private Optional<Lesson> lesson(CourseFile.Entry entry, String path) {
            return at(
                            path + ".model",
                            "",
                            () -> request.fileCalculator()
                                    .apply(model(entry.model().strip())))
                    .map(calculation -> {
                        List<String> elements =
                                calculation.elements().stream().map(Element::id).toList();
                        entry.show().stream()
                                .filter(id -> !elements.contains(id))
                                .forEach(id -> fault(
                                        path + ".show",
                                        "the model has no element " + id + "; it has " + String.join(", ", elements)));
                        entry.find().stream()
                                .filter(id -> calculation.variable(id).isEmpty())
                                .forEach(id -> fault(
                                        path + ".find",
                                        "the model gives no value " + id
                                                + "; 'shearline check --format json' lists those that it does"));
                        return Lesson.builder()
                                .title(entry.title())
                                .text(entry.text())
                                .calculation(calculation)
                                .show(entry.show())
                                .find(entry.find())
                                .asksVerdict(entry.verdict().isPresent())
                                .build();
                    });
        }

        private void requireQuestions(Lesson exercise, String path) {
            Calculation calculation = exercise.calculation();
            if (exercise.find().isEmpty() && !exercise.asksVerdict()) {
                fault(path, "asks for nothing; give find, verdict or both");
            }
            if (exercise.asksVerdict()
                    && calculation.checks().stream().allMatch(check -> check.kind() != Check.Kind.CAPACITY)) {
                fault(
                        path + ".verdict",
                        "the model checks no demand against a capacity; give it a load, or remove verdict");
            }
            calculation.all(Given.class).stream()
                    .filter(given -> given.origin() == Given.Origin.MODEL
                            || given.origin() == Given.Origin.DEFAULT
                            || given.origin() == Given.Origin.OVERRIDE)
                    .filter(given -> exercise.find().contains(given.id()))
                    .forEach(given -> fault(
                            path + ".find",
                            given.id() + " is given, so the sheet would show it; ask for a value that is worked out"));
        }

        private List<VariedInput> inputs(CourseFile.Entry entry, Lesson lesson, String path) {
            Node model = ModelSchema.write(lesson.calculation().model());
            List<VariedInput> inputs = new ArrayList<>();
            for (int i = 0; i < entry.vary().size(); i++) {
                CourseFile.Range range = entry.vary().get(i);
                at(path + ".vary[" + i + "]", range.key() + ": ", () -> VariedInput.of(range, model))
                        .ifPresent(inputs::add);
            }
            return inputs;
        }

        private ModelSource model(String name) {
            Path folder = request.source()
                    .folder()
                    .orElseThrow(() -> new InputException(
                            Problem.of("names a file, but this course has no folder; read it from a file")));
            try {
                Path file = folder.resolve(name);
                if (!Files.isRegularFile(file)) {
                    throw new InputException(
                            Problem.of("there is no file " + file + "; give the path from the course's own folder"));
                }
                return ModelSource.of(file);
            } catch (IOException | InvalidPathException e) {
                throw new InputException(Problem.of("'" + name + "' cannot be read; check its name and permissions"));
            }
        }

        /** The result of some work. Its faults that have no file of their own are placed at a path in the course. */
        private <T> Optional<T> at(String path, String lead, Supplier<T> work) {
            try {
                return Optional.of(work.get());
            } catch (InputException e) {
                for (Problem problem : e.problems()) {
                    if (problem.file().isPresent()) {
                        problems.add(problem);
                    } else {
                        fault(path, lead + problem.message());
                    }
                }
                return Optional.empty();
            }
        }

        private void fault(String path, String message) {
            problems.add(parsed.locate(Problem.of(path, "", message)));
        }

        private void refuse() {
            if (!problems.isEmpty()) {
                throw new InputException(List.copyOf(problems));
            }
        }
    }
}
