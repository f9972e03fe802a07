package org.shearline.engine.standards.ti809;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.shearline.api.model.ComponentKind;
import org.shearline.api.model.Evaluation;
import org.shearline.engine.standards.ti809.ComponentType.Column;
import org.shearline.engine.standards.ti809.ComponentType.Listing;

/** The two tables follow from each other, which shows a cell that was copied wrongly. */
class ComponentTypeTest {
    private static Optional<ComponentType> type(ComponentKind kind, String name) {
        return ComponentType.of(
                Evaluation.builder().id("E").component(kind).type(name).build());
    }

    private static List<Listing> rows(ComponentKind... kinds) {
        return Stream.of(kinds)
                .flatMap(kind -> ComponentType.names(kind).stream()
                        .map(name -> type(kind, name).orElseThrow()))
                .flatMap(type -> type.rows().stream())
                .toList();
    }

    private static double cell(Listing row, Column column) {
        return row.cell(column).value();
    }

    @Test
    void everySpellingFindsItsOwnTypeAlone() {
        assertThat(rows(ComponentKind.values())).hasSize(24 + 22 + 1 + 10).allSatisfy(row -> {
            for (String name : row.names()) {
                assertThat(type(row.component(), name).orElseThrow().rows())
                        .allMatch(found -> found.names().equals(row.names()));
            }
        });
    }

    @Test
    void safeEgressLiesHalfwayInAllButThePanelWall() {
        assertThat(rows(ComponentKind.values()))
                .filteredOn(row ->
                        Math.abs(cell(row, Column.SE) - (cell(row, Column.IO) + cell(row, Column.LS)) / 2) > 0.051)
                .singleElement()
                .satisfies(row -> assertThat(row.cite(Column.SE).doubt()).startsWith("Structural panel"));
    }

    @Test
    void wallFactorsFollowFromTheCurve() {
        assertThat(rows(ComponentKind.WALL))
                .filteredOn(row -> !row.names().contains("Double diagonal 1x8"))
                .hasSize(23)
                .allSatisfy(row -> {
                    double d = cell(row, Column.D);
                    assertThat(cell(row, Column.IO)).isCloseTo(1 + 0.2 * (d - 1), within(0.07));
                    assertThat(cell(row, Column.LS)).isCloseTo(1 + 0.8 * (d - 1), within(0.07));
                    assertThat(cell(row, Column.CP)).isEqualTo(d);
                });
    }

    @Test
    void diaphragmsCollapseAtD() {
        assertThat(rows(ComponentKind.DIAPHRAGM))
                .hasSize(22)
                .allMatch(row -> cell(row, Column.CP) == cell(row, Column.D));
    }
}
