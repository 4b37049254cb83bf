package io.github.aphelper;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String API = "io.github.aphelper";
    private static final String INTERNAL = API + ".internal.";
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages(API);

    /** Each may import those before it, and no other. */
    private static final List<String> WINGS = List.of("core", "terminal", "run", "command", "support", "entry");

    @Test
    void everyInternalClassIsInAWing() {
        classes()
                .that()
                .resideInAPackage(INTERNAL + ".")
                .and()
                .doNotHaveSimpleName("package-info")
                .should()
                .resideInAnyPackage(packages(WINGS))
                .check(CLASSES);
    }

    @Test
    void aWingImportsOnlyThoseBeforeIt() {
        for (int i = 1; i < WINGS.size(); i++) {
            forbid(WINGS.subList(0, i), packages(WINGS.subList(i, WINGS.size())));
        }
    }

    @Test
    void noTwoInternalPackagesImportEachOther() {
        SlicesRuleDefinition.slices()
                .matching(INTERNAL + "(**)")
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
    }

    @Test
    void theCoreWorksFromTheModelAlone() {
        forbid(
                List.of("core.parse", "core.help", "core.completion", "core.docs", "core.lint"),
                INTERNAL + "core.definition");
        forbid(List.of("core.help"), INTERNAL + "core.parse");
    }

    @Test
    void theCoreTheTerminalAndARunKnowNothingOfSpring() {
        forbid(List.of("core", "terminal", "run"), "org.springframework..", "tools.jackson.databind..");
        forbid(List.of("core"), API + ".autoconfigure");
    }

    @Test
    void jlineAndSpringShellAreLoadedOnlyByTheirOwnWaysIn() {
        forbid(
                List.of(
                        "core",
                        "command",
                        "entry.plan",
                        "entry.early",
                        "entry.config",
                        "entry.service",
                        "entry.hold",
                        "run",
                        "support",
                        "entry.launch"),
                "org.jline..",
                "org.springframework.shell..");
        forbid(List.of("terminal"), "org.jline.reader..", "org.jline.terminal..");
    }

    @Test
    void thePlanIsComputedWithoutSpringOrInputAndOutput() {
        forbid(List.of("entry.plan"), "org.springframework..", "java.io..", "java.nio..", INTERNAL + "terminal..");
    }

    @Test
    void noPackageOfEntryHasMoreThanTwentyFiles() {
        Map<String, Long> files = CLASSES.stream()
                .filter(type -> type.getPackageName().startsWith(INTERNAL + "entry") && type.isTopLevelClass())
                .collect(Collectors.groupingBy(type -> type.getPackageName(), Collectors.counting()));
        assertThat(files)
                .isNotEmpty()
                .allSatisfy((name, count) -> assertThat(count).as(name).isLessThanOrEqualTo(20));
    }

    @Test
    void nothingBelowEntryReadsTheProcess() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(List.of("core", "terminal", "run", "command", "support")))
                .and()
                .doNotHaveSimpleName("SystemStreams")
                .should()
                .accessField(System.class, "in")
                .orShould()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .orShould()
                .callMethod(System.class, "getenv")
                .orShould()
                .callMethod(System.class, "getenv", String.class)
                .check(CLASSES);
        noClasses()
                .that()
                .resideInAnyPackage(packages(List.of("core", "command")))
                .should()
                .callMethod(System.class, "console")
                .check(CLASSES);
    }

    @Test
    void onlyWhatMainCallsEndsTheProcess() {
        noClasses()
                .that()
                .resideOutsideOfPackages(
                        INTERNAL + "entry.early..", INTERNAL + "entry.launch..", INTERNAL + "entry.launcher..")
                .should()
                .callMethod(System.class, "exit", int.class)
                .check(CLASSES);
    }

    @Test
    void onlyItsOwnPackageKnowsAnotherProject() {
        forbid(
                List.of("command", "support.tx", "support.async"),
                "org.springframework.batch..",
                "org.springframework.jdbc..",
                "org.springframework.orm..",
                "org.springframework.integration..",
                "io.micrometer..");
        forbid(List.of("command"), "org.springframework.transaction..");
    }

    @Test
    void noPublicSignatureNamesAnInternalType() {
        assertThat(PublicApi.LINES).isNotEmpty().noneMatch(line -> line.contains(INTERNAL));
    }

    private static void forbid(List<String> from, String... to) {
        noClasses()
                .that()
                .resideInAnyPackage(packages(from))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(to)
                .check(CLASSES);
    }

    private static String[] packages(List<String> names) {
        return names.stream().map(name -> INTERNAL + name + "..").toArray(String[]::new);
    }
}
