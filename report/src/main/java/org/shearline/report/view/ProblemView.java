package org.shearline.report.view;

import freemarker.core.TemplateXMLOutputModel;
import freemarker.template.TemplateHashModel;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shearline.api.calc.Calculation;
import org.shearline.api.calc.Element;
import org.shearline.api.calc.Figure;
import org.shearline.api.calc.Given;
import org.shearline.api.calc.Section;
import org.shearline.api.calc.Text;
import org.shearline.api.course.Lesson;
import org.shearline.api.math.Variable;
import org.shearline.api.report.Detail;

/**
 * A problem as it is put, before any working.
 *
 * @param text the instructor's paragraphs
 * @param elements the ids of those that are worked
 * @param givens the stated values of each part
 */
public record ProblemView(
        String title,
        List<TemplateXMLOutputModel> text,
        TemplateHashModel model,
        List<String> elements,
        List<Drawing> figures,
        List<Stated> givens,
        List<Question> questions,
        boolean asksVerdict) {
    /** An element's figure. */
    public record Drawing(String title, int figure) {}

    /** The stated values of one part. */
    public record Stated(String title, List<Entry.Value> values) {}

    /** An exercise. Nothing that was calculated is in it, so no template can print an answer. */
    public static ProblemView unworked(Lesson lesson, Inserts inserts) {
        Calculation calculation = lesson.calculation();
        List<Element> elements = shown(lesson, Optional.of(Detail.FULL));
        Set<String> ids = calculation.elements().stream().map(Element::id).collect(Collectors.toSet());
        List<Variable> asked = lesson.find().stream()
                .flatMap(id -> calculation.variable(id).stream())
                .toList();
        List<Drawing> figures = elements.stream()
                .flatMap(element -> firstFigure(element).flatMap(figure -> Sketch.of(figure, ids)).stream()
                        .map(sketch -> new Drawing(element.section().title(), inserts.hold(sketch))))
                .toList();
        Predicate<Given> stated = given -> !asked.contains(given.variable())
                && (isInput(given)
                        || given.origin() == Given.Origin.OVERRIDE
                        || (given.origin() == Given.Origin.LOOKUP
                                && given.excerpt().isEmpty()));
        // The row that a look-up names may hold a result, as a ratio does.
        List<Stated> givens =
                stated(sections(lesson, elements), stated, given -> Entries.value(given, Text.EMPTY, inserts));
        return of(lesson, elements, figures, givens, Question.of(lesson, false, inserts), inserts);
    }

    static ProblemView of(
            Lesson lesson,
            List<Element> elements,
            List<Drawing> figures,
            List<Stated> givens,
            List<Question> questions,
            Inserts inserts) {
        return new ProblemView(
                lesson.title(),
                inserts.paragraphs(Text.plain(lesson.text())),
                new ModelView(lesson.calculation().model()),
                elements.stream().map(Element::id).toList(),
                figures,
                givens,
                questions,
                lesson.asksVerdict());
    }

    static List<Element> shown(Lesson lesson, Optional<Detail> detail) {
        List<Element> all = lesson.calculation().elements();
        return lesson.show().isEmpty()
                ? new Selection(all, detail).worked()
                : all.stream()
                        .filter(element -> lesson.show().contains(element.id()))
                        .toList();
    }

    /** The criteria and then the elements. */
    static List<Section> sections(Lesson lesson, List<Element> elements) {
        return Stream.concat(
                        lesson.calculation().criteria().stream(),
                        elements.stream().map(Element::section))
                .toList();
    }

    static Optional<Figure> firstFigure(Element element) {
        return element.section().all(Figure.class).stream().findFirst();
    }

    static boolean isInput(Given given) {
        return given.origin() == Given.Origin.MODEL || given.origin() == Given.Origin.DEFAULT;
    }

    static List<Stated> stated(List<Section> sections, Predicate<Given> wanted, Function<Given, Entry.Value> view) {
        return sections.stream()
                .map(section -> new Stated(
                        section.title(),
                        section.all(Given.class).stream()
                                .filter(wanted)
                                .map(view)
                                .toList()))
                .filter(part -> !part.values().isEmpty())
                .toList();
    }
}
