package org.shearline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shearline.api.Shearline;
import org.shearline.api.calc.Calculation;
import org.shearline.api.calc.Reference;
import org.shearline.api.math.Variable;
import org.shearline.api.spi.CalculationRequest;
import org.shearline.api.spi.CheckProvider;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class WorkedExampleTest {
    private static final String FALLBACK = "Work it from the values above";

    private static Path write(Path folder, String model, String ending, Object... options) throws IOException {
        Path output = folder.resolve("out." + ending);
        Stream<Object> always = Stream.of("report", Run.model(folder, model), "--format", ending, "-o", output);
        assertThat(Run.of(Stream.concat(always, Stream.of(options)).toArray()).err())
                .isEmpty();
        return output;
    }

    private static Document parse(Path page) throws Exception {
        return DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(Files.readString(page))));
    }

    @Test
    void readsLikeATextbook(@TempDir Path folder) throws IOException {
        Pdf pdf = Pdf.of(write(
                folder,
                Run.WALL.replace("assembly: SW", "assembly: SW\n    openingFactor: table"),
                "pdf",
                "--style",
                "worked-example"));

        assertThat(pdf.text())
                .containsSubsequence(
                        "FOR INSTRUCTION",
                        "Problem",
                        "Wall W1 is a perforated shear wall of assembly SW, 16 ft long and 8 ft high.",
                        "one face of 15/32 in OSB with 8d nails at 6 in",
                        "Given",
                        "Find",
                        "Step 1.",
                        "The usual mistake.",
                        "= sum of the segment lengths that count",
                        "Conclusion",
                        "W1 passes every check that was made")
                // The row of the table that is used, between its neighbors.
                .contains("40% 1.00 0.77 0.63 0.53 0.45 50% 1.00 0.80 0.67 0.57 0.50 60% 1.00 0.83 0.71 0.63 0.56")
                .containsOnlyOnce("= sum of the segment lengths that count")
                .doesNotContain("30% 1.00", "Seal", "Revision", FALLBACK);
        assertThat(pdf.hasAttachments()).isFalse();
    }

    /** The rows are those of the guide's Table 1, and 0.25 is between two of its columns. */
    @Test
    void printsTheRowsOfASiteCoefficient(@TempDir Path folder) throws IOException {
        String model = "format: 1\nbasis: {loads: NBC-2015}\nsite: {Sa02: 0.6, Sa05: 0.4, PGA: 0.25, siteClass: D}\n";

        assertThat(Pdf.of(write(folder, model, "pdf", "--style", "worked-example"))
                        .text())
                .contains(
                        "C 1.00 1.00 1.00 1.00 1.00 D 1.24 1.09 1.00 0.940 0.900 E 1.64 1.24 1.05 0.930 0.850",
                        "= 1.045")
                .doesNotContain("B 0.770", FALLBACK);
    }

    @Test
    void printsATablesTitleAndAnExcerptOnce(@TempDir Path folder) throws IOException {
        String model = Files.readString(Path.of("..", "examples", "course", "rigid.yaml"));

        assertThat(Pdf.of(write(folder, model, "pdf", "--style", "worked-example"))
                        .text())
                .containsOnlyOnce("Walls under the rigid diaphragm")
                .containsOnlyOnce("Largest aspect ratios of shear walls");
    }

    @Test
    void takesAnInstructorsOwnText(@TempDir Path folder) throws IOException {
        Path look = Files.createDirectory(folder.resolve("look"));
        Files.writeString(
                look.resolve("teaching-own.ftlx"), "<#assign own = {'wall/uplift': {'why': 'Nails <pull> out.'}}>");

        assertThat(Pdf.of(write(folder, Run.WALL, "pdf", "--style", "worked-example", "--templates", look))
                        .text())
                .contains("Distributed uplift. Nails <pull> out.")
                .doesNotContain("The inner ends of the segments");
    }

    @Test
    void aPluginsStepHasPlainText(@TempDir Path folder) throws IOException {
        CheckProvider plugin = new CheckProvider() {
            @Override
            public String id() {
                return "test";
            }

            @Override
            public void addChecks(Calculation results, CalculationRequest request) {
                Variable tension = results.variable("W1.seismic.tension").orElseThrow();
                request.workbook()
                        .element("W1")
                        .step(
                                "doubled",
                                tension.symbol(),
                                "Twice the tie",
                                tension.plus(tension),
                                Reference.principle("Practice"));
            }
        };
        Path output = folder.resolve("out.pdf");
        Run.with(
                Shearline.load(getClass().getClassLoader(), plugin),
                "report",
                Run.model(folder, Run.WALL),
                "--style",
                "worked-example",
                "-o",
                output);

        assertThat(Pdf.of(output).text()).contains("Twice the tie. " + FALLBACK);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "canadian-house",
                "conventional-house",
                "diaphragm",
                "evaluation",
                "five-story-stack",
                "force-transfer-wall",
                "segmented-wall",
                "two-story-house",
                "u-shaped-house"
            })
    void everyKindOfCalculationIsTaught(String name, @TempDir Path folder) throws Exception {
        String model = Files.readString(Path.of("..", "examples", name + ".yaml"));

        assertThat(parse(write(folder, model, "html", "--style", "worked-example"))
                        .getDocumentElement()
                        .getTextContent())
                .contains("Step 1.", "The usual mistake.", "Conclusion")
                .doesNotContain(FALLBACK);
    }

    @Test
    void isNeitherSealedNorVerified(@TempDir Path folder) throws IOException {
        Path pdf = write(folder, Run.WALL, "pdf", "--style", "worked-example");
        Run verified = Run.of("verify", pdf);
        Run sealed = Run.of("report", folder.resolve("shop.yaml"), "--style", "worked-example", "--signature-field");

        assertThat(verified.code()).isEqualTo(1);
        assertThat(verified.out()).contains("The file is for instruction.");
        assertThat(sealed.code()).isEqualTo(2);
        assertThat(sealed.err()).contains("a worked example takes no seal or signature");
        assertThat(folder.resolve("shop.pdf")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"calculation", "worked-example"})
    void aWebPageStandsAloneAndKeepsTextAsText(String style, @TempDir Path folder) throws Exception {
        String text = "</title><script src=//a.example/b></script> \"&amp; ${x} {C_o}";
        String model = Run.WALL.replace("id: W1", "id: '<img src=x>\"'") + "project: {name: '" + text
                + "', narrative: '" + text + "'}\n";
        Document page = parse(write(folder, model, "html", "--style", style));

        assertThat(page.getElementsByTagName("h1").item(0).getTextContent()).isEqualTo(text);
        List<String> names = new ArrayList<>();
        NodeList elements = page.getElementsByTagName("*");
        for (int i = 0; i < elements.getLength(); i++) {
            org.w3c.dom.Element element = (org.w3c.dom.Element) elements.item(i);
            names.add(element.getTagName());
            assertThat(element.getAttribute("src")).isEmpty();
            assertThat(element.getAttribute("href")).matches("|#[\\w-]+|data:,");
        }
        assertThat(names)
                .contains("math", "mfrac", "msub", "svg", "path")
                .doesNotContain("script", "img", "iframe", "object");
        assertThat(Files.readString(folder.resolve("out.html")))
                .doesNotContain("url(", "@import")
                // T = 2,250 lb x 8 ft / (0.8 x 8 ft).
                .contains("<mn>2,813</mn>");
    }

    @Test
    void aWebPageTakesNoSeal(@TempDir Path folder) throws IOException {
        Run run = Run.of("report", Run.model(folder, Run.WALL), "--format", "html", "--signature-field");

        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("a web page takes no seal or signature");
    }
}
