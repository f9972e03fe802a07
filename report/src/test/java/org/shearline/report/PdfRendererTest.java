package org.shearline.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shearline.api.Shearline;
import org.shearline.api.input.InputException;
import org.shearline.api.report.ReportOptions;
import org.shearline.api.spi.Monitor;
import org.shearline.api.spi.RenderRequest;
import org.shearline.api.spi.TemplateProvider;
import org.shearline.api.units.UnitSystem;

class PdfRendererTest {
    private record Replacement(String name, String text) implements TemplateProvider {
        @Override
        public String id() {
            return "test";
        }

        @Override
        public Optional<String> template(String asked) {
            return asked.equals(name) ? Optional.of(text) : Optional.empty();
        }
    }

    @Test
    void theServiceLoaderFindsIt() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Shearline.load()
                .report(
                        Samples.panels(1).calculation(),
                        ReportOptions.builder().attachments(false).build(),
                        out);
        assertThat(out.toString(StandardCharsets.ISO_8859_1)).startsWith("%PDF-1.7");
    }

    @Test
    void eightThreadsWriteTheSameBytesAsOne() throws Exception {
        List<Callable<byte[]>> jobs = IntStream.range(0, 16)
                .<Callable<byte[]>>mapToObj(i -> () -> Printed.bytes(Printed.request(Samples.panels(1 + i % 3))))
                .toList();
        ExecutorService threads = Executors.newFixedThreadPool(8);
        try {
            List<Future<byte[]>> results = threads.invokeAll(jobs);
            for (int i = 0; i < jobs.size(); i++) {
                assertThat(results.get(i).get()).isEqualTo(jobs.get(i).call());
            }
        } finally {
            threads.shutdown();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"ar-EG", "de-DE", "tr-TR"})
    void theLocaleChangesNothing(String language) throws IOException {
        RenderRequest.Builder request = Printed.request(Samples.awkward(UnitSystem.US));
        byte[] expected = Printed.bytes(request);
        Locale original = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(language));
        try {
            assertThat(Printed.bytes(request)).isEqualTo(expected);
        } finally {
            Locale.setDefault(original);
        }
    }

    @Test
    void aHostCanCancelBetweenElements() {
        List<Integer> seen = new ArrayList<>();
        Monitor monitor = new Monitor() {
            @Override
            public void progress(String stage, int done, int total) {
                seen.add(done);
            }

            @Override
            public boolean isCancelled() {
                return seen.size() == 3;
            }
        };
        assertThatThrownBy(
                        () -> Printed.bytes(Printed.request(Samples.panels(5)).monitor(monitor)))
                .isInstanceOf(CancellationException.class);
        assertThat(seen).containsExactly(0, 1, 2);
    }

    @Test
    void aProviderReplacesOneTemplate() throws IOException {
        Printed report = Printed.of(withCover("<p>Our cover for ${report.project.name}</p>"));
        assertThat(report.pages().get(0).strip()).isEqualTo("Our cover for Test house");
        assertThat(report.pages().get(1)).contains("Summary");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "<p>${report.nothing}</p> | cover.ftlx:1",
                "<#if> | cover.ftlx:1",
                "${'freemarker.template.SimpleHash'?new()} | not allowed",
                "${report?api} | ?api",
                "<#include '../ink/OFL.txt'> | not found",
                "${report.class.name} | cover.ftlx:1",
                "${report.getClass()} | cover.ftlx:1",
                "<#include 'cover.ftlx'> | without end",
                "<p>open | not well formed",
                "<blink/> | cover.ftlx:1: writes <blink>",
                "<p align='middle'/> | left, center, right",
                "<p><sheet of='nowhere'/></p> | nowhere"
            })
    void aFaultyTemplateIsAnInputError(String cover, String message) {
        assertThatThrownBy(() -> Printed.bytes(withCover(cover)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private static RenderRequest.Builder withCover(String text) {
        return Printed.request(Samples.panels(1)).templates(List.of(new Replacement("cover.ftlx", text)));
    }
}
