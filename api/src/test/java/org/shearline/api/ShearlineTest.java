package org.shearline.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.CALLS_REAL_METHODS;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mockito.ArgumentCaptor;
import org.shearline.api.calc.Calculation;
import org.shearline.api.calc.Reference;
import org.shearline.api.calc.Text;
import org.shearline.api.input.InputException;
import org.shearline.api.input.ModelSource;
import org.shearline.api.input.Problem;
import org.shearline.api.math.Symbol;
import org.shearline.api.model.Basis;
import org.shearline.api.model.Model;
import org.shearline.api.model.Project;
import org.shearline.api.model.ValueOverride;
import org.shearline.api.report.ReportOptions;
import org.shearline.api.spi.CalculationRequest;
import org.shearline.api.spi.Calculator;
import org.shearline.api.spi.CheckProvider;
import org.shearline.api.spi.ModelFormat;
import org.shearline.api.spi.Monitor;
import org.shearline.api.spi.Provider;
import org.shearline.api.spi.ProviderException;
import org.shearline.api.spi.RenderRequest;
import org.shearline.api.spi.Renderer;
import org.shearline.api.units.Measure;
import org.shearline.api.units.Quantity;

class ShearlineTest {
    private static final Model MODEL =
            Model.builder().basis(Basis.builder().build()).build();
    private static final Symbol FORCE = Symbol.of("V", Measure.FORCE, "Force");

    private final Calculator calculator = provider(Calculator.class, "wood");
    private final Renderer renderer = provider(Renderer.class, "pdf");
    private final Shearline shearline = Shearline.of(calculator, renderer);
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    private static <T extends Provider> T provider(Class<T> service, String id) {
        T provider = mock(service, CALLS_REAL_METHODS);
        doReturn(id).when(provider).id();
        return provider;
    }

    private void calculating(Consumer<CalculationRequest> work) {
        doAnswer(call -> {
                    work.accept(call.getArgument(0));
                    return null;
                })
                .when(calculator)
                .calculate(any());
    }

    private static void lookUp(CalculationRequest request) {
        request.workbook()
                .element("W1", "", "", "")
                .lookup("nominal", FORCE, "", Quantity.pounds(5), Reference.principle("Statics"), Text.EMPTY);
    }

    @Test
    void twoProvidersCannotShareAnId() {
        assertThatThrownBy(() -> Shearline.of(calculator, provider(Calculator.class, "wood")))
                .isInstanceOf(ProviderException.class)
                .hasMessageContainingAll("Two Calculator", "'wood'");
    }

    @Test
    void aMissingProviderIsNamed() {
        assertThatThrownBy(() -> Shearline.load().calculate(MODEL))
                .isInstanceOf(ProviderException.class)
                .hasMessageContainingAll("No Calculator", "shearline-engine");
        ReportOptions html = ReportOptions.builder().format("html").build();
        assertThatThrownBy(() -> shearline.report(shearline.calculate(MODEL), html, out))
                .isInstanceOf(ProviderException.class)
                .hasMessageContainingAll("'html'", "[pdf]");
    }

    @Test
    void aProviderThatThrowsIsNamed() {
        CheckProvider plugin = provider(CheckProvider.class, "acme.checks");
        for (Throwable fault : List.of(
                new IllegalStateException("broken"),
                new NoClassDefFoundError("Gone"),
                new AssertionError("never"),
                new StackOverflowError())) {
            doThrow(fault).when(plugin).addChecks(any(), any());
            assertThatThrownBy(() -> Shearline.of(calculator, plugin).calculate(MODEL))
                    .isInstanceOf(ProviderException.class)
                    .hasMessageContaining("acme.checks")
                    .hasCause(fault);
        }
    }

    @Test
    void aPluginSeesWhatTheCalculatorsFound() {
        calculating(ShearlineTest::lookUp);
        CheckProvider plugin = provider(CheckProvider.class, "acme.checks");
        Shearline.of(plugin, calculator).calculate(MODEL);
        ArgumentCaptor<Calculation> results = ArgumentCaptor.forClass(Calculation.class);
        verify(plugin).addChecks(results.capture(), any());
        assertThat(results.getValue().valueIds()).containsExactly("W1.nominal");
    }

