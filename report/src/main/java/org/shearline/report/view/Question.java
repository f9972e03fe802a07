package org.shearline.report.view;

import freemarker.core.TemplateXMLOutputModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.shearline.api.calc.Calculation;
import org.shearline.api.calc.Check;
import org.shearline.api.calc.Given;
import org.shearline.api.calc.Step;
import org.shearline.api.course.Lesson;
import org.shearline.api.input.InputException;
import org.shearline.api.input.Problem;
import org.shearline.api.math.MathNode;
import org.shearline.api.math.Variable;

/**
 * A value that is asked for.
 *
 * @param answer with its unit; empty in an exercise
 */
public record Question(String id, String title, TemplateXMLOutputModel symbol, String unit, String answer) {
    /** The questions of a lesson. */
    static List<Question> of(Lesson lesson, boolean answered, Inserts inserts) {
        Calculation calculation = lesson.calculation();
        List<Question> questions = new ArrayList<>();
        for (String id : lesson.find()) {
            Variable variable = calculation
                    .variable(id)
                    .orElseThrow(() -> new InputException(Problem.of(
                            "\"" + lesson.title() + "\" asks for " + id + ", which its model does not give")));
            Optional<Check> check = calculation.checks().stream()
                    .filter(each -> each.id().equals(id) && each.ratio().isPresent())
                    .findFirst();
            MathNode.Amount amount = inserts.notation().amount(variable);
            questions.add(new Question(
                    id,
                    check.map(each -> each.title() + ", demand over capacity")
                            .or(() -> title(calculation, id))
                            .orElse(variable.symbol().meaning()),
                    inserts.math(variable.symbol().typeset()),
                    amount.unit(),
                    answered ? amount.linear() : ""));
        }
        return questions;
    }

    /** What follows a comma, such as "at most 1", may hint at the answer. */
    private static Optional<String> title(Calculation calculation, String id) {
        return Stream.concat(
                        calculation.all(Step.class).stream()
                                .filter(step -> step.id().equals(id))
                                .map(Step::title),
                        calculation.all(Given.class).stream()
                                .filter(given -> given.id().equals(id))
                                .map(Given::title))
                .findFirst()
                .map(title -> title.split(",", 2)[0]);
    }
}
