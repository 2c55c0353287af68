package dev.hybrid;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.hybrid.model.Criterion;
import dev.hybrid.model.ProblemData;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.hybrid");

    private static final List<List<String>> ROWS = List.of(
            List.of("dev.hybrid.model.."),
            List.of("dev.hybrid.problem.."),
            List.of("dev.hybrid.result..", "dev.hybrid.cache.."),
            List.of("dev.hybrid.verify.core.."),
            List.of("dev.hybrid.verify.direct..", "dev.hybrid.verify.trees.."),
            List.of("dev.hybrid.verify.paths..", "dev.hybrid.verify.windows..", "dev.hybrid.verify.released.."),
            List.of("dev.hybrid.verify"),
            List.of("dev.hybrid.explain.."),
            List.of("dev.hybrid.portfolio.."),
            List.of("dev.hybrid.heuristic..", "dev.hybrid.exact.."),
            List.of("dev.hybrid.spi.."),
            List.of("dev.hybrid.engines.."),
            List.of("dev.hybrid"),
            List.of("dev.hybrid.audit.."),
            List.of("dev.hybrid.io.text.."),
            List.of(
                    "dev.hybrid.io.sheet..",
                    "dev.hybrid.io.matrix..",
                    "dev.hybrid.io.geo..",
                    "dev.hybrid.io.vroom..",
                    "dev.hybrid.roads..",
                    "dev.hybrid.io.benchmark.."),
            List.of("dev.hybrid.io.json.."),
            List.of("dev.hybrid.io.plan.."),
            List.of("dev.hybrid.io"),
            List.of("dev.hybrid.generate..", "dev.hybrid.report..", "dev.hybrid.external.."),
            List.of("dev.hybrid.request.."),
            List.of("dev.hybrid.bench..", "dev.hybrid.prove..", "dev.hybrid.server.."),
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
    void ourSearchesTakeNothingFromThePublishedMethods() {
        forbid(
                List.of("dev.hybrid.heuristic", "dev.hybrid.heuristic.latency", "dev.hybrid.heuristic.fleet"),
                List.of("dev.hybrid.heuristic.published.."));
    }

    @Test
    void theRootHoldsOnlyTheFrontDoor() {
        assertThat(topLevel().filter(type -> type.getPackageName().equals("dev.hybrid")))
                .extracting(JavaClass::getSimpleName)
                .containsExactlyInAnyOrder("Hybrid", "Solver", "Heuristic", "Exact", "ModelKind");
    }

    private static Stream<JavaClass> topLevel() {
        return CLASSES.stream()
                .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"));
    }

    @Test
    void enginesBorrowNothingFromTheVerifier() {
        forbid(List.of("dev.hybrid.heuristic..", "dev.hybrid.exact.."), List.of("dev.hybrid.verify.."));
    }

    @Test
    void enginesAndCheckersReadOnlyTheModel() {
        noClasses()
                .that()
                .resideInAnyPackage("dev.hybrid.heuristic..", "dev.hybrid.exact..", "dev.hybrid.verify.*..")
                .should()
                .dependOnClassesThat(belongToAnyOf(Problem.class, Objective.class))
                .check(CLASSES);
    }

    @Test
    void theVerifierKeepsItsOwnDefinitionOfTheObjectives() {
        noClasses()
                .that()
                .resideInAPackage("dev.hybrid.verify..")
                .should()
                .callMethod(Criterion.class, "combine", long.class, long.class)
                .orShould()
                .callMethod(Criterion.class, "legCost", ProblemData.class, int.class, int.class)
                .check(CLASSES);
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

    /** The released names of engines and models stay in the root, and only the catalogue may reach down for them. */
    private static void forbid(List<String> from, List<String> to) {
        DescribedPredicate<JavaClass> exempt = from.contains("dev.hybrid.engines..")
                ? belongToAnyOf(Heuristic.class, Exact.class, ModelKind.class)
                : DescribedPredicate.alwaysFalse();
        noClasses()
                .that()
                .resideInAnyPackage(from.toArray(String[]::new))
                .should()
                .dependOnClassesThat(
                        resideInAnyPackage(to.toArray(String[]::new)).and(not(exempt)))
                .allowEmptyShould(true)
                .check(CLASSES);
    }
}
