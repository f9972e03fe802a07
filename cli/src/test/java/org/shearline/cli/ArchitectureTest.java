package org.shearline.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String API = "org.shearline.api..";
    private static final String ENGINE = "org.shearline.engine..";
    private static final String REPORT = "org.shearline.report..";
    private static final String JDK = "java..";

    /** Annotations that are needed only to compile. */
    private static final String NULLNESS = "org.jspecify.annotations..";

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.shearline");

    private static void usesOnly(String module, String... others) {
        String[] allowed = Stream.concat(Stream.of(module, JDK, NULLNESS), Arrays.stream(others))
                .toArray(String[]::new);
        classes()
                .that()
                .resideInAPackage(module)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(allowed)
                .check(PRODUCT);
    }

    @Test
    void engineAndReportNeverImportEachOther() {
        noClasses()
                .that()
                .resideInAPackage(ENGINE)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(REPORT)
                .check(PRODUCT);
        noClasses()
                .that()
                .resideInAPackage(REPORT)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(ENGINE)
                .check(PRODUCT);
    }

    @Test
    void theCommandUsesOnlyTheApi() {
        usesOnly("org.shearline.cli..", API, "picocli..");
    }

    @Test
    void theApiUsesOnlyTheJdk() {
        usesOnly(API, "com.google.auto.value..");
    }

    @Test
    void theTableOfKeysStandsAlone() {
        usesOnly("org.shearline.engine.io.schema..", API);
    }

    @Test
    void packagesAreFreeOfCycles() {
        slices().matching("org.shearline.(**)").should().beFreeOfCycles().check(PRODUCT);
    }
}
