package org.shearline.cli;

import org.shearline.api.calc.Calculation;

/** The exit codes. */
final class Exit {
    static final int PASS = 0;
    static final int FAIL = 1;
    static final int BAD_INPUT = 2;
    static final int FAULT = 3;

    private Exit() {}

    static int of(Calculation calculation) {
        return calculation.passes() ? PASS : FAIL;
    }
}
