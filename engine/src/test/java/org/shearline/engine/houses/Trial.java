package org.shearline.engine.houses;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** One property on one house: the models that were run, and the faults that were found. */
final class Trial {
    private static final int FAULTS_SHOWN = 3;

    final long seed;
    private final Map<Path, String> models = new LinkedHashMap<>();
    private final List<String> faults = new ArrayList<>();
    private final String property;
    private final Map<String, Results> calculated;

    /** The properties of one house share what has been calculated, by the text of its model. */
    Trial(String property, long seed, Map<String, Results> calculated) {
        this.calculated = calculated;
        this.property = property;
        this.seed = seed;
    }

    Results run(String name, House house) {
        return run(name, house, ModelWriter.US);
    }

    Results run(String name, House house, ModelWriter writer) {
        String yaml = writer.yaml(house);
        models.put(Path.of("target", "houses", property + "-" + seed + "-" + name + ".yaml"), yaml);
        return calculated.computeIfAbsent(yaml, text -> Results.of(house, text));
    }

    void fault(String format, Object... arguments) {
        faults.add(String.format(Locale.ROOT, format, arguments));
    }

    boolean failed() {
        return !faults.isEmpty();
    }

    /** Saves the models, so that the command can run them, and says what went wrong. */
    String report() {
        try {
            for (Map.Entry<Path, String> model : models.entrySet()) {
                Files.createDirectories(model.getKey().getParent());
                Files.writeString(model.getKey(), model.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        List<String> shown = faults.subList(0, Math.min(FAULTS_SHOWN, faults.size()));
        return "Seed %d, %d faults, in %s%n    %s"
                .formatted(seed, faults.size(), models.keySet(), String.join("\n    ", shown));
    }
}
