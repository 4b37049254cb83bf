package io.github.aphelper;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String INTERNAL = "io.github.aphelper.internal.";
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("io.github.aphelper");
    private static final String[] CORE = packages("python text model definition parse requires help completion docs");

    /** Each package may import those before it, and no other. */
    private static final List<String> ORDER = List.of(
            "python",
            "text",
            "model",
            "definition",
            "parse",
            "requires",
            "help",
            "completion",
            "docs",
            "outcome",
            "settings",
            "host",
            "invoke",
            "output",
            "tools",
            "run",
            "shell",
            "launch",
            "spring");

    @Test
    void importsFollowTheFlowOfData() {
        for (int i = 0; i < ORDER.size() - 1; i++) {
            forbid(packages(ORDER.get(i)), packages(String.join(" ", ORDER.subList(i + 1, ORDER.size()))));
        }
        forbid(packages("parse requires help completion docs"), packages("definition"));
        forbid(packages("help"), packages("parse requires"));
    }

    @Test
    void everyInternalPackageHasItsPlace() {
        assertThat(CLASSES.stream()
                        .map(type -> type.getPackageName())
                        .filter(name -> name.startsWith(INTERNAL))
                        .distinct())
                .containsExactlyInAnyOrder(packages(String.join(" ", ORDER)));
    }

    @Test
    void theCoreKnowsNothingOfSpringOrTheTerminal() {
        forbid(CORE, "org.springframework..", "org.jline..", "tools.jackson.databind..", "io.github.aphelper");
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAnyPackage(CORE)
                .should()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .orShould()
                .accessField(System.class, "in")
                .orShould()
                .callMethod(System.class, "console")
                .check(CLASSES);
    }

    @Test
    void onlyTheLaunchEndsTheProcess() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideOutsideOfPackage(INTERNAL + "launch")
                .should()
                .callMethod(System.class, "exit", int.class)
                .check(CLASSES);
    }

    @Test
    void onlyTheShellTouchesJline() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideOutsideOfPackage(INTERNAL + "shell")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.jline..")
                .check(CLASSES);
    }

    private static void forbid(String[] from, String... to) {
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAnyPackage(from)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(to)
                .check(CLASSES);
    }

    private static String[] packages(String names) {
        return Stream.of(names.split(" ")).map(INTERNAL::concat).toArray(String[]::new);
    }
}
