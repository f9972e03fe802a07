package org.shearline.engine.io.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DayTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-03-14",
                "2026/3/14",
                "2026.03.14",
                "20260314",
                "2026-03-14T00:00:00Z",
                "2026-03-14 09:30",
                "3/14/2026",
                "14/03/2026",
                "14.3.2026",
                "March 14, 2026",
                "Mar. 14th 2026",
                "14 March 2026",
                "14-MAR-2026",
                "Saturday, March 14, 2026",
                "14th of March 2026"
            })
    void readsTheUsualSpellings(String typed) throws BadValue {
        assertThat(Day.DAY.parse(Node.Scalar.text(typed))).isEqualTo(LocalDate.of(2026, 3, 14));
    }

    @ParameterizedTest
    @CsvSource({
        "03/04/2026, 2026-03-04 or 2026-04-03", "3/14/26, four-digit year", "2026-02-30, not a day",
        "14/13/2026, not a day", "March 2026, a day", "soon, 2026-03-14"
    })
    void refusesTheRest(String typed, String why) {
        assertThatThrownBy(() -> Day.DAY.parse(Node.Scalar.text(typed))).hasMessageContaining(why);
    }
}
