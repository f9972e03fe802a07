package org.shearline.engine.standards.sdpws;

import java.util.List;
import org.shearline.api.calc.Confidence;
import org.shearline.api.calc.Text;
import org.shearline.api.model.Material;
import org.shearline.api.model.PanelGrade;
import org.shearline.api.units.Quantity;
import org.shearline.engine.rules.Words;
import org.shearline.engine.rules.tables.Names;

/** A row of Table 4.2A, 4.2C or 4.2D. */
sealed interface DiaphragmRow {
    /** What every row gives. */
    record Values(String table, Quantity seismic, Quantity wind, Confidence confidence) {}

    Values values();

    Quantity stiffness(Material material);

    /** The row's headings, as a look-up names them. */
    Text text();

    /** A row for panels. {@code cases} is empty where they are blocked. */
    record Panels(
            Values values,
            PanelGrade grade,
            Quantity thickness,
            List<String> nail,
            Quantity nailLength,
            Quantity penetration,
            Quantity framing,
            Quantity boundary,
            Quantity edge,
            String cases,
            Quantity osbStiffness,
            Quantity plywoodStiffness)
            implements DiaphragmRow {
        boolean hasNail(String name) {
            return Names.matches(name, nail);
        }

        boolean isBlocked() {
            return cases.isEmpty();
        }

        @Override
        public Quantity stiffness(Material material) {
            return material == Material.OSB ? osbStiffness : plywoodStiffness;
        }

        @Override
        public Text text() {
            return Text.of(
                    "{} {}, {} at {}, {} framing",
                    Words.size(thickness),
                    grade,
                    nail.get(0),
                    isBlocked()
                            ? Text.of("{} and {}", Words.size(boundary), Words.size(edge))
                            : Text.of("{}, {} {}", Words.size(edge), cases.length() == 1 ? "Case" : "Cases", cases),
                    DiaphragmTable.nominal(framing) + "x");
        }
    }

    /** A row for lumber boards. */
    record Boards(
            Values values,
            Material material,
            Quantity thickness,
            Quantity width,
            String nailsAtSupports,
            String nailsAtBoundaries,
            Quantity stiffness)
            implements DiaphragmRow {
        @Override
        public Quantity stiffness(Material ignored) {
            return stiffness;
        }

        @Override
        public Text text() {
            return Text.of("{}x{} {}", DiaphragmTable.nominal(thickness), DiaphragmTable.nominal(width), material);
        }
    }
}
