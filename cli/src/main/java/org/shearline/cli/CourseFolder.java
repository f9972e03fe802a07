package org.shearline.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The files of a course. They are written aside, and put in place only once all of them could be made. */
final class CourseFolder implements AutoCloseable {
    static final String SHEETS = "sheets";
    static final String KEY = "key";

    /** What an earlier run may have left. A sheet that outlived its key would be marked against the wrong answers. */
    private static final Pattern OWN = Pattern.compile("workbook\\.(pdf|html)|sheets/variant-\\d+\\.(pdf|html)"
            + "|key/(answer-key\\.(pdf|html)|answers\\.csv|variant-\\d+-exercise-\\d+\\.yaml)");

    private final Path folder;
    private final List<Path> made = new ArrayList<>();
    private final Path staging;
    private final Map<String, Path> drafts = new LinkedHashMap<>();

    CourseFolder(Path folder) {
        this.folder = folder;
        make(folder);
        try {
            staging = Files.createTempDirectory(folder, ".shearline-");
        } catch (IOException e) {
            throw Disk.refusal(folder, "cannot be written in; check its permissions, or give another folder");
        }
        staging.toFile().deleteOnExit();
    }

    private void make(Path wanted) {
        for (Path missing = wanted.toAbsolutePath();
                missing != null && Files.notExists(missing);
                missing = missing.getParent()) {
            made.add(missing);
        }
        Disk.makeFolder(wanted);
    }

    /** Holds a file's content under its name within the folder. */
    void add(String name, byte[] content) {
        Path draft = staging.resolve(Integer.toString(drafts.size()));
        draft.toFile().deleteOnExit();
        drafts.put(name, draft);
        try {
            Files.write(draft, content);
        } catch (IOException e) {
            throw Disk.refusal(
                    folder.resolve(name), "cannot be written; make room on the disk, or give another folder");
        }
    }

    /** Puts every file in place of those of an earlier run, or changes nothing. Other files are left alone. */
    void commit() {
        for (String name : drafts.keySet()) {
            Path file = folder.resolve(name);
            make(Objects.requireNonNull(file.getParent()));
            Disk.requireWritable(file);
        }
        Deque<Move> done = new ArrayDeque<>();
        List<Move> moves = new ArrayList<>();
        for (Path old : earlier()) {
            moves.add(new Move(old, staging.resolve("old-" + moves.size())));
        }
        drafts.forEach((name, draft) -> moves.add(new Move(draft, folder.resolve(name))));
        for (Move move : moves) {
            if (!move.run()) {
                done.forEach(made -> new Move(made.to(), made.from()).run());
                throw Disk.refusal(
                        move.from().startsWith(staging) ? move.to() : move.from(),
                        "cannot be replaced; close it if it is open, or give another folder");
            }
            done.push(move);
        }
        made.clear();
    }

    private record Move(Path from, Path to) {
        boolean run() {
            try {
                Files.move(from, to, StandardCopyOption.REPLACE_EXISTING);
                return true;
            } catch (IOException e) {
                return false;
            }
        }
    }

    private List<Path> earlier() {
        return Stream.of("", SHEETS + "/", KEY + "/")
                .flatMap(part -> names(folder.resolve(part)).map(part::concat))
                .filter(name -> OWN.matcher(name).matches())
                .map(folder::resolve)
                .filter(file -> !Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS))
                .toList();
    }

    private static Stream<String> names(Path within) {
        return Stream.ofNullable(within.toFile().list()).flatMap(Arrays::stream);
    }

    /** Removes the drafts, and any folder that was made for a run that did not finish. */
    @Override
    public void close() {
        Stream.of(
                        names(staging).map(staging::resolve),
                        Stream.of(staging),
                        made.stream().sorted(Comparator.reverseOrder()))
                .flatMap(Function.identity())
                .forEach(path -> path.toFile().delete());
    }
}
