package org.shearline.engine.standards.sdpws;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.shearline.api.calc.Confidence;
import org.shearline.api.calc.Text;
import org.shearline.api.model.Material;
import org.shearline.api.model.PanelGrade;
import org.shearline.api.units.Quantity;
import org.shearline.api.units.Unit;
import org.shearline.engine.rules.Words;
import org.shearline.engine.rules.tables.DesignTable;

/** A row of Tables 4.3A to 4.3D. In Table 4.3C the spacings are the largest allowed. */
public record SheathingRow(
        String table,
        Material material,
        Optional<PanelGrade> grade,
        Optional<Quantity> thickness,
        List<String> nails,
        Optional<Quantity> edgeSpacing,
        Optional<Quantity> fieldSpacing,
        Optional<Quantity> studSpacing,
        boolean blocked,
        Quantity seismic,
        Quantity wind,
        Quantity stiffness,
        boolean hasNote2,
        Confidence confidence,
        Confidence stiffnessConfidence) {

    static final Supplier<List<SheathingRow>> ALL = DesignTable.lazily(
            SheathingRow.class,
            "wall-sheathing.csv",
            row -> new SheathingRow(
                    row.text("table"),
                    row.choice("material", Material.values()),
                    row.text("grade").isEmpty()
                            ? Optional.empty()
                            : Optional.of(row.choice("grade", PanelGrade.values())),
                    row.optional("thickness_in", Unit.INCH),
                    row.spellings("nail"),
                    row.optional("edge_in", Unit.INCH),
                    row.optional("field_in", Unit.INCH),
                    row.optional("studs_in", Unit.INCH),
                    row.yes("blocked"),
                    row.quantity("vs_plf", Unit.PLF),
                    row.quantity("vw_plf", Unit.PLF),
                    row.quantity("Ga_kip_per_in", Unit.KIP_PER_INCH),
                    row.yes("note_2"),
                    row.confidence("confidence"),
                    row.confidence("Ga_confidence")));

    boolean isGypsum() {
        return table.equals("4.3C");
    }

    boolean isLumber() {
        return table.equals("4.3D");
    }

    boolean isOverGypsum() {
        return table.equals("4.3B");
    }

    /** Whether it is OSB or plywood sheathing, which alone have grades. */
    boolean isRatedPanel() {
        return grade.isPresent();
    }

    boolean hasNail(String nail) {
        return nails.contains(nail);
    }

    /** The sheathing, without its fasteners. */
    Text sheathing() {
        String kind = grade.map(rated -> rated == PanelGrade.STRUCTURAL_I ? " Structural I" : " sheathing")
                .orElse("");
        Text name = Text.of("{}{}{}", material, kind, isOverGypsum() ? " over gypsum" : "");
        return thickness.map(size -> Text.of("{} {}", Words.size(size), name)).orElse(name);
    }

    /** The row, as a look-up names it. */
    Text text() {
        List<Text> parts = new ArrayList<>(List.of(sheathing()));
        parts.add(edgeSpacing
                .map(edge -> Text.of("{} at {}", nails.get(0), Words.size(edge)))
                .orElse(Text.plain(nails.get(0))));
        fieldSpacing.ifPresent(field -> parts.add(Text.of("field spacing {}", Words.size(field))));
        studSpacing.ifPresent(
                studs -> parts.add(Text.of("studs at {}, {}", Words.size(studs), blocked ? "blocked" : "unblocked")));
        return Text.join(", ", parts);
    }
}
