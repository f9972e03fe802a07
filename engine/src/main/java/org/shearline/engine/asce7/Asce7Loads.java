package org.shearline.engine.asce7;

import java.util.ArrayList;
import java.util.List;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Text;
import org.shearline.api.calc.Workbook;
import org.shearline.api.model.Building;
import org.shearline.api.model.LoadStandard;
import org.shearline.api.model.Model;
import org.shearline.engine.asce7.wind.WindEdition;
import org.shearline.engine.asce7.wind.WindLoads;
import org.shearline.engine.data.Findings;
import org.shearline.engine.loads.BuildingLoad;
import org.shearline.engine.loads.BuildingLoads;

/** The seismic and wind loads of ASCE 7 on a building. */
public final class Asce7Loads implements BuildingLoads {
    private final Asce7 edition;
    private final SeismicSite site;
    private final DriftCriteria drift;

    public Asce7Loads(Asce7 edition, SeismicSite site, DriftCriteria drift) {
        this.edition = edition;
        this.site = site;
        this.drift = drift;
    }

    /** Notes why a building's loads cannot be found. Its levels must be distinct, and their outlines simple. */
    public static void validate(Model model, Findings findings) {
        new LoadValidation(model, findings).validate();
    }

    @Override
    public List<BuildingLoad> find(Workbook workbook, Model model) {
        Building building = model.building().orElseThrow();
        List<BuildingLoad> loads = new ArrayList<>();
        Sheet seismicData = workbook.criteria("building.seismicData", "Earthquake design data");
        if (building.system().isPresent() || SeismicLoads.areGiven(building)) {
            Sheet sheet = workbook.element("building.seismic", "Seismic loads", "Seismic loads", "");
            loads.add(new SeismicLoads(sheet, edition, site, model).find(workbook, seismicData, drift));
        } else {
            seismicData.notChecked(
                    "Earthquake on the building",
                    Text.plain("The model gives neither building.system nor each level's seismicForce."));
        }
        Sheet windData = workbook.criteria("building.windData", "Wind design data");
        if (model.site().windSpeed().isPresent() || WindLoads.areGiven(building)) {
            Sheet sheet = workbook.element("building.wind", "Wind loads", "Wind loads", "");
            WindEdition wind = new WindEdition(
                    edition.is2016() ? LoadStandard.ASCE7_16 : LoadStandard.ASCE7_22, edition.publication());
            loads.add(new WindLoads(sheet, wind, model.site(), building).find(workbook, windData));
        } else {
            windData.notChecked(
                    "Wind on the building",
                    Text.plain("The model gives neither site.windSpeed nor each level's windForce."));
        }
        return loads;
    }
}
