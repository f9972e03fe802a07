package org.shearline.engine.io.schema;

import java.util.List;
import java.util.Set;
import org.shearline.api.input.Problem;
import org.shearline.api.model.Model;

/**
 * What could be made of a file.
 *
 * @param model the model; where there are problems, a bad value is left out or has a stand-in
 * @param doubtful the paths of the values that may not be what the user meant
 */
public record Reading(Model model, List<Problem> problems, Set<String> doubtful) {}
