package org.shearline.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.shearline.api.calc.Calculation;
import org.shearline.api.course.Booklet;
import org.shearline.api.course.Course;
import org.shearline.api.course.Lesson;
import org.shearline.api.math.Notation;
import org.shearline.api.model.Project;
import org.shearline.api.report.Detail;
import org.shearline.api.spi.BookletRequest;
import org.shearline.api.spi.Monitor;
import org.shearline.api.spi.RenderRequest;
import org.shearline.api.spi.TemplateProvider;
import org.shearline.api.units.UnitSystem;
import org.shearline.report.doc.Block;
import org.shearline.report.doc.Furniture;
import org.shearline.report.issue.Issuing;
import org.shearline.report.template.Templates;
import org.shearline.report.view.Answers;
import org.shearline.report.view.BookletView;
import org.shearline.report.view.ExampleView;
import org.shearline.report.view.Inserts;
import org.shearline.report.view.ProblemView;

/** A worked example, or a booklet of a course. It carries no attachment, since a model or its results are answers. */
final class TeachingManuscript implements Manuscript {
    /** Ends the name of the program that the file says made it. */
    static final String PURPOSE = ", for instruction";

    /** One run of a template, and the view that it knows by a name. */
    private record Part(String template, int number, Notation notation, String name, Function<Inserts, Object> view) {}

    private final Templates templates;
    private final Templates.Material material;
    private final Imprint imprint;
    private final Monitor monitor;
    private final List<Part> parts = new ArrayList<>();

    private TeachingManuscript(
            List<TemplateProvider> providers, BookletView booklet, Inserts inserts, Imprint imprint, Monitor monitor) {
        templates = Templates.of(providers);
        material = new Templates.Material(Map.of("booklet", booklet), inserts, Optional.empty());
        this.imprint = imprint;
        this.monitor = monitor;
    }

    static Manuscript of(RenderRequest request, boolean paged) {
        Issuing.requireUnsealed(request.options(), "a worked example");
        Calculation calculation = request.calculation();
        Project project = calculation.model().project();
        String title = project.name().orElse("Worked example");
        String program = "Shearline " + request.version();
        TeachingManuscript manuscript = new TeachingManuscript(
                request.templates(),
                BookletView.alone(title, request.date(), program, paged),
                new Inserts(calculation.notation()),
                new Imprint(
                        title,
                        program + PURPOSE,
                        request.date(),
                        Issuing.paper(request.options(), calculation.notation().system())),
                request.monitor());
        Lesson lesson = Lesson.builder()
                .title(title)
                .text(project.narrative().orElse(""))
                .calculation(calculation)
                .build();
        manuscript.addExamples(List.of(lesson), request.options().detail());
        return manuscript;
    }

    static Manuscript of(BookletRequest request, boolean paged) {
        Issuing.requireUnsealed(request.options(), "a course");
        Booklet booklet = request.booklet();
        Course course = booklet.course();
        Notation notation = Stream.concat(course.examples().stream(), course.exercises().stream())
                .map(lesson -> lesson.calculation().notation())
                .findFirst()
                .orElse(Notation.of(UnitSystem.US));
        Inserts inserts = new Inserts(notation);
        String program = "Shearline " + request.version();
        String part = switch (booklet.kind()) {
            case WORKBOOK -> "";
            case SHEET -> ", variant " + booklet.variant();
            case KEY -> ", answer key";
        };
        TeachingManuscript manuscript = new TeachingManuscript(
                request.templates(),
                BookletView.of(booklet, request.date(), program, paged, inserts),
                inserts,
                new Imprint(
                        course.title() + part,
                        program + PURPOSE,
                        request.date(),
                        Issuing.paper(request.options(), notation.system())),
                Monitor.NONE);
        switch (booklet.kind()) {
            case WORKBOOK -> {
                manuscript.addExamples(course.examples(), request.options().detail());
                manuscript.addExercises(course.exercises());
            }
            case SHEET -> manuscript.addExercises(course.variants().get(booklet.variant() - 1));
            case KEY -> {
                manuscript.addAnswers(0, course.exercises());
                for (int i = 0; i < course.variants().size(); i++) {
                    manuscript.addAnswers(i + 1, course.variants().get(i));
                }
                manuscript.addExamples(course.exercises(), Optional.of(Detail.FULL));
            }
        }
        return manuscript;
    }

    private void addExamples(List<Lesson> lessons, Optional<Detail> detail) {
        addEach(lessons, "example.ftlx", "example", (lesson, inserts) -> ExampleView.of(lesson, detail, inserts));
    }

    private void addExercises(List<Lesson> lessons) {
        addEach(lessons, "exercise.ftlx", "exercise", ProblemView::unworked);
    }

    private void addEach(List<Lesson> lessons, String template, String name, BiFunction<Lesson, Inserts, Object> view) {
        for (int i = 0; i < lessons.size(); i++) {
            Lesson lesson = lessons.get(i);
            parts.add(new Part(
                    template, i + 1, lesson.calculation().notation(), name, inserts -> view.apply(lesson, inserts)));
        }
    }

    private void addAnswers(int variant, List<Lesson> lessons) {
        parts.add(new Part(
                "answers.ftlx",
                variant,
                material.inserts().notation(),
                "answers",
                inserts -> lessons.stream()
                        .map(lesson -> Answers.of(
                                lesson, inserts.in(lesson.calculation().notation())))
                        .toList()));
    }

    @Override
    public Imprint imprint() {
        return imprint;
    }

    @Override
    public Furniture furniture() {
        return new Furniture(List.of(), templates.blocks("booklet-footer.ftlx", material));
    }

    @Override
    public void write(Consumer<Block> out) {
        templates.blocks("booklet-front.ftlx", material).forEach(out);
        for (int i = 0; i < parts.size(); i++) {
            monitor.checkpoint("Writing the example", i, parts.size());
            Part part = parts.get(i);
            Inserts inserts = material.inserts().in(part.notation());
            Templates.Material own = new Templates.Material(material.variables(), inserts, material.issue());
            inserts.briefly(() -> templates.blocks(
                            part.template(),
                            own.with("number", part.number())
                                    .with(part.name(), part.view().apply(inserts))))
                    .forEach(out);
        }
        templates.blocks("booklet-back.ftlx", material).forEach(out);
    }
}
