package org.shearline.engine.io.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.shearline.engine.io.format.Samples.read;
import static org.shearline.engine.io.format.Samples.wallWith;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shearline.api.input.ModelSource;
import org.shearline.api.model.Assembly;
import org.shearline.api.model.Drift;
import org.shearline.api.model.Firm;
import org.shearline.api.model.LateralLoad;
import org.shearline.api.model.LoadLevel;
import org.shearline.api.model.LoadStandard;
import org.shearline.api.model.Loads;
import org.shearline.api.model.Model;
import org.shearline.api.model.Opening;
import org.shearline.api.model.PanelGrade;
import org.shearline.api.model.Wall;
import org.shearline.api.model.WallType;
import org.shearline.api.units.Quantity;

class ReadingTest {
    private static final Model PLAIN = read(Samples.WALL);

    @Test
    void bindsEachValueToItsProperty() {
        Wall wall = Wall.builder()
                .id("W1")
                .type(WallType.PERFORATED)
                .length(Quantity.feet(16))
                .height(Quantity.feet(8))
                .assembly("SW")
                .openings(List.of(Opening.builder()
                        .x(Quantity.feet(4))
                        .width(Quantity.feet(8))
                        .sill(Quantity.feet(3))
                        .height(Quantity.feet(4))
                        .build()))
                .loads(Loads.builder()
                        .seismic(LateralLoad.of(Quantity.pounds(2250), LoadLevel.STRENGTH))
                        .build())
                .build();
        assertThat(PLAIN.walls()).containsExactly(wall);
        assertThat(PLAIN.assemblies()).map(Assembly::id).containsExactly("SW");
        assertThat(PLAIN.project().name()).contains("Café Côté");
    }

    @Test
    void keysAndChoicesMatchInAnySpelling() {
        assertThat(read(wallWith(
                        "edgeSpacing",
                        "edge_spacing",
                        "studSpacing",
                        "Stud Spacing",
                        "SDPWS-2015",
                        "sdpws 2015",
                        "perforated",
                        "ＰＥＲFORATED",
                        "length: 16 ft",
                        "Length: 16'-0\"")))
                .isEqualTo(PLAIN);
        Model model = read(wallWith("sheathing", "Structural I", "LRFD", "LRFD, loads: ASCE 7-16"));
        assertThat(model.assemblies().get(0).faces().get(0).grade()).contains(PanelGrade.STRUCTURAL_I);
        assertThat(model.basis().loads()).contains(LoadStandard.ASCE7_16);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.10", "007", "NO", "1e3", "0x1F", "1_000", "true", "2026-01-02", "1:30", ".inf"})
    void idsStayAsTyped(String id) {
        assertThat(read(wallWith("W1", id)).walls().get(0).id()).isEqualTo(id);
    }

    @Test
    void readsTheShortForms() {
        Model model = read("""
                format: 1
                project: {firm: A firm}
                basis: {drift: {limit: 0.02, windLimit: h/400}}
                site: {SDS: 1.2 g}
                assemblies:
                  one: {designShear: 300 plf}
                  two: {designShear: {seismic: 300 plf, wind: 300 plf}}
                """);
        assertThat(model.project().firm())
                .contains(Firm.builder().name("A firm").build());
        assertThat(model.basis().drift())
                .isEqualTo(Drift.builder().limit(0.02).windLimit(0.0025).build());
        assertThat(model.site().sds()).contains(1.2);
        assertThat(model.assemblies())
                .map(assembly -> assembly.designShear().orElseThrow().shared())
                .containsExactly(true, false);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "windows-1252"})
    void readsEveryEncodingAndLineEnd(String encoding) throws IOException {
        Charset charset = Charset.forName(encoding);
        String json = Samples.asJson(Samples.WALL);
        for (String text : List.of(Samples.WALL, json)) {
            for (String end : List.of("\n", "\r\n", "\r")) {
                for (String mark : encoding.startsWith("UTF") ? List.of("", "\uFEFF") : List.of("")) {
                    byte[] bytes = (mark + text.replace("\n", end)).getBytes(charset);
                    assertThat(Samples.SHEARLINE.read(ModelSource.of("m", bytes)))
                            .isEqualTo(PLAIN);
                }
            }
        }
    }

    @Test
    void readsPastedIndentsAndDocumentMarkers() {
        assertThat(read(wallWith("- id: W1", "-\u00A0id:\u00A0W1"))).isEqualTo(PLAIN);
        assertThat(read("---\n" + Samples.WALL.replace("\n    ", "\n\u00A0 \u00A0 ") + "---\n"))
                .isEqualTo(PLAIN);
    }

    @Test
    void aliasesAndMergesStandForTheirValues() {
        List<Wall> walls = read("""
                format: 1
                basis: {}
                walls:
                  - &typical {id: A, type: segmented, length: 4 ft, height: &story 9 ft, assembly: SW}
                  - &long {id: B, type: segmented, length: 20 ft, height: *story, assembly: SW}
                  - Height: 10 ft
                    <<: [*long, *typical]
                    id: C
                """).walls();
        assertThat(walls)
                .map(wall -> wall.id() + " " + wall.length() + " by " + wall.height())
                .containsExactly("A 4 ft by 9 ft", "B 20 ft by 9 ft", "C 20 ft by 10 ft");
    }

    @Test
    void aCommentAfterTextIsDropped() {
        assertThat(read(wallWith("Café Côté", "🏠 Lot # the corner", "W1", "W1 #1 of two"))
                        .project()
                        .name())
                .contains("🏠 Lot");
    }
}
