package org.shearline.engine.io.format;

import org.shearline.api.input.ModelSource;
import org.shearline.api.input.Problem;
import org.shearline.engine.io.schema.Node;

/** A YAML or JSON file that is not a model. */
public record ParsedFile(String name, Node root) {
    public static ParsedFile of(ModelSource source) {
        ModelFiles.Syntax syntax = JsonFormat.isJson(source) ? JsonTree::parse : YamlTree::parse;
        return new ParsedFile(source.name(), ModelFiles.parse(source, syntax));
    }

    /** A fault on the line of its path. */
    public Problem locate(Problem problem) {
        return Lines.locate(problem, root, name);
    }
}
