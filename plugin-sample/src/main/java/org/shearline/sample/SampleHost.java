package org.shearline.sample;

import static org.shearline.api.units.Quantity.feet;
import static org.shearline.api.units.Quantity.inches;
import static org.shearline.api.units.Quantity.pounds;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.shearline.api.Shearline;
import org.shearline.api.calc.Calculation;
import org.shearline.api.model.Assembly;
import org.shearline.api.model.Basis;
import org.shearline.api.model.Face;
import org.shearline.api.model.Framing;
import org.shearline.api.model.LateralLoad;
import org.shearline.api.model.LoadLevel;
import org.shearline.api.model.Loads;
import org.shearline.api.model.Material;
import org.shearline.api.model.Method;
import org.shearline.api.model.Model;
import org.shearline.api.model.Opening;
import org.shearline.api.model.PanelGrade;
import org.shearline.api.model.Project;
import org.shearline.api.model.Standard;
import org.shearline.api.model.Wall;
import org.shearline.api.model.WallType;
import org.shearline.api.units.Quantity;

/** Builds a wall in Java, reads its ratio and writes its report. */
public final class SampleHost {
    /** Loaded once: one instance serves every thread. */
    private final Shearline shearline = Shearline.load();

    /** Finds Shearline's engine and report on the class path. */
    public SampleHost() {}

    /** Writes the report to the file that the one argument names, or to wall.pdf. */
    public static void main(String[] arguments) throws IOException {
        Path pdf = Path.of(arguments.length > 0 ? arguments[0] : "wall.pdf");
        ByteArrayOutputStream report = new ByteArrayOutputStream();
        double ratio = new SampleHost().design(pounds(2000), report);
        Files.write(pdf, report.toByteArray());
        System.out.printf(Locale.ROOT, "Seismic shear ratio %.3f; wrote %s%n", ratio, pdf);
    }

    /**
     * Designs the wall for a seismic shear at strength level, and writes its PDF report to the stream.
     *
     * @return demand over capacity in shear
     * @throws org.shearline.api.input.InputException if the model cannot be used; a failed check is only a result
     */
    public double design(Quantity shear, OutputStream pdf) throws IOException {
        Calculation calculation = shearline.calculate(model(shear));
        shearline.report(calculation, pdf);
        return calculation.value("W1.seismic.ratio").orElseThrow().value();
    }

    private static Model model(Quantity shear) {
        Face sheathing = Face.builder()
                .material(Material.OSB)
                .grade(PanelGrade.SHEATHING)
                .thickness(inches(15.0 / 32))
                .nail("8d")
                .edgeSpacing(inches(6))
                .build();
        Assembly assembly = Assembly.builder()
                .id("SW1")
                .framing(Framing.builder()
                        .species("DF-L")
                        .studSpacing(inches(16))
                        .build())
                .faces(List.of(sheathing))
                .build();
        Opening window = Opening.builder()
                .x(feet(4))
                .width(feet(8))
                .sill(feet(3))
                .height(feet(4))
                .build();
        Wall wall = Wall.builder()
                .id("W1")
                .type(WallType.PERFORATED)
                .length(feet(16))
                .height(feet(8))
                .assembly(assembly.id())
                .openings(List.of(window))
                .loads(Loads.builder()
                        .seismic(LateralLoad.of(shear, LoadLevel.STRENGTH))
                        .build())
                .build();
        return Model.builder()
                .project(Project.builder().name("Sample wall").build())
                .basis(Basis.builder()
                        .standard(Standard.SDPWS_2015)
                        .method(Method.LRFD)
                        .build())
                .assemblies(List.of(assembly))
                .walls(List.of(wall))
                .build();
    }
}
