package org.shearline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TemplatesCommandTest {
    @TempDir
    Path folder;

    private Path templates;
    private Path model;
    private Path pdf;

    @BeforeEach
    void writeThemOut() throws IOException {
        templates = folder.resolve("look");
        model = Run.model(folder, Run.WALL);
        pdf = folder.resolve("shop.pdf");
        assertThat(Run.of("templates", templates).code()).isZero();
    }

    @Test
    void everyTemplateIsWrittenAndDocumentedAndNoneIsReplaced() throws IOException {
        String[] builtIn = Path.of("../report/src/main/resources/org/shearline/report/template")
                .toFile()
                .list();

        assertThat(templates.toFile().list()).containsExactlyInAnyOrder(builtIn);
        assertThat(Files.readString(Path.of("../docs/templates.md"))).contains(builtIn);
        assertThat(Run.of("templates", templates).err()).contains("already exists");
    }

    @Test
    void unchangedTemplatesAreNotAFirmsOwn() {
        Run.of("report", model, "--templates", templates);

        assertThat(Run.of("verify", pdf).code()).isZero();
    }

    @Test
    void aFirmsOwnTemplateIsComparedOnRequestButNeverVerified() throws IOException {
        Files.writeString(templates.resolve("footer.ftlx"), "<p>Our own foot</p>");
        Run.of("report", model, "--templates", templates);
        assertThat(Submittals.page(pdf, 2)).contains("Our own foot");

        Run without = Run.of("verify", pdf);
        Run with = Run.of("verify", pdf, "--templates", templates);
        assertThat(without.out()).contains("pages were not compared");
        assertThat(with.out()).contains("the templates that you supplied");
        assertThat(List.of(without.code(), with.code())).containsOnly(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"<p>${nothing}</p>", "<#if>", "<blink/>", "<p><b>open</p>", "<p align='middle'/>", "<p/>stray"})
    void aFaultNamesItsFileAndLine(String line) throws IOException {
        Files.writeString(templates.resolve("summary.ftlx"), "<p>One</p>\n<p>Two</p>\n" + line + "\n");
        Run run = Run.of("report", model, "--templates", templates);

        assertThat(run.err()).startsWith("summary.ftlx:3: ");
        assertThat(run.code()).isEqualTo(2);
    }

    @Test
    void aTemplateReadsNothingOutsideItsFolder() throws IOException {
        Path outside = Files.writeString(folder.resolve("outside.ftlx"), "<p>Outside</p>");
        Files.writeString(templates.resolve("summary.ftlx"), "<#include '../outside.ftlx'>");
        assertThat(Run.of("report", model, "--templates", templates).err()).startsWith("summary.ftlx:1: ");

        Files.delete(templates.resolve("summary.ftlx"));
        Files.createSymbolicLink(templates.resolve("summary.ftlx"), outside);
        assertThat(Run.of("report", model, "--templates", templates).err()).contains("leads outside the folder");
        assertThat(pdf).doesNotExist();
    }

    @Test
    void aCoverWithNoPlaceForTheSealCannotBeSealed() throws IOException {
        Files.writeString(templates.resolve("cover.ftlx"), "<p>Cover</p>");

        assertThat(Run.of("report", model, "--templates", templates, "--seal", Submittals.SEAL)
                        .err())
                .contains("add <seal>");
    }

    @Test
    void aTemplateThatNothingIncludesIsPointedOut() throws IOException {
        Files.writeString(templates.resolve("footer.ftlx"), "<#include 'ours.ftlx'>");
        Files.writeString(templates.resolve("ours.ftlx"), "<#include \"deeper.ftlx\">");
        Files.writeString(templates.resolve("deeper.ftlx"), "<p>Our own foot</p>");
        assertThat(Run.of("report", model, "--templates", templates).err()).isEmpty();

        Files.writeString(templates.resolve("covr.ftlx"), "<#-- 'covr.ftlx' -->");
        Files.writeString(templates.resolve("cover.ftl"), "<p>Cover</p>");
        Run run = Run.of("report", model, "--templates", templates);
        assertThat(run.err())
                .contains("covr.ftlx is not used", "cover.ftl is not used")
                .hasLineCount(2);
        assertThat(run.code()).isZero();
    }
}
