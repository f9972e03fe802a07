package org.shearline.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** An installed Java. */
record Jdk(Path home) {
    static final Jdk CURRENT = new Jdk(Path.of(System.getProperty("java.home")));

    /** Looks where package managers and installers put Java. */
    static Optional<Jdk> find(int release) throws IOException {
        if (Runtime.version().feature() == release) {
            return Optional.of(CURRENT);
        }
        String user = System.getProperty("user.home");
        List<Path> homes = new ArrayList<>();
        for (String place : List.of(
                "/usr/lib/jvm",
                "/Library/Java/JavaVirtualMachines",
                "C:/Program Files/Java",
                "C:/Program Files/Eclipse Adoptium",
                user + "/.jdks",
                user + "/.sdkman/candidates/java")) {
            if (Files.isDirectory(Path.of(place))) {
                try (Stream<Path> folders = Files.list(Path.of(place))) {
                    folders.forEach(folder -> homes.addAll(List.of(folder, folder.resolve("Contents/Home"))));
                }
            }
        }
        Pattern version = Pattern.compile("JAVA_VERSION=\"" + release + "\\b");
        for (Path home : homes) {
            Path file = home.resolve("release");
            if (Files.exists(file) && version.matcher(Files.readString(file)).find()) {
                return Optional.of(new Jdk(home));
            }
        }
        return Optional.empty();
    }

    /** Compiles every source under a folder. */
    static void compile(Path sources, Path classes, String... options) throws IOException {
        List<String> arguments = new ArrayList<>(List.of("--release", "17", "-proc:none", "-d", classes.toString()));
        arguments.addAll(List.of(options));
        Built.files(sources, ".java").forEach(source -> arguments.add(source.toString()));
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        int code = ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments.toArray(String[]::new));
        assertThat(code).as(messages.toString(StandardCharsets.UTF_8)).isZero();
    }

    Run java(Path folder, Object... arguments) throws IOException {
        Stream<Object> java = Stream.of(home.resolve("bin/java"), "-XX:TieredStopAtLevel=1", "-Duser.language=en");
        return new Run(
                folder, Map.of(), Stream.concat(java, Arrays.stream(arguments)).toArray());
    }
}
