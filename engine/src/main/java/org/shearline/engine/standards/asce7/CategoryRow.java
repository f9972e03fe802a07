package org.shearline.engine.standards.asce7;

import java.util.List;
import java.util.stream.Stream;
import org.shearline.api.calc.Excerpt;
import org.shearline.api.calc.Text;
import org.shearline.api.model.DesignCategory;
import org.shearline.api.model.RiskCategory;
import org.shearline.api.units.Quantity;
import org.shearline.engine.rules.tables.PrintedTable;

/** The rows of Tables 11.6-1 and 11.6-2, from the mildest, and the rule for a site near a fault that stands with them. */
enum CategoryRow {
    LEAST(0, 0, DesignCategory.A, DesignCategory.A),
    LOW(0.167, 0.067, DesignCategory.B, DesignCategory.C),
    MODERATE(0.33, 0.133, DesignCategory.C, DesignCategory.D),
    HIGH(0.5, 0.2, DesignCategory.D, DesignCategory.D),
    NEAR_FAULT(0, 0, DesignCategory.E, DesignCategory.F);

    private static final double NEAR_FAULT_S1 = 0.75;
    private static final String ORDINARY = "Risk I to III";
    private static final String ESSENTIAL = "Risk IV";

    private final double fromSds;
    private final double fromSd1;
    private final DesignCategory ordinary;
    private final DesignCategory essential;

    CategoryRow(double fromSds, double fromSd1, DesignCategory ordinary, DesignCategory essential) {
        this.fromSds = fromSds;
        this.fromSd1 = fromSd1;
        this.ordinary = ordinary;
        this.essential = essential;
    }

    /** The last row that any of the accelerations reaches. */
    static CategoryRow of(double sds, double sd1, double s1) {
        if (reaches(s1, NEAR_FAULT_S1)) {
            return NEAR_FAULT;
        }
        return Stream.of(HIGH, MODERATE, LOW)
                .filter(row -> reaches(sds, row.fromSds) || reaches(sd1, row.fromSd1))
                .findFirst()
                .orElse(LEAST);
    }

    private static boolean reaches(double value, double step) {
        return !Quantity.number(step).exceeds(Quantity.number(value));
    }

    DesignCategory category(RiskCategory risk) {
        return risk == RiskCategory.IV ? essential : ordinary;
    }

    Excerpt excerpt(RiskCategory risk) {
        return new PrintedTable<>("Seismic design category", List.of(values()))
                .words("Shaking", CategoryRow::shaking)
                .words(ORDINARY, row -> row.ordinary)
                .words(ESSENTIAL, row -> row.essential)
                .note("Take the last row that the site reaches.")
                .at(this, risk == RiskCategory.IV ? ESSENTIAL : ORDINARY);
    }

    private Text shaking() {
        return switch (this) {
            case LEAST -> Text.plain("Less than in the next row");
            case NEAR_FAULT -> Text.of("{} ≥ {}", GroundMotion.S1, Double.toString(NEAR_FAULT_S1));
            case LOW, MODERATE, HIGH ->
                Text.of(
                        "{} ≥ {}, or {} ≥ {}",
                        GroundMotion.SDS,
                        Double.toString(fromSds),
                        GroundMotion.SD1,
                        Double.toString(fromSd1));
        };
    }
}
