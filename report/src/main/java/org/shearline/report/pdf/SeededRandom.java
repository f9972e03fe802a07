package org.shearline.report.pdf;

import java.security.SecureRandom;
import java.util.Random;

/** Stands in for the generator from which OpenPDF names a font's subset, so that a report's bytes can be repeated. */
final class SeededRandom extends SecureRandom {
    private static final long serialVersionUID = 1;

    private final Random sequence;

    SeededRandom(long seed) {
        super(null, null);
        sequence = new Random(seed);
    }

    @Override
    public void nextBytes(byte[] bytes) {
        sequence.nextBytes(bytes);
    }
}
