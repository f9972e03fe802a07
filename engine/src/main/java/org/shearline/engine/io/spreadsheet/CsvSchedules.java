package org.shearline.engine.io.spreadsheet;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shearline.api.calc.Calculation;
import org.shearline.api.calc.Check;
import org.shearline.api.calc.Note;
import org.shearline.api.calc.Section;
import org.shearline.api.calc.Table;
import org.shearline.api.course.Booklet;
import org.shearline.api.input.InputException;
import org.shearline.api.input.Problem;
import org.shearline.api.math.Notation;
import org.shearline.api.spi.BookletRequest;
import org.shearline.api.spi.RenderRequest;
import org.shearline.api.spi.Renderer;

/** Writes a calculation's schedules as one CSV file, each table under its title; or a course's answers. */
public final class CsvSchedules implements Renderer {
    /** Where a spreadsheet may start a cell, whichever separator it takes the file to have, and a formula follows. */
    private static final Pattern FORMULA = Pattern.compile("(^|[;\\t\\r\\n])(?=[\\s\\p{Z}\"]*+[-=+@＝＋－＠])");

    private static final Pattern NEGATIVE = Pattern.compile("-\\d++(\\.\\d++)?");

    /** For the service loader. */
    public CsvSchedules() {}

    @Override
    public String id() {
        return "csv";
    }

    @Override
    public void render(RenderRequest request, OutputStream out) throws IOException {
        Calculation calculation = request.calculation();
        Notation notation = calculation.notation();
        StringBuilder csv = start();
        row(
                csv,
                Stream.of(
                        "Shearline schedules",
                        calculation.model().project().name().orElse(""),
                        status(calculation)));
        for (Section schedule : calculation.schedules()) {
            for (Table table : schedule.all(Table.class)) {
                row(csv, Stream.empty());
                row(csv, Stream.of(schedule.title(), table.title()).filter(title -> !title.isEmpty()));
                row(csv, table.columns().stream().map(column -> column.heading().linear(notation)));
                table.rows().forEach(cells -> row(csv, cells.stream().map(cell -> cell.linear(notation))));
            }
            schedule.all(Note.class)
                    .forEach(note -> row(csv, Stream.of(note.text().linear(notation))));
        }
        out.write(csv.toString().getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public void bind(BookletRequest request, OutputStream out) throws IOException {
        if (request.booklet().kind() != Booklet.Kind.KEY) {
            throw new InputException(Problem.of("only a course's answer key can be written as csv; give pdf or html"));
        }
        StringBuilder csv = start();
        AnswerRows.of(request.booklet().course()).forEach(cells -> row(csv, cells.stream()));
        out.write(csv.toString().getBytes(StandardCharsets.UTF_8));
    }

    /** Without the byte-order mark, Excel would not take the file for UTF-8. */
    private static StringBuilder start() {
        return new StringBuilder("\uFEFF");
    }

    /** A schedule travels without its report, and must not look sound if it is not. */
    private static String status(Calculation calculation) {
        List<String> failing = calculation.checks().stream()
                .filter(check -> !check.passes())
                .map(Check::element)
                .distinct()
                .toList();
        return failing.isEmpty()
                ? "No check fails. The report lists what was not checked."
                : "FAILS its checks: " + String.join(", ", failing);
    }

    private static String inert(String cell) {
        return NEGATIVE.matcher(cell).matches() ? cell : FORMULA.matcher(cell).replaceAll("$1'");
    }

    private static void row(StringBuilder csv, Stream<String> cells) {
        csv.append(cells.map(cell -> '"' + inert(cell).replace("\"", "\"\"") + '"')
                        .collect(Collectors.joining(",")))
                .append("\r\n");
    }
}
