package dev.hybrid;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.hybrid");

    private static final List<List<String>> ROWS = List.of(
            List.of("dev.hybrid.problem.."),
            List.of("dev.hybrid.result.."),
            List.of("dev.hybrid.verify.."),
            List.of("dev.hybrid.portfolio.."),
            List.of("dev.hybrid.heuristic..", "dev.hybrid.exact.."),
            List.of("dev.hybrid"),
            List.of("dev.hybrid.io..", "dev.hybrid.report.."),
            List.of("dev.hybrid.bench.."),
            List.of("dev.hybrid.cli.."));

    @Test
    void aPackageImportsOnlyFromTheRowsAboveIt() {
        for (int row = 0; row + 1 < ROWS.size(); row++) {
            forbid(
                    ROWS.get(row),
                    ROWS.subList(row + 1, ROWS.size()).stream()
                            .flatMap(List::stream)
                            .toList());
        }
    }

    @Test
    void heuristicsAndExactEnginesShareNoCode() {
        forbid(List.of("dev.hybrid.heuristic.."), List.of("dev.hybrid.exact.."));
        forbid(List.of("dev.hybrid.exact.."), List.of("dev.hybrid.heuristic.."));
    }

    @Test
    void enginesBorrowNothingFromTheVerifier() {
        forbid(ROWS.get(4), List.of("dev.hybrid.verify.."));
    }

    @Test
    void onlyTheCommandAndTheChildProcessTouchTheConsoleOrExit() {
        noClasses()
                .that()
                .resideOutsideOfPackages("dev.hybrid.cli..", "dev.hybrid.exact.solver..")
                .should()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .check(CLASSES);
    }

    private static void forbid(List<String> from, List<String> to) {
        noClasses()
                .that()
                .resideInAnyPackage(from.toArray(String[]::new))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(to.toArray(String[]::new))
                .allowEmptyShould(true)
                .check(CLASSES);
    }
}
