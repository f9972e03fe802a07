package org.shearline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shearline.api.Shearline;
import org.shearline.api.input.InputException;
import org.shearline.api.report.Detail;
import org.shearline.api.report.Paper;
import org.shearline.api.report.ReportOptions;
import org.shearline.api.spi.Calculator;
import org.shearline.api.spi.ModelFormat;
import org.shearline.api.spi.Provider;
import org.shearline.api.spi.RenderRequest;
import org.shearline.api.spi.Renderer;

class ReportCommandTest {
    @Test
    void theHouseTakesNoMoreThan42Pages(@TempDir Path folder) throws IOException {
        Path output = folder.resolve("house.pdf");
        Run.of("report", Path.of("..", "examples", "two-story-house.yaml"), "-o", output);

        assertThat(Pdf.of(output).text()).containsPattern("Sheet 2 of ([123]\\d|4[0-2]) ");
    }

    @TempDir
    Path folder;

    private static String pdf(Path file) throws IOException {
        return Files.readString(file, StandardCharsets.ISO_8859_1);
    }

    @Test
    void theReportGoesBesideTheModelEvenIfACheckFails() throws IOException {
        Run run = Run.of("report", Run.model(folder, Run.WALL.replace("2250", "9000")));
        assertThat(run.code()).isEqualTo(1);
        assertThat(run.out()).contains("FAIL", "shop.pdf");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("shop.yaml", "shop.pdf");
        assertThat(pdf(folder.resolve("shop.pdf"))).startsWith("%PDF-");
    }

    @Test
    void theOptionsReachTheRenderer() throws IOException {
        List<ReportOptions> seen = new ArrayList<>();
        List<Provider> providers = new ArrayList<>();
        ServiceLoader.load(ModelFormat.class).forEach(providers::add);
        ServiceLoader.load(Calculator.class).forEach(providers::add);
        providers.add(new Renderer() {
            @Override
            public String id() {
                return "pdf";
            }

            @Override
            public void render(RenderRequest request, OutputStream out) throws IOException {
                seen.add(request.options());
                out.write('x');
            }
        });
        Path output = folder.resolve("my report.pdf");
        Run.with(
                Shearline.of(providers.toArray(Provider[]::new)),
                "report",
                Run.model(folder, Run.WALL),
                "-o",
                output,
                "--detail",
                "summary",
                "--paper",
                "a4",
                "--date",
                "2026-03-14");
        assertThat(seen)
                .containsExactly(ReportOptions.builder()
                        .detail(Detail.SUMMARY)
                        .paper(Paper.A4)
                        .date(LocalDate.of(2026, 3, 14))
                        .build());
        assertThat(output).hasContent("x");
    }

    /** The last is found only while the pages are being set: no font has that character. */
    @ParameterizedTest
    @CsvSource({"height: 8 ft, height: 8", "x: 4 ft, x: 14 ft", "walls:, walls: [", "W1, W\uE9991"})
    void badInputLeavesAnEarlierReportAlone(String right, String wrong) throws IOException {
        Path earlier = Files.writeString(folder.resolve("shop.pdf"), "earlier");
        Run run = Run.of("report", Run.model(folder, Run.WALL.replace(right, wrong)));
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("shop.yaml").doesNotContain("Exception");
        assertThat(earlier).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("shop.yaml", "shop.pdf");
    }

    @ParameterizedTest
    @CsvSource({"./shop.yaml, the model itself", "., a folder", "none/a.pdf, does not exist"})
    void refusesAnOutputThatItMustNotWrite(String output, String why) throws IOException {
        Path model = Run.model(folder, Run.WALL);
        Run run = Run.of("report", model, "-o", folder.resolve(output));
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains(why);
        assertThat(model).hasContent(Run.WALL);
        assertThat(folder.toFile().list()).containsExactly("shop.yaml");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void keepsUsualPermissionsAndLinks() throws IOException {
        Path model = Run.model(folder, Run.WALL);
        Path report = folder.resolve("shop.pdf");
        Disk.write(report, new byte[1]);
        assertThat(Files.getPosixFilePermissions(report)).isEqualTo(Files.getPosixFilePermissions(model));

        Files.setPosixFilePermissions(report, PosixFilePermissions.fromString("rw-rw----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.pdf"), report);
        Disk.write(link, new byte[2]);
        assertThat(link).isSymbolicLink();
        assertThat(report).hasSize(2);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(report)))
                .isEqualTo("rw-rw----");

        Path toModel = Files.createSymbolicLink(folder.resolve("model.pdf"), model);
        assertThat(Run.of("report", model, "-o", toModel).err()).contains("the model itself");
    }

    @Test
    void aMoveThatFailsLeavesNoDraft() throws IOException {
        Path occupied = Files.createDirectories(folder.resolve("a.pdf/inside")).getParent();
        assertThatThrownBy(() -> Disk.write(occupied, new byte[1]))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("cannot be written");
        assertThat(folder.toFile().list()).containsExactly("a.pdf");
    }
}
