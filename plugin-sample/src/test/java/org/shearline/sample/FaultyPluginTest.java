package org.shearline.sample;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shearline.api.Shearline;
import org.shearline.api.calc.Calculation;
import org.shearline.api.input.ModelSource;
import org.shearline.api.spi.CalculationRequest;
import org.shearline.api.spi.CheckProvider;
import org.shearline.api.spi.Provider;
import org.shearline.api.spi.ProviderException;
import org.shearline.api.spi.TemplateProvider;

class FaultyPluginTest {
    private record Checks(Runnable fault) implements CheckProvider {
        @Override
        public String id() {
            return "faulty.checks";
        }

        @Override
        public void addChecks(Calculation results, CalculationRequest request) {
            fault.run();
        }
    }

    private record Look(String faulty) implements TemplateProvider {
        @Override
        public String id() {
            return "faulty.look";
        }

        @Override
        public Optional<String> template(String name) {
            if (name.equals(faulty)) {
                throw new IllegalStateException("no letterhead");
            }
            return Optional.empty();
        }
    }

    private record Nameless() implements TemplateProvider {
        @Override
        public String id() {
            throw new IllegalStateException("no settings");
        }

        @Override
        public Optional<String> template(String name) {
            return Optional.empty();
        }
    }

    private void assertNamed(Provider plugin, String... words) {
        assertThatThrownBy(() -> Samples.report(
                        Shearline.load(getClass().getClassLoader(), plugin),
                        ModelSource.of("wall.yaml", Samples.wall())))
                .isInstanceOf(ProviderException.class)
                .hasMessageContainingAll(words);
    }

    @Test
    void aCheckThatThrowsIsNamed() {
        assertNamed(new Checks(() -> Integer.parseInt("eight")), "CheckProvider 'faulty.checks'", "eight");
    }

    @Test
    void aCheckThatLacksALibraryIsNamed() {
        assertNamed(
                new Checks(() -> {
                    throw new NoClassDefFoundError("some/Library");
                }),
                "CheckProvider 'faulty.checks'",
                "some/Library");
    }

    /** The renderer asks for the first itself, and another template includes the second. */
    @ParameterizedTest
    @ValueSource(strings = {"footer.ftlx", "cover.ftlx"})
    void aSupplierOfTemplatesThatThrowsIsNamed(String template) {
        assertNamed(new Look(template), "TemplateProvider 'faulty.look'", "no letterhead");
    }

    @Test
    void aPluginThatCannotGiveItsIdIsNamedByItsClass() {
        assertNamed(new Nameless(), Nameless.class.getName(), "no settings");
    }
}
