package org.shearline.engine.mechanics.balance;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.shearline.api.model.LoadKind;

/** A pier 3 m high and 2 m long under 1,000 N needs that shear at its foot, and 1,500 N in each post. */
class LedgerTest {
    private static final Body PIER = Body.pier("roof", "W", 0);

    private static Ledger pier(double shear, double post) {
        Ledger ledger = new Ledger();
        ledger.of(LoadKind.WIND, 0)
                .addAll(List.of(
                        Force.at(Body.LOAD, PIER, new Vector3(1, 0, 3), new Vector3(1000, 0, 0)),
                        Force.at(PIER, Body.FOUNDATION, new Vector3(1, 0, 0), new Vector3(shear, 0, 0)),
                        Force.at(PIER, Body.FOUNDATION, Vector3.ZERO, new Vector3(0, 0, post)),
                        Force.at(PIER, Body.FOUNDATION, new Vector3(2, 0, 0), new Vector3(0, 0, -post))));
        return ledger;
    }

    @Test
    void acceptsABodyThatBalances() {
        assertThatCode(pier(1000, 1500)::audit).doesNotThrowAnyException();
    }

    @Test
    void stopsAtALostForce() {
        assertThatIllegalStateException()
                .isThrownBy(pier(999, 1500)::audit)
                .withMessageContainingAll("W of level 'roof'", "1.00 N");
    }

    @Test
    void stopsAtALostMoment() {
        assertThatIllegalStateException().isThrownBy(pier(1000, 1499)::audit).withMessageContaining("2.00 N m");
    }

    @Test
    void stopsAtAForceThatIsNoNumber() {
        assertThatIllegalStateException().isThrownBy(pier(1000, Double.NaN)::audit);
    }
}
