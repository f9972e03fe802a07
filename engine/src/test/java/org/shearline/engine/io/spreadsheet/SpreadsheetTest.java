package org.shearline.engine.io.spreadsheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shearline.api.Shearline;
import org.shearline.api.input.InputException;
import org.shearline.api.input.ModelSource;
import org.shearline.api.input.Problem;
import org.shearline.api.model.Model;
import org.shearline.api.model.Opening;
import org.shearline.api.model.PlanPoint;
import org.shearline.api.model.Wall;
import org.shearline.api.report.ReportOptions;
import org.shearline.api.units.Quantity;

class SpreadsheetTest {
    private static final Shearline SHEARLINE = Shearline.load();
    private static final String BASIS = """
            format: 1
            basis: {standard: SDPWS-2021, method: ASD}
            assemblies: {A: {designShear: 500 plf}}
            """;
    private static final String CLEAN = """
            Wall,Type,Length (ft),Height (ft),Assembly,Wind shear (lb),Wind level,Note
            1.10,segmented,12.5,9,A,2250,ASD,Café
            """;
    private static final Model EXPECTED = SHEARLINE.read(ModelSource.of("m", BASIS + """
            walls:
              - {id: 1.10, type: segmented, length: 12.5 ft, height: 9 ft, assembly: A, note: Café,
                 loads: {wind: {shear: 2250 lb, level: ASD}}}
            """));

    private static ModelSource with(String csv) {
        return ModelSource.of("m", BASIS).withWalls(ModelSource.of("s.csv", csv));
    }

    private static List<String> errors(ModelSource source) {
        return catchThrowableOfType(InputException.class, () -> SHEARLINE.calculate(source)).problems().stream()
                .map(Problem::toString)
                .toList();
    }

    static Stream<String> savedForms() {
        return Stream.of(
                CLEAN,
                CLEAN.replace(',', '\t').replace("\n", "\r\n"),
                "sep=;\n" + CLEAN.replace(',', ';').replace("12.5", "12,5"),
                "\"Shear walls, level 1\",,,\n\n,,,\n" + CLEAN.replace("Note\n", "Note\n,,,,,,,\n\n") + ",,,\n",
                CLEAN.replace("12.5", "\"12'-6\"\"\"").replace("2250", "\"2,250\""),
                CLEAN.replace("12.5", "12'-6\"").replace(",", " , "),
                CLEAN.replaceAll(" \\(\\w+\\)", "").replace("12.5,9,A,2250", "12.5 ft,9 ft,A,2250 lb"),
                CLEAN.replaceAll(" \\(\\w+\\)", "").replace("Note\n", "Note\n,,(ft),ft,,[lb],,\n"),
                CLEAN.replace("Length (ft)", "LENGTH_FT").replace("Wind shear (lb)", "loads.wind.shear [#]"),
                CLEAN.replace("Note", "Note,# Cost,Dead load (plf)").replace("Café", "Café,$12,-"),
                CLEAN.replace("(ft)", "（ft）").replace(",9,", ",９,"),
                CLEAN + CLEAN.lines().findFirst().orElseThrow());
    }

