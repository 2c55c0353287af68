package dev.hybrid.exact.solver;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.Loader;
import com.google.ortools.init.OrToolsVersion;
import com.google.ortools.modelbuilder.ModelBuilder;
import com.google.ortools.modelbuilder.ModelSolver;
import dev.hybrid.BruteForce;
import dev.hybrid.ModelKind;
import dev.hybrid.RandomProblems;
import dev.hybrid.engines.Models;
import dev.hybrid.exact.ArcFilter;
import dev.hybrid.exact.model.Formulation;
import dev.hybrid.exact.model.ModelWriter;
import dev.hybrid.model.ProblemData;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.verify.Scorer;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the solvers in this process, which makes many problems affordable. */
class BackendTest {
    /** Keeps the last solution and the highest bound. */
    static final class Notes implements SolverListener {
        long[] values;
        long bound = Long.MIN_VALUE;

        @Override
        public void solution(long[] found) {
            values = found;
        }

        @Override
        public void bound(long found) {
            bound = Math.max(bound, found);
        }

        @Override
        public void infeasible() {
            bound = ProblemData.UNLIMITED;
        }
    }

    @BeforeAll
    static void load() {
        Loader.loadNativeLibraries();
    }

    static Stream<Arguments> pairs() {
        return Arrays.stream(Backend.values())
                .flatMap(backend -> Stream.of(ModelKind.FI, ModelKind.FI_PLUS, ModelKind.NS, ModelKind.LAYERED)
                        .map(kind -> Arguments.of(backend, kind)));
    }

    @ParameterizedTest
    @MethodSource("pairs")
    void everyModelOnEverySolverAgreesWithBruteForce(Backend backend, ModelKind kind) {
        for (int seed = 0; seed < 20; seed++) {
            Problem problem = RandomProblems.latency(seed, 1 + seed % 5);
            Formulation formulation = Models.export(problem.data(), kind, ArcFilter.ALL);
            Plan asListed = Plan.of(IntStream.range(1, problem.data().end()).toArray());
            long[] hint = seed % 2 == 0 ? new long[0] : formulation.encode(asListed);
            Notes notes = new Notes();
            backend.solve(new Job(backend, formulation.model(), hint, 100, 1 + seed % 3 / 2, seed), notes);
            long optimum = BruteForce.optimum(problem);
            assertThat(notes.bound).as("seed %d", seed).isEqualTo(optimum);
            assertThat(Scorer.score(problem, formulation.decode(notes.values)).cost())
                    .isEqualTo(optimum);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"FI", "FI_PLUS", "NS", "LAYERED"})
    void anotherReaderFindsTheOptimumInTheExportedFile(ModelKind kind) throws IOException {
        for (int seed = 0; seed < 6; seed++) {
            Problem problem = RandomProblems.latency(seed, 4);
            StringWriter text = new StringWriter();
            new ModelWriter(Models.export(problem.data(), kind, ArcFilter.ALL).model(), problem.valueUnit(), text)
                    .mps();
            ModelBuilder imported = new ModelBuilder();
            assertThat(imported.importFromMpsString(text.toString())).isTrue();
            ModelSolver solver = new ModelSolver("scip");
            solver.solve(imported);
            assertThat(solver.getObjectiveValue())
                    .isCloseTo(problem.value(BruteForce.optimum(problem)).doubleValue(), Offset.offset(1e-6));
        }
    }

    @Test
    void aFloatingBoundNeverRoundsUpPastTheTruth() {
        Notes notes = new Notes();
        notes.floatingBound(100.0000001, 1);
        assertThat(notes.bound).isEqualTo(100);
        notes.floatingBound(100.5, 3);
        assertThat(notes.bound).isEqualTo(303);
        notes.floatingBound(1e12, 1);
        assertThat(notes.bound).isLessThan(1_000_000_000_000L);
    }

    @Test
    void theCacheIsNamedAfterTheLibraryInUse() {
        assertThat(OrToolsVersion.getVersionString()).isEqualTo(NativeLibraries.VERSION);
    }
}
