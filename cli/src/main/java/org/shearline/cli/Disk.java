package org.shearline.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.shearline.api.input.InputException;
import org.shearline.api.input.ModelSource;
import org.shearline.api.input.Problem;

/** Reads and writes the user's files. What goes wrong is an input error that names the file. */
final class Disk {
    private static final int SMALL = 1 << 20;

    /** What goes into a file. */
    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private Disk() {}

    /** Makes something of a file. */
    interface Reader<T> {
        T read(Path file) throws IOException;
    }

    static ModelSource read(Path file) {
        if (Files.notExists(file)) {
            throw refusal(file, "no such file; check the name, or start a model with 'shearline init'");
        }
        return read(file, ModelSource::of);
    }

    static <T> T read(Path file, Reader<T> reader) {
        if (Files.isDirectory(file)) {
            throw refusal(file, "is a folder; give a file");
        }
        try {
            return reader.read(file);
        } catch (NoSuchFileException e) {
            throw refusal(file, "no such file; check the name");
        } catch (IOException e) {
            throw refusal(file, "cannot be read: " + reason(e));
        }
    }

    /** A key or a certificate. */
    static byte[] readSmall(Path file) {
        return read(file, path -> {
            try (InputStream in = Files.newInputStream(path)) {
                byte[] bytes = in.readNBytes(SMALL + 1);
                if (bytes.length > SMALL) {
                    throw refusal(file, "is larger than 1 MB; check that it is the right file");
                }
                return bytes;
            }
        });
    }

    static void makeFolder(Path folder) {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw refusal(folder, "cannot be made a folder: " + reason(e) + "; give another name");
        }
    }

    /** Refuses to write over a file that is being read, such as a key. */
    static void requireApart(Path output, @Nullable Path input) {
        if (input != null && Files.exists(input) && isSame(output, input)) {
            throw refusal(output, "is one of the inputs; give the output another name with -o");
        }
    }

    /** Refuses a place where a file cannot or must not be put. */
    static void requireWritable(Path file) {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw refusal(file, "is a folder or a device; give the name of a file");
        }
        if (Files.exists(file) && !Files.isWritable(file)) {
            throw refusal(file, "is read-only; give another name");
        }
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder)) {
            throw refusal(file, "its folder does not exist; create it, or give another name");
        }
    }

    static boolean isSame(Path file, Path other) {
        try {
            return Files.exists(file) && Files.isSameFile(file, other);
        } catch (IOException e) {
            throw refusal(file, "cannot be read: " + reason(e));
        }
    }

    /** Puts the whole content in place in one step, or changes nothing. A link is followed and stays a link. */
    static void write(Path file, byte[] content) {
        write(file, out -> out.write(content));
    }

    /** As {@link #write(Path, byte[])}, for what is too long to copy. */
    static void write(Path file, Content content) {
        try {
            Path target = Files.exists(file) ? file.toRealPath() : file;
            // Files.createTempFile would leave the report readable by its owner alone.
            Path draft = target.resolveSibling(
                    ".shearline-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
            draft.toFile().deleteOnExit();
            try {
                try (FileChannel channel =
                        FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                    content.writeTo(Channels.newOutputStream(channel));
                    channel.force(true);
                }
                keepPermissions(target, draft);
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw refusal(
                    file,
                    "cannot be written: " + reason(e)
                            + "; make room on the disk, close the file if it is open, or give another name");
        }
    }

    private static void keepPermissions(Path old, Path draft) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
        if (view != null && Files.exists(old)) {
            Set<PosixFilePermission> wanted = Files.getPosixFilePermissions(old);
            // Some network drives refuse any change of permissions, so ask only for a real one.
            if (!wanted.equals(view.readAttributes().permissions())) {
                view.setPermissions(wanted);
            }
        }
    }

    private static String reason(IOException e) {
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
        return Objects.requireNonNullElse(reason, "the system refused");
    }

    static InputException refusal(Path file, String message) {
        return new InputException(Problem.of(message).in(file.toString()));
    }
}
