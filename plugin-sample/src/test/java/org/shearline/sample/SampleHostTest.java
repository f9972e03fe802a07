package org.shearline.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.shearline.api.input.InputException;
import org.shearline.api.units.Quantity;

class SampleHostTest {
    private final ByteArrayOutputStream pdf = new ByteArrayOutputStream();

    /** SDPWS 2015: 520 plf from Table 4.3A, φ = 0.8, Co = 0.8 from Table 4.3.3.5, and 8 ft of segments. */
    @Test
    void readsTheRatioAndWritesTheReport() throws IOException {
        double ratio = new SampleHost().design(Quantity.pounds(2000), pdf);
        assertThat(ratio).isCloseTo(2000 / (520 * 0.8 * 0.8 * 8), within(1e-9));
        assertThat(pdf.toString(StandardCharsets.ISO_8859_1).strip())
                .startsWith("%PDF-")
                .endsWith("%%EOF");
    }

    @Test
    void badInputNamesItsFieldAndWritesNothing() {
        assertThatThrownBy(() -> new SampleHost().design(Quantity.feet(2000), pdf))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("wall W1: loads.seismic.shear");
        assertThat(pdf.size()).isZero();
    }
}
