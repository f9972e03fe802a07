package org.shearline.api.input;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The bytes of a model and the name that messages call it by. */
public final class ModelSource {
    private final String name;
    private final byte[] bytes;
    private final @Nullable Path folder;

    private ModelSource(String name, byte[] bytes, @Nullable Path folder) {
        this.name = name;
        this.bytes = bytes;
        this.folder = folder;
    }

    /** Reads a file. Files that the model names are looked for beside it. */
    public static ModelSource of(Path file) throws IOException {
        return new ModelSource(
                file.toString(), Files.readAllBytes(file), file.toAbsolutePath().getParent());
    }

    /** A model in any supported encoding. It can name no other file. */
    public static ModelSource of(String name, byte[] bytes) {
        return new ModelSource(name, bytes.clone(), null);
    }

    /** A model as text. It can name no other file. */
    public static ModelSource of(String name, String text) {
        return new ModelSource(name, text.getBytes(StandardCharsets.UTF_8), null);
    }

    /** The file name, or what stands for one. */
    public String name() {
        return name;
    }

    /** A copy of the content. */
    public byte[] bytes() {
        return bytes.clone();
    }

    /** The folder of the file, if the model came from one. */
    public Optional<Path> folder() {
        return Optional.ofNullable(folder);
    }
}
