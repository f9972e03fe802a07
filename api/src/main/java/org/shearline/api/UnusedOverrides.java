package org.shearline.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.shearline.api.input.Problem;
import org.shearline.api.model.Model;

/** Finds overrides that replaced nothing, since a misspelled one would otherwise pass as applied. */
final class UnusedOverrides {
    private static final int SUGGESTIONS = 4;

    private UnusedOverrides() {}

    static List<Problem> in(Model model, Set<String> lookedUp) {
        List<Problem> problems = new ArrayList<>();
        for (int i = 0; i < model.overrides().size(); i++) {
            String id = model.overrides().get(i).id();
            if (!lookedUp.contains(id)) {
                String nearest = lookedUp.stream()
                        .sorted(Comparator.comparingInt(other -> -sharedStart(id, other)))
                        .limit(SUGGESTIONS)
                        .collect(Collectors.joining(", "));
                problems.add(Problem.of(
                        "overrides[" + i + "].id",
                        "override " + id,
                        "this calculation looks up no value with that id; "
                                + (nearest.isEmpty() ? "remove the override" : "the nearest are " + nearest)));
            }
        }
        return problems;
    }

    private static int sharedStart(String first, String second) {
        int mismatch = Arrays.mismatch(first.toCharArray(), second.toCharArray());
        return mismatch < 0 ? first.length() : mismatch;
    }
}