    @ParameterizedTest
    @MethodSource("savedForms")
    void givesTheSameWallsAsAModel(String csv) {
        assertThat(SHEARLINE.read(with(csv))).isEqualTo(EXPECTED);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "windows-1252, false"})
    void readsEachEncoding(String charset, boolean marked) {
        byte[] bytes = ((marked ? "\uFEFF" : "") + CLEAN).getBytes(Charset.forName(charset));
        assertThat(SHEARLINE.read(ModelSource.of("m", BASIS).withWalls(ModelSource.of("s.csv", bytes))))
                .isEqualTo(EXPECTED);
    }

    @Test
    void readsListsFromNumberedColumns() {
        Wall wall = SHEARLINE.read(with("""
                        Mark,Type,Length,Height,Assembly,Y (ft),X (ft),Opening x,Opening width,Opening sill,Opening height,\
                        Opening 2 x,Opening 2 width,Opening 2 sill,Opening 2 height
                        W,segmented,30',9',A,2,1,4',3',0',7',12',5',3',4'
                        """)).walls().get(0);
        assertThat(wall.at()).contains(new PlanPoint(Quantity.feet(1), Quantity.feet(2)));
        assertThat(wall.openings()).map(Opening::width).containsExactly(Quantity.feet(3), Quantity.feet(5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Height (ft) | Height      | s.csv:2: wall 1.10: height: column D, 'Height': 9 has no unit
            Height (ft) | Heigth (ft) | s.csv:1: column D, 'Heigth (ft)': is not a known heading; did you mean 'height'?
            (lb)        | (ASD)       | s.csv:1: column F, 'Wind shear (ASD)': 'ASD' is not a unit
            Note        | Length      | s.csv:1: column H, 'Length': gives the same as column C
            Note        | ``          | s.csv:2: column H: has a value but no heading
            2250        | 2,250       | s.csv:2: has more cells than there are headings
            2250        | 2.250       | s.csv:2: column F, 'Wind shear (lb)': '2.250' is ambiguous
            1.10        | Total       | s.csv:2: is a row of totals
            Café        | "Café       | s.csv:2: has a cell that opens with a quotation mark
            ,A,         | ,B,         | s.csv:2: wall 1.10: assembly: column E, 'Assembly': no assembly is named 'B'
            ,ASD,       | ,,          | s.csv:2: wall 1.10: loads.wind.level: column G, 'Wind level': is missing
            ,           | /           | s.csv: has no row of headings
            """)
    void namesTheLineAndColumnOfAFault(String from, String to, String error) {
        assertThat(errors(with(CLEAN.replace(from, to))))
                .singleElement()
                .asString()
                .startsWith(error);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2.250", "2,250"})
    void refusesThousandsThatMayBeDecimals(String shear) {
        assertThat(errors(with(CLEAN.replace(',', ';').replace("12.5", "12,5").replace("2250", shear))))
                .singleElement()
                .asString()
                .contains("s.csv:2: column F", "ambiguous");
    }

    @Test
    void countsLinesPastTitlesBlanksAndCellsOfSeveralLines() {
        String csv = "Title\n\n" + CLEAN.replace("Café", "\"one\ntwo\"") + "\nW2,segmented,0,9,A,1,ASD,\n";
        assertThat(errors(with(csv))).singleElement().asString().startsWith("s.csv:7: wall W2: length: column C");
    }

    @Test
    void aScheduleFollowsTheModelsOwnWalls() {
        ModelSource source = ModelSource.of(
                        "m", BASIS + "walls: [{id: 1.10, type: segmented, length: 8 ft, height: 8 ft, assembly: B}]")
                .withWalls(ModelSource.of("s.csv", CLEAN));
        assertThat(errors(source))
                .satisfiesExactly(
                        error -> assertThat(error).startsWith("m:4: wall 1.10: assembly:"),
                        error -> assertThat(error).startsWith("s.csv:2: wall 1.10: id:"));
    }

    @Test
    void aCatalogIsReadFromBesideTheModelAndNeverForOneGivenAsText() throws IOException {
        Path basis = Path.of("../examples/schedule-basis.yaml");
        assertThat(SHEARLINE.read(ModelSource.of(basis)).holdDownCatalog())
                .map(row -> row.capacity().orElseThrow())
                .startsWith(Quantity.pounds(2000), Quantity.pounds(3000));
        assertThat(errors(ModelSource.of("m", BASIS + "holdDownCatalog: ../examples/hold-downs.csv")))
                .singleElement()
                .asString()
                .startsWith("m:4: holdDownCatalog: names a file, but this model has no folder");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            =1+1   | "'=1+1"
            +A1    | "'+A1"
            -A1    | "'-A1"
            @A1    | "'@A1"
            W;=A1  | "W;'=A1"
            W"-1   | "W""-1"
            """)
    void aUsersTextCannotActAsAFormulaInASchedule(String id, String cell) throws IOException {
        ByteArrayOutputStream csv = new ByteArrayOutputStream();
        SHEARLINE.report(
                SHEARLINE.calculate(with(CLEAN.replace("1.10", id))),
                ReportOptions.builder().format("csv").build(),
                csv);
        assertThat(csv.toString(StandardCharsets.UTF_8)).contains("\r\n" + cell + ",\"A\",");
    }
}
