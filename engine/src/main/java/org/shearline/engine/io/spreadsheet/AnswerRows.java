package org.shearline.engine.io.spreadsheet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.shearline.api.course.Course;
import org.shearline.api.course.Lesson;
import org.shearline.api.units.Quantity;

/** The answers of a course, one value to a row. The workbook's own exercises are variant 0. */
final class AnswerRows {
    /** More figures than a student keeps, and too few to show the last bits, which differ between processors. */
    private static final MathContext FIGURES = new MathContext(10);

    private AnswerRows() {}

    static List<List<String>> of(Course course) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Variant", "Exercise", "Title", "Kind", "Id", "Value", "Unit"));
        for (int variant = 0; variant <= course.variants().size(); variant++) {
            List<Lesson> exercises =
                    variant == 0 ? course.exercises() : course.variants().get(variant - 1);
            for (int i = 0; i < exercises.size(); i++) {
                List<String> lead = List.of(
                        Integer.toString(variant),
                        Integer.toString(i + 1),
                        exercises.get(i).title());
                facts(exercises.get(i))
                        .forEach(fact -> rows.add(
                                Stream.concat(lead.stream(), fact.stream()).toList()));
            }
        }
        return rows;
    }

    private static List<List<String>> facts(Lesson exercise) {
        List<List<String>> facts = new ArrayList<>();
        exercise.varied().forEach((key, value) -> facts.add(List.of("input", key, value, "")));
        for (String id : exercise.find()) {
            Quantity value = exercise.calculation().value(id).orElseThrow();
            String number =
                    new BigDecimal(value.value(), FIGURES).stripTrailingZeros().toPlainString();
            facts.add(List.of("answer", id, number, value.unit().symbol()));
        }
        if (exercise.asksVerdict()) {
            facts.add(List.of("verdict", "", exercise.calculation().passes() ? "pass" : "fail", ""));
        }
        return facts;
    }
}
