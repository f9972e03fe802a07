package org.shearline.engine.asce7;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.shearline.api.model.Building;
import org.shearline.api.model.BuildingLevel;
import org.shearline.api.model.Model;
import org.shearline.api.model.Site;
import org.shearline.api.model.Standard;
import org.shearline.engine.asce7.story.Massing;
import org.shearline.engine.asce7.wind.WindLoads;
import org.shearline.engine.data.Findings;
import org.shearline.engine.loads.BuildingLoads;

/** Finds what a model lacks for the loads that it asks for. */
final class LoadValidation {
    private final Model model;
    private final Site site;
    private final Building building;
    private final Findings findings;

    LoadValidation(Model model, Findings findings) {
        this.model = model;
        this.findings = findings;
        site = model.site();
        building = model.building().orElseThrow();
    }

    void validate() {
        if (building.levels().isEmpty()) {
            return;
        }
        Asce7 edition = Asce7.of(model.basis());
        GroundMotion.validate(site, edition, findings);
        Massing.of(building).validate(findings);
        boolean worksSeismic = building.system().isPresent() && !SeismicLoads.areGiven(building);
        if (SeismicLoads.areGiven(building)) {
            everyLevel(
                    level -> level.seismicForce().isPresent(),
                    "seismicForce",
                    "is given on another level; give it on all of them or on none");
        } else if (worksSeismic) {
            requireAccelerations(edition);
            everyLevel(
                    level -> level.weight().isPresent() || level.dead().isPresent(),
                    "weight",
                    "is needed for seismic forces; give it, or the level's dead load and outline");
        }
        boolean weighs = worksSeismic || (SeismicLoads.areGiven(building) && SeismicWeights.areKnown(building));
        if (weighs) {
            requireAreaLoads();
        }
        requireWind(weighs);
    }

    private void requireAccelerations(Asce7 edition) {
        Findings at = findings.within("site");
        String needed = "is needed for seismic forces";
        String orMapped = edition.is2016() ? "; give it, or Ss and S1" : "";
        at.require(SeismicSite.givesSds(site), "SDS", needed + orMapped);
        at.require(site.sd1().isPresent() || (edition.is2016() && site.ss().isPresent()), "SD1", needed + orMapped);
        at.require(site.s1().isPresent(), "S1", needed + ": the mapped acceleration at one second, in g");
        at.require(site.riskCategory().isPresent(), "riskCategory", needed + ": I, II, III or IV");
    }

    private void requireAreaLoads() {
        everyLevel(
                level -> level.weight().isPresent()
                        || level.dead().filter(dead -> dead.value() == 0).isEmpty(),
                "dead",
                "must be more than zero, since it gives the level's weight");
        everyLevel(
                level -> !level.outline().isEmpty() || !outlineWeighs(level),
                "outline",
                "is needed to find the weight of this level or the one below from area loads");
        findings.require(
                building.wallWeight().isPresent() || building.levels().stream().noneMatch(LoadValidation::isWeighed),
                "building.wallWeight",
                "is needed to find weights from area loads; give 0 psf if the dead loads include the exterior walls");
    }

    private static boolean isWeighed(BuildingLevel level) {
        return level.weight().isEmpty() && level.dead().isPresent();
    }

    private boolean outlineWeighs(BuildingLevel level) {
        List<BuildingLevel> levels = BuildingLoads.fromTheBase(building);
        int index = levels.indexOf(level);
        return isWeighed(level) || (index > 0 && isWeighed(levels.get(index - 1)));
    }

    /** An outline that the weights have asked for is not asked for again. */
    private void requireWind(boolean weighs) {
        boolean given = WindLoads.areGiven(building);
        if (!given && site.windSpeed().isEmpty()) {
            return;
        }
        findings.require(
                !model.basis().standard().equals(Optional.of(Standard.NEHRP_2000)),
                "basis.standard",
                "NEHRP 2000 does not cover wind; use SDPWS-2015 or SDPWS-2021, or remove "
                        + (given ? "each level's windForce" : "site.windSpeed"));
        if (given) {
            everyLevel(
                    level -> level.windForce().isPresent(),
                    "windForce",
                    "is given on another level; give it on all of them or on none");
        } else {
            findings.require(site.exposure().isPresent(), "site.exposure", "is needed for wind forces: B, C or D");
            everyLevel(
                    level -> !level.outline().isEmpty() || (weighs && outlineWeighs(level)),
                    "outline",
                    "is needed for wind forces; list the corners of the level's plan");
        }
    }

    private void everyLevel(Predicate<BuildingLevel> holds, String field, String message) {
        for (int i = 0; i < building.levels().size(); i++) {
            BuildingLevel level = building.levels().get(i);
            findings.element("building.levels", i, "level " + level.id()).require(holds.test(level), field, message);
        }
    }
}
