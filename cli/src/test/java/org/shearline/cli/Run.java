package org.shearline.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.shearline.api.Shearline;

/** One run of the command, in this process. */
record Run(int code, String out, String err) {
    /** The upper wall of NEHRP 2000 Commentary Example 2. Its capacity is 520 plf x 0.8 x 0.8 x 8 ft = 2,662 lb. */
    static final String WALL = """
            format: 1
            basis: {standard: SDPWS-2015, method: LRFD}
            assemblies:
              SW:
                framing: {species: DF-L, studSpacing: 16 in}
                faces:
                  - {material: OSB, grade: sheathing, thickness: 15/32 in, nail: 8d, edgeSpacing: 6 in}
            walls:
              - id: W1
                type: perforated
                length: 16 ft
                height: 8 ft
                assembly: SW
                openings:
                  - {x: 4 ft, width: 8 ft, sill: 3 ft, height: 4 ft}
                loads:
                  seismic: {shear: 2250 lb, level: strength}
            """;

    private static final Shearline SHEARLINE = Shearline.load();

    static Run of(Object... arguments) {
        return with(SHEARLINE, arguments);
    }

    static Run with(Shearline shearline, Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int code = Main.run(
                () -> shearline,
                new Terminal(out, err, keystore -> Optional.of(Keys.PASSWORD.toCharArray())),
                Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        return new Run(code, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    static Path model(Path folder, String text) throws IOException {
        return Files.writeString(folder.resolve("shop.yaml"), text);
    }

    /** The cells of the row that starts so. */
    List<String> row(String first) {
        return List.of(out.lines()
                .filter(line -> line.startsWith(first + "  "))
                .findFirst()
                .orElseThrow(() -> new AssertionError(out + err))
                .split(" {2,}"));
    }
}