    @Test
    void everyProblemIsGatheredAndPlacedBeforeAnythingIsCalculated() {
        Calculator other = provider(Calculator.class, "masonry");
        doReturn(List.of(Problem.of("walls[0].length", "wall W1", "is short")))
                .when(calculator)
                .problems(MODEL);
        doReturn(List.of(Problem.of("basis", "", "is odd"))).when(other).problems(MODEL);
        ModelFormat format = provider(ModelFormat.class, "text");
        doReturn(true).when(format).reads(any());
        doReturn(MODEL).when(format).read(any());
        assertThatThrownBy(() -> Shearline.of(calculator, other, format).calculate(ModelSource.of("a.txt", "")))
                .isInstanceOf(InputException.class)
                .hasMessage("a.txt: basis: is odd\na.txt: wall W1: length: is short");
        verify(calculator, never()).calculate(any());
    }

    @Test
    void anOverrideThatReplacesNothingIsAnInputError() {
        calculating(ShearlineTest::lookUp);
        ValueOverride misspelled = ValueOverride.builder()
                .id("W1.nomnal")
                .value(Quantity.pounds(6))
                .build();
        assertThatThrownBy(() -> shearline.calculate(
                        MODEL.toBuilder().overrides(List.of(misspelled)).build()))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("W1.nomnal", "W1.nominal");
    }

    @BeforeEach
    void designOneWall() {
        calculating(request -> request.workbook().element("W1", "Wall W1", "Wall", ""));
    }

    @Test
    void aModelWithNothingToCalculateIsRefused() {
        calculating(request -> {});
        assertThatThrownBy(() -> shearline.calculate(MODEL))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("nothing to calculate");
    }

    @Test
    void cancellingIsNoFault() {
        calculating(request -> {
            request.workbook().element("W1", "Wall W1", "Wall", "");
            request.monitor().checkpoint("Calculating", 0, 1);
        });
        Monitor monitor = mock(Monitor.class, CALLS_REAL_METHODS);
        shearline.calculate(MODEL, monitor);
        verify(monitor).progress("Calculating", 0, 1);
        doReturn(true).when(monitor).isCancelled();
        assertThatThrownBy(() -> shearline.calculate(MODEL, monitor)).isInstanceOf(CancellationException.class);
    }

    @Test
    void nothingIsHalfWritten() throws IOException {
        doAnswer(call -> {
                    call.<OutputStream>getArgument(1).write(new byte[100]);
                    throw new IOException("no font");
                })
                .when(renderer)
                .render(any(), any());
        assertThatThrownBy(() -> shearline.report(shearline.calculate(MODEL), out))
                .isInstanceOf(ProviderException.class)
                .hasMessageContainingAll("'pdf'", "no font");
        assertThat(out.size()).isZero();
    }

    @Test
    void theProjectsDateWinsOverTheOptions() throws IOException {
        LocalDate issued = LocalDate.of(2026, 3, 14);
        ReportOptions options =
                ReportOptions.builder().date(LocalDate.of(2027, 1, 1)).build();
        Model dated = MODEL.toBuilder()
                .project(Project.builder().date(issued).build())
                .build();
        shearline.report(shearline.calculate(dated), options, out);
        ArgumentCaptor<RenderRequest> request = ArgumentCaptor.forClass(RenderRequest.class);
        verify(renderer).render(request.capture(), any());
        assertThat(request.getValue().date()).isEqualTo(issued);
        assertThat(request.getValue().version()).matches("\\d+\\.\\d+\\.\\d+.*");
    }

    @Test
    void aSourceOfMoreThanTenMegabytesIsRefused() {
        assertThatThrownBy(() -> ModelSource.of("big.yaml", new byte[10 * 1024 * 1024 + 1]))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("big.yaml", "10 MB");
    }
}
