package org.shearline.api.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The bytes of a model and the name that messages call it by. More than 10 MB throws {@link InputException}. */
public final class ModelSource {
    private static final int MOST_MEGABYTES = 10;
    private static final int MOST_BYTES = MOST_MEGABYTES << 20;

    private final String name;
    private final byte[] bytes;
    private final @Nullable Path folder;
    private final @Nullable ModelSource walls;
    private final @Nullable ModelSource catalog;

    private ModelSource(String name, byte[] bytes, @Nullable Path folder) {
        if (bytes.length > MOST_BYTES) {
            throw new InputException(Problem.of("is larger than " + MOST_MEGABYTES
                            + " MB, the most for a model; check that it is the right file, or split it")
                    .in(name));
        }
        this.name = name;
        this.bytes = bytes;
        this.folder = folder;
        walls = null;
        catalog = null;
    }

    private ModelSource(ModelSource model, @Nullable ModelSource walls, @Nullable ModelSource catalog) {
        name = model.name;
        bytes = model.bytes;
        folder = model.folder;
        this.walls = walls;
        this.catalog = catalog;
    }

    /** Reads a file. Files that the model names are looked for beside it. */
    public static ModelSource of(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new ModelSource(
                    file.toString(),
                    in.readNBytes(MOST_BYTES + 1),
                    file.toAbsolutePath().getParent());
        }
    }

    /** A model in any supported encoding. It can name no other file. */
    public static ModelSource of(String name, byte[] bytes) {
        return new ModelSource(name, bytes.clone(), null);
    }

    /** A model as text. It can name no other file. */
    public static ModelSource of(String name, String text) {
        return new ModelSource(name, text.getBytes(StandardCharsets.UTF_8), null);
    }

    /** The same model, with the walls of a CSV schedule after its own. */
    public ModelSource withWalls(ModelSource schedule) {
        return new ModelSource(this, schedule, catalog);
    }

    /** The same model, with a CSV catalog of hold-downs in place of its own. */
    public ModelSource withCatalog(ModelSource holdDowns) {
        return new ModelSource(this, walls, holdDowns);
    }

    /** The schedule of further walls, which a format must read or refuse. */
    public Optional<ModelSource> walls() {
        return Optional.ofNullable(walls);
    }

    /** The catalog that replaces the model's own, which a format must read or refuse. */
    public Optional<ModelSource> catalog() {
        return Optional.ofNullable(catalog);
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
