package org.shearline.engine.houses;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.shearline.engine.houses.House.Form;
import org.shearline.engine.houses.House.Loading;
import org.shearline.engine.houses.Level.Behavior;

/** Writes a house as a model, with its dimensions in US or SI units. */
enum ModelWriter {
    US,
    SI;

    static final double SDS = 1.1;
    static final double METERS_IN_A_FOOT = 0.3048;
    private static final double NEWTONS_IN_A_POUND = 4.4482216152605;

    String yaml(House house) {
        return """
                format: 1
                basis: {standard: SDPWS-2021, method: %s, loads: ASCE7-22}
                site: {SDS: %s, SD1: 0.6, S1: 0.5, riskCategory: II%s}
                assemblies:
                  light: {designShear: {seismic: %s, wind: %s}}
                  strong: {designShear: {seismic: %s, wind: %s}}
                building:
                  system: wood-panel-bearing-wall
                  rho: %s
                  dwelling: %s
                  wallWeight: %s
                  roof: {%s}
                  levels:
                %swalls:
                %s""".formatted(
                house.basis().allowableStress() ? "ASD" : "LRFD",
                SDS,
                calculated(house) ? ", exposure: C, windSpeed: " + (this == US ? "110 mph" : "49.1744 m/s") : "",
                perFoot(500),
                perFoot(700),
                perFoot(800),
                perFoot(1120),
                house.basis().rho(),
                house.basis().dwelling(),
                pressure(calculated(house) ? 12 : 0),
                roof(house.roof()),
                house.levels().stream().map(level -> level(house, level)).collect(Collectors.joining()),
                house.walls().stream().map(this::wall).collect(Collectors.joining()));
    }

    private static boolean calculated(House house) {
        return house.basis().loading() == Loading.CALCULATED;
    }

    private String roof(House.Roof roof) {
        if (roof.form() == Form.FLAT) {
            return "shape: flat" + (roof.parapet() > 0 ? ", parapet: " + length(roof.parapet()) : "");
        }
        return "shape: %s, slope: %s".formatted(word(roof.form()), roof.slope())
                + (roof.form() == Form.GABLE ? ", ridge: " + roof.ridge().id : "");
    }

    private String level(House house, Level level) {
        StringBuilder keys = new StringBuilder("    - id: " + level.id());
        keys.append(key("elevation", length(level.elevation())))
                .append(key("outline", outline(level.deck().outline())))
                .append(key("openings", level.deck().openings(), this::outline))
                .append(key("diaphragm", diaphragm(level.behavior())));
        Level.Forces forces = level.forces();
        if (house.basis().loading() == Loading.GIVEN) {
            keys.append(key("seismicForce", force(forces.seismic())));
        } else {
            keys.append(weights(level.weights()));
        }
        if (!calculated(house)) {
            keys.append(key("windForce", "{x: %s, y: %s}".formatted(force(forces.windX()), force(forces.windY()))));
        } else if (house.basis().snow() > 0) {
            keys.append(key("snow", pressure(house.basis().snow())));
        }
        return keys + "\n";
    }

    private String weights(Level.Weights weights) {
        return key("dead", pressure(weights.dead()))
                + key(
                        "zones",
                        weights.zones(),
                        zone -> "{outline: %s, dead: %s}".formatted(outline(zone.outline()), pressure(zone.dead())))
                + key(
                        "pointWeights",
                        weights.points(),
                        point -> "{at: %s, weight: %s}".formatted(place(point.at()), force(point.weight())));
    }

    private String diaphragm(Behavior behavior) {
        String spans = behavior.tributary() ? ", spans: tributary" : ", spans: simple-beam";
        return "{behavior: %s, sheathing: {designShear: %s}, chord: {capacity: %s}}"
                .formatted(
                        behavior == Behavior.RIGID ? "rigid" : (behavior.envelope() ? "envelope" : "flexible") + spans,
                        perFoot(600),
                        force(9000));
    }

    private String wall(Wall wall) {
        Wall.Build build = wall.build();
        return "  - {id: %s, level: %s, type: %s, at: %s, angle: %s deg, length: %s, height: %s, assembly: %s"
                        .formatted(
                                wall.id(),
                                wall.level(),
                                word(build.method()),
                                place(wall.start()),
                                number(wall.angle()),
                                length(wall.length()),
                                length(build.height()),
                                build.strong() ? "strong" : "light")
                + ", stiffness: %s, loads: {dead: %s}"
                        .formatted(perFoot(12_000 * wall.stiffness()), perFoot(build.dead()))
                + (build.tieOffset() > 0 ? ", holdDown: {offset: " + length(build.tieOffset()) + "}" : "")
                + (build.addedPosts() ? ", postsAbove: added-post" : "")
                + (wall.openings().isEmpty() ? "" : ", openings: " + list(wall.openings(), this::opening))
                + "}\n";
    }

    private String opening(Wall.Opening opening) {
        return "{x: %s, width: %s, sill: %s, height: %s}"
                .formatted(
                        length(opening.stretch().from()),
                        length(opening.stretch().length()),
                        length(opening.door() ? 0 : 2.5),
                        length(opening.door() ? 6.5 : 3.5));
    }

    private static String key(String name, String value) {
        return "\n      " + name + ": " + value;
    }

    private static <T> String key(String name, List<T> values, Function<T, String> write) {
        return values.isEmpty() ? "" : key(name, list(values, write));
    }

    private static <T> String list(List<T> values, Function<T, String> write) {
        return values.stream().map(write).collect(Collectors.joining(", ", "[", "]"));
    }

    private static String word(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private String outline(Outline outline) {
        return list(outline.corners(), this::place);
    }

    private String place(Place place) {
        return list(List.of(place.x(), place.y()), this::length);
    }

    private String length(double feet) {
        return amount(feet, "ft", METERS_IN_A_FOOT, "m");
    }

    private String force(double pounds) {
        return amount(pounds, "lb", NEWTONS_IN_A_POUND, "N");
    }

    private String perFoot(double plf) {
        return amount(plf, "plf", NEWTONS_IN_A_POUND / METERS_IN_A_FOOT, "N/m");
    }

    private String pressure(double psf) {
        return amount(psf, "psf", NEWTONS_IN_A_POUND / METERS_IN_A_FOOT / METERS_IN_A_FOOT, "Pa");
    }

    private String amount(double value, String unit, double toMetric, String metricUnit) {
        return this == US ? number(value) + " " + unit : number(value * toMetric) + " " + metricUnit;
    }

    private static String number(double value) {
        return BigDecimal.valueOf(value)
                .setScale(12, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }
}
