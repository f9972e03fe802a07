package org.shearline.report.view;

import java.util.List;
import org.shearline.api.calc.Calculation;
import org.shearline.api.calc.Verdict;
import org.shearline.api.course.Lesson;

/**
 * The answers to one exercise.
 *
 * @param varied the inputs that were drawn for a variant
 * @param verdict PASS or FAIL, or empty if it is not asked for
 * @param governing the title and ratio of the governing check of each element that has one
 */
public record Answers(
        String title, List<Input> varied, List<Question> questions, String verdict, List<String> governing) {
    /** An input's place in the model, and its value. */
    public record Input(String key, String value) {}

    public static Answers of(Lesson lesson, Inserts inserts) {
        Calculation calculation = lesson.calculation();
        Verdict verdict = calculation.passes() ? Verdict.PASS : Verdict.FAIL;
        return new Answers(
                lesson.title(),
                lesson.varied().entrySet().stream()
                        .map(input -> new Input(input.getKey(), input.getValue()))
                        .toList(),
                Question.of(lesson, true, inserts),
                lesson.asksVerdict() ? verdict.name() : "",
                calculation.elements().stream()
                        .flatMap(element -> element.governing().stream())
                        .map(check -> (check.element() + ": " + check.title() + " "
                                        + CheckView.ratio(check, inserts.notation()))
                                .strip())
                        .toList());
    }
}
