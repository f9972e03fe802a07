package org.shearline.report.view;

import freemarker.core.TemplateXMLOutputModel;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.shearline.api.calc.Item;
import org.shearline.api.calc.Text;
import org.shearline.api.course.Booklet;
import org.shearline.api.course.Course;
import org.shearline.api.course.Lesson;

/**
 * What the templates of a worked example or a course know as {@code booklet}. It holds no answer.
 *
 * @param kind EXAMPLE for one that stands alone, and otherwise the name of a {@link Booklet.Kind}
 * @param examples the titles of the examples
 * @param exercises the titles of the exercises
 * @param variant the number of a sheet's variant, or 0
 * @param variants how many there are
 * @param paged whether the format has pages
 */
public record BookletView(
        String kind,
        String title,
        List<TemplateXMLOutputModel> introduction,
        List<String> examples,
        List<String> exercises,
        int variant,
        int variants,
        String seed,
        List<Entry.Extract> tables,
        String date,
        String program,
        boolean paged) {
    /** For a worked example that stands alone. */
    public static BookletView alone(String title, LocalDate date, String program, boolean paged) {
        return new BookletView(
                "EXAMPLE",
                title,
                List.of(),
                List.of(),
                List.of(),
                0,
                0,
                "",
                List.of(),
                date.toString(),
                program,
                paged);
    }

    public static BookletView of(Booklet booklet, LocalDate date, String program, boolean paged, Inserts inserts) {
        Course course = booklet.course();
        Excerpts tables = new Excerpts();
        if (booklet.kind() == Booklet.Kind.WORKBOOK) {
            Stream.concat(
                            course.exercises().stream(),
                            course.variants().stream().flatMap(List::stream))
                    .map(Lesson::calculation)
                    .forEach(calculation -> calculation
                            .all(Item.class)
                            .forEach(item -> tables.add(item, inserts.in(calculation.notation()))));
        }
        return new BookletView(
                booklet.kind().name(),
                course.title(),
                inserts.paragraphs(Text.plain(course.introduction())),
                course.examples().stream().map(Lesson::title).toList(),
                course.exercises().stream().map(Lesson::title).toList(),
                booklet.variant(),
                course.variants().size(),
                // With the seed and the course file, a student could draw the key.
                booklet.kind() == Booklet.Kind.KEY ? Long.toString(course.seed()) : "",
                tables.whole(),
                date.toString(),
                program,
                paged);
    }
}
