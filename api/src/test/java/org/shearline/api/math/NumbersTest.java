package org.shearline.api.math;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NumbersTest {
    @Test
    void theShortcutRoundsAsTheExactExpansionDoes() {
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            int exponent = random.nextInt(-14, 16);
            requireExact(random.nextGaussian() * Math.pow(10, exponent));
            requireExact(Double.parseDouble("1e" + exponent));
            long digits = random.nextLong(1_000_000_000_000L, 10_000_000_000_000L);
            requireExact(Double.parseDouble("-0." + digits + "5e" + exponent));
        }
        requireExact(0);
    }

    private static void requireExact(double middle) {
        for (double value : new double[] {Math.nextDown(middle), middle, Math.nextUp(middle)}) {
            assertThat(Numbers.withoutNoise(value))
                    .isEqualByComparingTo(new BigDecimal(value, new MathContext(13, RoundingMode.HALF_UP)));
        }
    }
}
