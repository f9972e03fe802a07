package org.shearline.engine.io.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.shearline.engine.io.format.Samples.errors;
import static org.shearline.engine.io.format.Samples.wallWith;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shearline.api.input.ModelSource;

class RefusalTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            openings:     | opennings:          | m:16: wall W1: opennings: unknown key            | did you mean openings?
            length:       | lenght:             | m:13: wall W1: lenght: unknown key               | did you mean length?
            assemblies:   | assemblys:          | m:5: assemblys: unknown key                      | assemblies
            SW:           | SW:\\n    color: red | m:7: assembly SW: color: unknown key            | framing, faces
            height: 8 ft  | height: 8           | m:14: wall W1: height: 8 has no unit             | in, ft, mm or m
            height: 8 ft  | height: 8 lb        | m:14: wall W1: height: 8 lb is a force           | a length
            height: 8 ft  | height:             | m:14: wall W1: height: has no value              | a length
            height: 8 ft  | height: [8 ft]      | m:14: wall W1: height: must be a length          | a list
            length: 16 ft | length: 0 ft        | m:13: wall W1: length: is 0 ft                   | greater than zero
            height: 8 ft  | height: 8 ft\\n    Height: 9 ft | m:15: wall W1: height: is repeated  | line 14
            x: 4 ft       | x:4 ft              | m:17: wall W1: openings[0].x:4 ft: unknown key   | space after the colon
            sill: 3 ft    | sill: -1 ft         | m:17: wall W1: openings[0].sill: is -1 ft        | zero or more
            , level: strength | ``              | m:19: wall W1: loads.seismic.level: is missing   | strength or ASD
            2250 lb       | 2,250 lb            | m:19: wall W1: loads.seismic.shear: YAML splits  | '2,250 lb' at the comma
            perforated    | pierced             | m:12: wall W1: type: 'pierced'                   | segmented, perforated or force-transfer
            SDPWS-2015    | SDPWS-2008          | m:4: basis.standard: 'SDPWS-2008'                | SDPWS-2021
            Café Côté     | Lot #5              | m:3: project.name: YAML would drop '#5'          | quotes
            format: 1     | format: 2\\nroof: 1 | m:1: format: is 2                                | later release
            format: 1     | ``                  | m:2: format: is missing                          | give 1
            Café Côté     | Phase 2: shops      | m:3: is not valid YAML                           | colon
            Café Côté     | "Shops              | m:3: is not valid YAML                           | never closed
            Café Côté     | !shout Shops        | m:3: YAML tags                                   | quotes
            Café Côté     | *shops              | m:3: the alias '*shops'                          | &shops
            Café Côté     | &loop [*loop]       | m:3: the alias '*loop'                           | no complete value
            Café Côté     | Shops\\n  <<: 5     | m:4: << merges a set of keys                     | alias
            `    type`    | `\ttype`            | m:12: is not valid YAML                          | tabs
            `    height: 8` | `   height: 8`    | m:14: is not valid YAML                          | indent
            LRFD}         | LRFD                | m:4: is not valid YAML                           | close the {
            walls:        | ---\\nwalls:        | m:11: a second document                          | one model
            assembly: SW  | assembly: SX        | m:15: wall W1: assembly:                         | SW
            """)
    void oneSlipIsOneErrorWithItsPlaceAndCure(String right, String wrong, String start, String cure) {
        assertThat(errors(wallWith(right, wrong)))
                .singleElement()
                .asString()
                .startsWith(start)
                .contains(cure);
    }

    @Test
    void faultsOfFieldsAndAcrossFieldsComeTogetherInOrder() {
        String text = wallWith(
                "method: LRFD", "method: LFRD",
                "assembly: SW", "assembly: SX",
                "    loads:", "      - {x: 6 ft, width: 2 ft, sill: 3 ft, height: 4 ft}\n    loads:",
                "2250 lb", "2250");
        assertThat(errors(text))
                .satisfiesExactly(
                        error -> assertThat(error).startsWith("m:4: basis.method:"),
                        error -> assertThat(error).startsWith("m:15: wall W1: assembly:"),
                        error -> assertThat(error).contains("wall W1: openings", "overlap"),
                        error -> assertThat(error).startsWith("m:20: wall W1: loads.seismic.shear:"));
    }

    /** Whatever stands in for the bad value, no other error may come of it. */
    @Test
    void aBadValueAnywhereHasNoFollowOnErrors() throws IOException {
        for (String text : Samples.examples()) {
            List<String> lines = Samples.asJson(text).lines().toList();
            for (int i = 0; i < lines.size(); i++) {
                Matcher pair = Pattern.compile("( *\"\\w+\": )[^{\\[]+?(,?)").matcher(lines.get(i));
                if (pair.matches()) {
                    List<String> damaged = new ArrayList<>(lines);
                    damaged.set(i, pair.group(1) + "null" + pair.group(2));
                    assertThat(errors(String.join("\n", damaged)))
                            .singleElement()
                            .asString()
                            .startsWith("m:" + (i + 1) + ":");
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                       | m.json:1: is empty
            [1]                                      | m.json:1: is not a model
            {"format": 1,\\n"format": 1, "basis": {}} | m.json:2: format: is repeated
            {"format": 1,\\n"basis": null}            | m.json:2: basis: has no value
            {"format": 1\\n"basis": {}}               | m.json:2: is not valid JSON at column 1; put a comma
            {"format": 1,\\nbasis: {}}                | m.json:2: is not valid JSON at column 1; put keys
            {"format": 1, "basis": {                 | m.json:1: is not valid JSON at column 25; the file ends
            {"format": 1}\\n{"format": 1}             | m.json:2: a second document
            """)
    void jsonHasLinesToo(String text, String start) {
        assertThat(errors(ModelSource.of("m.json", text.replace("\\n", "\n"))))
                .singleElement()
                .asString()
                .startsWith(start);
    }

    @Test
    void refusesWhatIsNoModel() {
        assertThat(errors("```yaml\n" + Samples.WALL + "```"))
                .singleElement()
                .asString()
                .contains("Markdown");
        assertThat(errors("# only a comment\n")).singleElement().asString().startsWith("m:1: is empty");
        assertThat(errors("Dear all")).singleElement().asString().contains("is not a model");
        assertThat(errors("PK\3\4 a workbook")).singleElement().asString().contains("plain text");
    }

    @Test
    void refusesMixedEncodings() {
        byte[] mixed = (Samples.WALL + "# ?").getBytes(StandardCharsets.UTF_8);
        mixed[mixed.length - 1] = (byte) 0xE9;
        assertThat(errors(ModelSource.of("m", mixed)))
                .singleElement()
                .asString()
                .startsWith("m:20: is partly UTF-8");
    }

    @Test
    void refusesWhatIsPastTheLimits() {
        StringBuilder doubling = new StringBuilder("a0: &a0 [x, x]\n");
        for (int i = 1; i < 60; i++) {
            doubling.append("a" + i + ": &a" + i + " [*a" + (i - 1) + ", *a" + (i - 1) + "]\n");
        }
        assertThat(errors(doubling.toString())).singleElement().asString().contains("more than 1000000");
        assertThat(errors("a: " + "[".repeat(5000))).singleElement().asString().contains("more than 30 deep");
        assertThat(errors("{\"a\": " + "[".repeat(5000)))
                .singleElement()
                .asString()
                .contains("more than 30 deep");
        assertThat(errors("a: " + "x".repeat(200_000)))
                .singleElement()
                .asString()
                .contains("line of more than");
        String start = "format: 1\nbasis: {}\nwalls:\n";
        assertThat(errors(start + "- {}\n".repeat(10_001)))
                .singleElement()
                .asString()
                .contains("the most is 10000");
        assertThat(errors(start + "- {}\n".repeat(10_000)))
                .hasSize(501)
                .last()
                .asString()
                .contains("stopped after 500");
        String opening = "      - {x: 4 ft, width: 8 ft, sill: 3 ft, height: 4 ft}\n";
        assertThat(errors(wallWith(opening, opening.repeat(201))))
                .singleElement()
                .asString()
                .contains("the most is 200");
    }
}
