package org.shearline.engine.houses;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shearline.engine.houses.Landing.Post;
import org.shearline.engine.houses.Margins.Cut;
import org.shearline.engine.houses.Margins.Demand;

/** Goes down a house in one load case, and cuts each pier level at its foot and upright along its length. */
final class PierCuts {
    private static final double STEP = 0.25;
    private static final double NOISE = 0.5;

    private final LoadCase loadCase;
    private final Results results;
    private final Load load;
    private final Margins margins;
    private final Map<Pier, List<Post>> feet = new LinkedHashMap<>();

    PierCuts(LoadCase loadCase, Margins margins) {
        this.loadCase = loadCase;
        this.margins = margins;
        results = loadCase.results();
        load = loadCase.load();
    }

    void compare() {
        List<Level> levels = new ArrayList<>(results.house().levels());
        levels.sort(Comparator.comparingDouble(level -> -level.elevation()));
        levels.forEach(this::compare);
    }

    private void compare(Level level) {
        List<Landing> story =
                Pier.under(results.house(), level).stream().map(Landing::new).toList();
        List<Run> runs = Run.all(results, level);
        feet.forEach((pier, posts) -> {
            if (loadCase.standsOn(pier, level)) {
                posts.forEach(post -> Landing.land(post, story, runs));
            }
        });
        Optional<Map<Pier, Double>> shears = loadCase.shears(level);
        for (Landing landing : story) {
            double shear = shears.map(known -> known.get(landing.pier)).orElse(Double.NaN);
            double arm = level.elevation() - base(landing.pier);
            add(landing.pier.id(load) + ".shear", Demand.PIER_SHEAR, factored(shear));
            comparePosts(landing, shear, arm);
            compareSheathing(landing, shear);
            feet.put(landing.pier, landing.feet(shear, arm));
        }
    }

    private double base(Pier pier) {
        return results.house().levels().stream()
                .filter(level -> loadCase.standsOn(pier, level))
                .mapToDouble(Level::elevation)
                .findFirst()
                .orElse(0);
    }

    /** The load acts both ways, so each post both lifts and bears. Gravity on a post is left out of its need. */
    private void comparePosts(Landing landing, double shear, double arm) {
        for (int end = 0; end < 2; end++) {
            Post post = landing.foot(end, shear, arm);
            String name = end == 0 ? "left" : "right";
            String id = landing.pier.id(load) + "." + name;
            double tension = Math.max(0, factored(post.uplift()) - deadFactor() * post.dead());
            add(
                    id + ".tension",
                    Demand.HOLD_DOWN,
                    tension,
                    landing.pier.post(results, load, name, "tension").orElse(0));
            add(
                    id + ".compression",
                    Demand.POST,
                    factored(post.uplift()),
                    landing.pier.post(results, load, name, "compression").orElse(0));
        }
    }

    private void compareSheathing(Landing landing, double shear) {
        Wall wall = landing.pier.wall();
        // The wall is checked in the part with the highest ratio, which may not have the highest unit shear.
        double checked = results.first(wall.id() + "." + load.id + ".ratio").orElse(0)
                * landing.pier.capacity(results, load)
                / landing.pier.stretch().length();
        for (double cut = landing.posts.from() + Landing.BESIDE + 0.01;
                cut < landing.posts.to() - Landing.BESIDE - 0.01;
                cut += STEP) {
            double unitShear = shear / landing.pier.stretch().length()
                    + landing.verticalShear(cut) / wall.build().height();
            add(landing.pier.id(load) + ".unitShear", Demand.PIER_SHEATHING, factored(unitShear), checked);
        }
    }

    /** The least dead load of the combinations of ASCE 7, with the earthquake's vertical effect. */
    private double deadFactor() {
        double vertical =
                load == Load.SEISMIC ? 0.2 * ModelWriter.SDS * results.house().methodFactor(load) : 0;
        return (results.house().basis().allowableStress() ? 0.6 : 0.9) - vertical;
    }

    private double factored(double force) {
        return Math.abs(force) * results.house().wallFactor(load);
    }

    private void add(String id, Demand demand, double needed) {
        add(id, demand, needed, results.first(id).orElse(0));
    }

    private void add(String id, Demand demand, double needed, double checked) {
        if (!Double.isNaN(needed) && needed > 0) {
            margins.add(id, new Cut(demand, needed, checked, NOISE, loadCase));
        }
    }
}
