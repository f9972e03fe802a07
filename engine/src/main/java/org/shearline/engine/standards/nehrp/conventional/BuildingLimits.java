package org.shearline.engine.standards.nehrp.conventional;

import java.util.Optional;
import org.shearline.api.calc.Reference;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.model.Conventional;
import org.shearline.api.model.DesignCategory;
import org.shearline.api.model.RiskCategory;
import org.shearline.api.units.Measure;
import org.shearline.api.units.Quantity;

/** Which buildings may be conventional at all: their category, their walls and their stories. */
record BuildingLimits(Sheet sheet, Conventional building, DesignCategory category) {
    private static final Symbol STORIES = Symbol.of("n", Measure.COUNT, "Number of stories");
    private static final Symbol CRIPPLE = Symbol.of("h_c", Measure.SMALL_LENGTH, "Height of the tallest cripple wall");
    private static final String TABLE = "Table 12.5.1-1";

    void check(Optional<RiskCategory> risk) {
        Facts facts = new Facts(sheet);
        facts.require(
                "masonryWalls",
                "No concrete or masonry walls above the basement",
                building.masonryWalls().map(heavy -> !heavy),
                "masonryWalls",
                Clauses.at("12.5"),
                "The prescribed bracing is not meant for the weight of such walls.");
        Optional<Variable> cripple = facts.declared(building.crippleWallHeight(), "Cripple walls", "crippleWallHeight")
                .map(given -> sheet.input("crippleWallHeight", CRIPPLE, "Tallest cripple wall", given));
        cripple.filter(height -> height.base() > 0)
                .ifPresent(height -> facts.atMost(
                        "crippleStuds",
                        "Cripple wall: stud height",
                        height,
                        Clauses.TALLEST_STUD,
                        Clauses.PANELS,
                        "Taller walls overturn more than the prescribed bracing allows for."));
        if (category == DesignCategory.F) {
            sheet.condition(
                    "category",
                    "Seismic design category below F",
                    false,
                    Clauses.at("12.8"),
                    Text.plain("Every structure in category F is engineered."));
            return;
        }
        if (category == DesignCategory.E) {
            facts.require(
                    "useGroup",
                    "Ordinary occupancy in category E",
                    risk.map(known -> known == RiskCategory.I || known == RiskCategory.II),
                    "site.riskCategory",
                    Clauses.at(TABLE)
                            .unconfirmed(
                                    "In category E only Seismic Use Group I, taken as risk category I or II, may be conventional."),
                    "A building of a higher risk category is engineered.");
            facts.require(
                    "blockedDiaphragms",
                    "Blocked diaphragms",
                    building.blockedDiaphragms(),
                    "blockedDiaphragms",
                    Clauses.at("12.8"),
                    "Block the floors and the roof.");
            facts.require(
                    "panelsOnFraming",
                    "Structural panels directly on the framing",
                    building.panelsOnFraming(),
                    "panelsOnFraming",
                    Clauses.at("12.8"),
                    "Put no gypsum board under structural panels.");
        }
        if (category.compareTo(DesignCategory.D) < 0) {
            stories(
                    building.stories().size(),
                    category == DesignCategory.C ? 2 : 3,
                    Clauses.inferred(TABLE, "Three stories in categories A and B, and two in C."));
        } else {
            storiesInDAndE(facts, cripple.map(this::crippleStories));
        }
    }

    /** An undeclared fact leaves the count open only where it could decide it. */
    private void storiesInDAndE(Facts facts, Optional<Integer> cripple) {
        int least = building.stories().size() + cripple.orElse(0);
        int most = building.stories().size() + cripple.orElse(1);
        Reference dwellings = Clauses.at(TABLE)
                .unconfirmed("A detached one- or two-family dwelling may have two stories in categories D and E.");
        Reference others = Clauses.inferred(TABLE, "One story in categories D and E.");
        boolean dwelling = building.dwelling().orElse(least > 2);
        int allowed = dwelling ? 2 : 1;
        if (most <= allowed || least > (building.dwelling().orElse(true) ? 2 : 1)) {
            stories(least, allowed, dwelling ? dwellings : others);
        } else {
            facts.declared(building.dwelling(), "Number of stories", "dwelling");
        }
    }

    private int crippleStories(Variable height) {
        Variable free = sheet.lookup(
                "crippleWallLimit",
                CRIPPLE.at("max"),
                "Tallest that is not a story",
                Quantity.inches(0),
                Clauses.at(TABLE)
                        .unconfirmed(
                                "In categories D and E every cripple wall is counted as a story. The IBC counts those over 14 in."),
                Text.EMPTY);
        if (!height.exceeds(free)) {
            return 0;
        }
        sheet.notChecked(
                "Bracing of the cripple wall",
                Text.plain(
                        "It counts as a story. Give it as the lowest of the stories, with its lines and panels, and make crippleWallHeight 0 ft."));
        return 1;
    }

    private void stories(int count, int most, Reference reference) {
        String title =
                count > building.stories().size() ? "Number of stories, with the cripple wall" : "Number of stories";
        new Facts(sheet)
                .atMost(
                        "stories",
                        title,
                        Variable.of(STORIES, Quantity.number(count)),
                        Quantity.number(most),
                        reference,
                        "The building is too tall for prescribed bracing in its category.");
    }
}
