package org.shearline.engine.io.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.Function;
import org.shearline.api.input.InputException;
import org.shearline.api.input.ModelSource;
import org.shearline.api.input.Problem;
import org.shearline.api.report.Picture;
import org.shearline.api.report.Profile;
import org.shearline.engine.io.schema.Node;
import org.shearline.engine.io.schema.ProfileFile;

/** Reads a firm's profile and its logo. */
final class Profiles {
    private Profiles() {}

    static Profile read(ModelSource source, ModelFiles.Syntax syntax) {
        Node root = ModelFiles.parse(source, syntax);
        ProfileFile file = ProfileFile.read(root, source.name());
        Profile.Builder profile = Profile.builder().firm(file.firm());
        file.paper().ifPresent(profile::paper);
        file.logo().ifPresent(name -> profile.logo(logo(name.strip(), source, root)));
        return profile.build();
    }

    private static Picture logo(String name, ModelSource source, Node root) {
        Function<String, InputException> refusal =
                message -> new InputException(Lines.locate(Problem.of("logo", "", message), root, source.name()));
        Path folder = source.folder()
                .orElseThrow(() -> refusal.apply(
                        "names a file, but this profile has no folder; give the logo through Profile.Builder"));
        try {
            Path file = folder.resolve(name);
            if (!Files.isRegularFile(file)) {
                throw refusal.apply("there is no file " + file + "; give the path from the profile's own folder");
            }
            return Picture.of(file);
        } catch (IOException | InvalidPathException e) {
            throw refusal.apply("'" + name + "' cannot be read; check its name and permissions");
        }
    }
}
