package org.shearline.engine;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shearline.api.input.Problem;
import org.shearline.api.model.Assembly;
import org.shearline.api.model.Connection;
import org.shearline.api.model.Model;
import org.shearline.api.model.Standard;
import org.shearline.api.model.ValueOverride;
import org.shearline.api.model.Wall;
import org.shearline.engine.connection.ConnectionValidation;
import org.shearline.engine.data.Findings;
import org.shearline.engine.rules.WoodStandard;
import org.shearline.engine.wall.StackValidation;
import org.shearline.engine.wall.WallValidation;

/** Every reason, across its fields, why a model cannot be calculated. */
public final class Validation {
    /** What the ids of values start with where they belong to no element. */
    private static final Set<String> RESERVED = Set.of(
            "assembly",
            "basis",
            "building",
            "site",
            "combinations",
            "drift",
            "wood",
            "assemblySchedule",
            "wallSchedule",
            "holdDownSchedule");

    /** An element named W1.seismic would share its values' ids with W1. */
    private static final Pattern VALUE_NAME = Pattern.compile("\\.(?=[a-zZC])");

    private Validation() {}

    public static List<Problem> problems(Model model) {
        Findings findings = new Findings();

        ids(model, findings);
        for (int i = 0; i < model.connections().size(); i++) {
            Connection connection = model.connections().get(i);
            ConnectionValidation.validate(
                    connection, findings.element("connections", i, "connection " + connection.id()));
        }
        if (model.walls().isEmpty()) {
            return findings.problems();
        }
        findings.require(
                model.basis().standard().isPresent(),
                "basis.standard",
                "is needed for walls: SDPWS-2015, SDPWS-2021 or NEHRP-2000");
        // Without one, the walls are still looked over, so that every fault comes at once.
        WoodStandard standard = Standards.of(model.basis().standard().orElse(Standard.SDPWS_2021));
        Standards.method(model.basis(), standard)
                .ifPresentOrElse(
                        method -> findings.require(
                                standard.methods().contains(method),
                                "basis.method",
                                standard.publication().shortName() + " does not cover " + method.label() + "; use "
                                        + standard.methods().get(0).label()),
                        () -> findings.add("basis.method", "is needed for walls: ASD or LRFD"));
        for (int i = 0; i < model.assemblies().size(); i++) {
            Assembly assembly = model.assemblies().get(i);
            standard.validate(assembly, findings.element("assemblies", i, "assembly " + assembly.id()));
        }
        StackValidation stacks = new StackValidation(model);
        for (int i = 0; i < model.walls().size(); i++) {
            Wall wall = model.walls().get(i);
            Findings at = findings.element("walls", i, "wall " + wall.id());
            WallValidation.validate(model, standard, wall, at);
            stacks.validate(wall, at);
        }
        return findings.problems();
    }

    private static void ids(Model model, Findings findings) {
        List<String> walls = model.walls().stream().map(Wall::id).toList();
        List<String> connections =
                model.connections().stream().map(Connection::id).toList();
        Set<String> elements =
                Stream.concat(walls.stream(), connections.stream()).collect(Collectors.toSet());
        Set<String> seen = new HashSet<>(RESERVED);
        ids(walls, "walls", "wall", seen, elements, findings);
        ids(connections, "connections", "connection", seen, elements, findings);
        List<String> assemblies = model.assemblies().stream().map(Assembly::id).toList();
        ids(assemblies, "assemblies", "assembly", new HashSet<>(), Set.copyOf(assemblies), findings);
        ids(
                model.overrides().stream().map(ValueOverride::id).toList(),
                "overrides",
                "override",
                new HashSet<>(),
                Set.of(),
                findings);
    }

    private static void ids(
            List<String> ids, String list, String noun, Set<String> seen, Set<String> neighbors, Findings findings) {
        for (int i = 0; i < ids.size(); i++) {
            String id = ids.get(i);
            Findings at = findings.element(list, i, noun + " " + id);
            at.require(
                    seen.add(id),
                    "id",
                    RESERVED.contains(id) ? "is a reserved word; choose another" : "is used twice; give each its own");
            VALUE_NAME
                    .matcher(id)
                    .results()
                    .map(dot -> id.substring(0, dot.start()))
                    .filter(start -> neighbors.contains(start) || (RESERVED.contains(start) && !neighbors.isEmpty()))
                    .findFirst()
                    .ifPresent(start ->
                            at.add("id", "reads as a value of '" + start + "'; use a hyphen in place of the dot"));
        }
    }
}
