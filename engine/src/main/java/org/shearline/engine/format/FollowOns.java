package org.shearline.engine.format;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shearline.api.input.Problem;
import org.shearline.api.model.Model;
import org.shearline.api.model.Wall;
import org.shearline.engine.schema.Reading;

/**
 * Tells which faults across fields can be believed in a model that has stand-ins for its bad values. A fault is held back
 * for the next run if anything that it may depend on is doubtful.
 */
final class FollowOns {
    private static final Pattern IN_ELEMENT = Pattern.compile("((\\w+)\\[(\\d+)])\\.?(\\w*).*");

    private final Model model;
    private final Set<String> doubtful;

    FollowOns(Reading reading) {
        this.model = reading.model();
        this.doubtful = reading.doubtful();
    }

    boolean stands(Problem problem) {
        return dependencies(problem.path()).noneMatch(this::isDoubtful);
    }

    /** The paths whose values could have caused a fault at this one. The empty path is the whole model. */
    private Stream<String> dependencies(String path) {
        Matcher parts = IN_ELEMENT.matcher(path);
        if (!parts.matches()) {
            return path.startsWith("basis") || path.startsWith("site") ? Stream.of("basis", "site") : Stream.of("");
        }
        String element = parts.group(1);
        String key = parts.group(4);
        if (key.equals("id") && !parts.group(2).equals("overrides")) {
            return Stream.of(path);
        }
        if (!parts.group(2).equals("walls")) {
            return Stream.of(element, "basis", "site");
        }
        Wall wall = model.walls().get(Integer.parseInt(parts.group(3)));
        Stream<String> geometry = Stream.of(element + ".length", element + ".height", element + ".openings");
        return switch (key) {
            case "openings" -> geometry;
            case "assembly" -> assemblyOf(wall).isEmpty() ? Stream.of(path, "assemblies!") : whole(element, wall);
            case "restsOn" -> Stream.concat(geometry, everyWall("id", "restsOn", "length"));
            case "loads" -> Stream.of(element + ".loads", "basis", "site");
            case "sillFastener", "rimFastener" -> Stream.concat(whole(element, wall), Stream.of("connections"));
            default -> whole(element, wall);
        };
    }

    private Stream<String> whole(String element, Wall wall) {
        return Stream.of(element, "basis", "site", assemblyOf(wall).orElse("assemblies"));
    }

    private Stream<String> everyWall(String... keys) {
        return Arrays.stream(keys).map(key -> "walls[*]." + key);
    }

    private Optional<String> assemblyOf(Wall wall) {
        return IntStream.range(0, model.assemblies().size())
                .filter(i -> model.assemblies().get(i).id().equals(wall.assembly()))
                .mapToObj(i -> "assemblies[" + i + "]")
                .findFirst();
    }

    /** In a dependency, {@code [*]} is any item, and a last {@code !} leaves out what lies inside the value. */
    private boolean isDoubtful(String dependency) {
        if (dependency.endsWith("!")) {
            return doubtful.contains(dependency.substring(0, dependency.length() - 1));
        }
        return doubtful.stream()
                .map(path -> dependency.contains("[*]") ? path.replaceFirst("\\[\\d+]", "[*]") : path)
                .anyMatch(path -> holds(path, dependency) || holds(dependency, path));
    }

    private static boolean holds(String outer, String inner) {
        return outer.isEmpty()
                || (inner.startsWith(outer)
                        && (inner.length() == outer.length() || ".[".indexOf(inner.charAt(outer.length())) >= 0));
    }
}
