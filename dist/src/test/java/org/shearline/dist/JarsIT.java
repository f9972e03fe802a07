package org.shearline.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** What is in the jars, and under which licenses. */
class JarsIT {
    private static final String SERVICES = "META-INF/services/";
    private static final Pattern LICENSES = Pattern.compile("(?s)<licenses>.*?</licenses>");
    private static final Pattern GPL = Pattern.compile("(?i)\\bA?GPL|Affero|(?<!(Lesser|Library) )General Public");

    private static List<String> entries(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream()
                    .filter(entry -> !entry.isDirectory())
                    .map(ZipEntry::getName)
                    .toList();
        }
    }

    private static String text(Path jar, String name) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            ZipEntry entry = Objects.requireNonNull(zip.getEntry(name), jar + " lacks " + name);
            return new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static Set<String> services(Path jar) throws IOException {
        Set<String> services = new TreeSet<>();
        for (String name : entries(jar)) {
            if (name.startsWith(SERVICES + "org.shearline.api.")) {
                text(jar, name)
                        .lines()
                        .filter(line -> !line.isBlank() && !line.startsWith("#"))
                        .forEach(line -> services.add(name.substring(SERVICES.length()) + " " + line.strip()));
            }
        }
        return services;
    }

    /** A library that is added without a relocation in plugin/pom.xml fails here. */
    @Test
    void thePluginJarSharesNoNameWithAHostOrTheApi() throws IOException {
        List<String> strays = entries(Built.PLUGIN).stream()
                .map(name -> name.replaceFirst("^META-INF/(versions/\\d+|services)/", ""))
                .filter(name -> !name.matches("META-INF/.*|org.shearline.(engine|report|shaded)\\b.*"))
                .filter(name -> !name.startsWith("org.shearline.api.spi."))
                .limit(20)
                .toList();
        assertThat(strays).isEmpty();
    }

    @Test
    void theClassPathAndTheModulePathHaveTheSameProviders() throws IOException {
        Set<String> declared = new TreeSet<>();
        Set<String> listed = new TreeSet<>();
        for (String module : List.of("engine", "report")) {
            Path jar = Built.PLAIN.resolve("shearline-" + module + ".jar");
            listed.addAll(services(jar));
            for (ModuleDescriptor.Provides provides : descriptor(jar).provides()) {
                assertThat(descriptor(Built.API).uses()).contains(provides.service());
                provides.providers().forEach(provider -> declared.add(provides.service() + " " + provider));
            }
        }
        assertThat(listed).isNotEmpty().isEqualTo(declared);
        assertThat(services(Built.PLUGIN)).isEqualTo(declared);
        assertThat(services(Built.COMMAND)).isEqualTo(declared);
    }

    private static ModuleDescriptor descriptor(Path jar) {
        return ModuleFinder.of(jar).findAll().iterator().next().descriptor();
    }

    @Test
    void onlyTheFirmsJarRegistersItsPlugin() throws IOException {
        assertThat(services(Built.SAMPLE)).isEmpty();
        assertThat(services(Built.FIRM))
                .containsExactly(
                        "org.shearline.api.spi.CheckProvider org.shearline.sample.firm.WindDeflectionCheck",
                        "org.shearline.api.spi.TemplateProvider org.shearline.sample.firm.FirmTemplates");
        assertThat(entries(Built.FIRM)).contains("org/shearline/sample/firm/footer.ftlx");
    }

    @Test
    void theNoticeListsEveryLibraryAndTheJarsHoldItsLicense() throws IOException {
        String notice = Files.readString(Built.ROOT.resolve("THIRD-PARTY.md"));
        assertThat(Built.files(Built.PLAIN, ".jar"))
                .map(jar -> jar.getFileName().toString().replace(".jar", ""))
                .filteredOn(name -> !name.startsWith("shearline-"))
                .isNotEmpty()
                .allSatisfy(name -> assertThat(notice).contains("`" + name + "`"));
        List<String> texts = Pattern.compile("`(\\S+/\\S+)`")
                .matcher(notice)
                .results()
                .map(match -> match.group(1))
                .toList();
        for (Path jar : List.of(Built.PLUGIN, Built.COMMAND)) {
            assertThat(text(jar, "META-INF/THIRD-PARTY.md")).isEqualTo(notice);
            assertThat(text(jar, "META-INF/LICENSE")).contains("Apache License");
            for (String name : texts) {
                assertThat(text(jar, name)).isNotBlank();
            }
        }
    }

    @Test
    void noLibraryDeclaresTheGplOrTheAgpl() throws IOException {
        List<String> declared = new ArrayList<>();
        for (Path pom : Built.files(Built.POMS, ".pom")) {
            LICENSES.matcher(Files.readString(pom, StandardCharsets.ISO_8859_1))
                    .results()
                    .forEach(match -> declared.add(pom.getFileName() + ": " + match.group()));
        }
        // OpenPDF declares its licenses only in its parent.
        assertThat(declared)
                .anyMatch(licenses -> licenses.contains("Mozilla Public License"))
                .noneMatch(GPL.asPredicate());
    }
}
