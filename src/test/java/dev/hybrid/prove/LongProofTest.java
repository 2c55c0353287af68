package dev.hybrid.prove;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hybrid.BruteForce;
import dev.hybrid.Exact;
import dev.hybrid.Hybrid;
import dev.hybrid.RandomGoods;
import dev.hybrid.RandomProblems;
import dev.hybrid.Solver;
import dev.hybrid.exact.dp.MemoryLimit;
import dev.hybrid.exact.path.PathParts;
import dev.hybrid.exact.pricing.PricingParts;
import dev.hybrid.model.ProblemData;
import dev.hybrid.portfolio.Deadline;
import dev.hybrid.portfolio.PartProver;
import dev.hybrid.portfolio.Settings;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Stop;
import dev.hybrid.problem.Vehicle;
import dev.hybrid.result.Certificate;
import dev.hybrid.result.PathTree;
import dev.hybrid.result.Proof;
import dev.hybrid.result.Result;
import dev.hybrid.result.Status;
import dev.hybrid.verify.Replay;
import dev.hybrid.verify.core.InvalidCertificate;
import java.io.IOException;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LongProofTest {
    private static final int SEEDS = Integer.getInteger("hybrid.seeds", 25);

    @TempDir
    Path folder;

    /** It splits long before it would need to. */
    private static Supplier<PartProver> splitting(Problem problem) {
        return () -> (lineage, lane, othersWait) -> {
            int rounds = lineage.size() < 3 ? 1 : lineage.size();
            return new PathParts(problem.data(), MemoryLimit.standard(), new PathParts.Turn(rounds, 0, 0))
                    .work(lineage, lane, () -> lineage.size() < 5);
        };
    }

    /** It starts from a poor plan and no bound, and is cancelled after so many parts. */
    private static Result prove(Problem problem, Path work, int threads, int parts, Supplier<PartProver> provers)
            throws IOException {
        AtomicInteger left = new AtomicInteger(parts);
        Settings settings = Settings.of(Deadline.begun(0, 300), threads, 1);
        Solver poor = Hybrid.solver().threads(1).iterations(1).exact(Exact.NONE);
        return new LongProof(problem, new ProofFolder(work, problem), settings, (best, bound, open, closed) -> {})
                .run(poor, false, () -> {
                    PartProver prover = provers.get();
                    return (lineage, lane, othersWait) ->
                            left.getAndDecrement() > 0 ? prover.work(lineage, lane, othersWait) : null;
                });
    }

    private static long replay(Problem problem, Certificate certificate, long claim) throws Exception {
        return Replay.bound(problem.data(), certificate, claim, () -> true);
    }

    @Test
    void branchingOnLevelsCertifiesTheLeastLatency() throws IOException {
        int branched = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Problem problem = RandomProblems.latency(seed, 6 + seed % 3);
            Result result = prove(problem, folder.resolve("p" + seed), 1 + seed % 2, 5000, splitting(problem));
            assertThat(result.proof()).as("seed %d %s", seed, result.warnings()).isEqualTo(Proof.CERTIFIED);
            assertThat(result.objective()).as("seed %d", seed).isEqualByComparingTo(BruteForce.value(problem));
            branched += ((PathTree) result.certificate()).tree().size() > 1 ? 1 : 0;
        }
        assertThat(branched).isGreaterThan(SEEDS / 5);
    }

    @Test
    void aSmallFleetGetsItsOptimumOrHasNoPlan() throws IOException {
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomGoods goods =
                    new RandomGoods(seed, 2 + seed % 4, seed % 2 == 0 ? Objective.COST : Objective.DURATION);
            Problem problem = goods.problem;
            Result result = prove(
                    problem,
                    folder.resolve("p" + seed),
                    1,
                    5000,
                    () -> new PricingParts(problem.data(), MemoryLimit.standard()));
            long optimum = goods.optimum();
            assertThat(result.proof()).as("seed %d %s", seed, result.warnings()).isEqualTo(Proof.CERTIFIED);
            assertThat(result.objective()).isEqualTo(optimum == ProblemData.UNLIMITED ? null : problem.value(optimum));
        }
    }

    @Test
    void aFleetsPartsJoinWhetherOrNotTheirWorkerKnowsTheirParent() throws Exception {
        Random random = new Random(3);
        ProblemBuilder builder =
                Problem.builder().objective(Objective.COST).add(Stop.of("depot").at(50, 50));
        for (int stop = 0; stop < 26; stop++) {
            builder.add(Stop.of("s" + stop)
                    .at(random.nextInt(100), random.nextInt(100))
                    .demand(1 + random.nextInt(9)));
        }
        List<Vehicle> vans = new ArrayList<>();
        for (int van = 0; van < 10; van++) {
            vans.add(Vehicle.of("v" + van).capacity(van < 5 ? 17 : 31).fixedCost(van < 5 ? 90 : 200));
        }
        Problem problem = builder.fleet(vans).build();
        Supplier<PartProver> provers = () -> new PricingParts(problem.data(), MemoryLimit.standard());
        Result warm = prove(problem, folder.resolve("warm"), 1, 5000, provers);
        Result cold = prove(problem, folder.resolve("cold"), 1, 1, provers);
        assertThat(cold.proof()).isNull();
        for (int run = 0; run < 100 && cold.proof() == null; run++) {
            Result next = prove(problem, folder.resolve("cold"), 1, 1, provers);
            assertThat(next.bound()).isGreaterThanOrEqualTo(cold.bound());
            cold = next;
        }
        assertThat(List.of(warm.proof(), cold.proof())).containsOnly(Proof.CERTIFIED);
        assertThat(cold.objective()).isEqualTo(warm.objective());
    }

    @Test
    void tornFilesAreMadeAgainAndTheBoundNeverFalls() throws Exception {
        Problem problem = RandomProblems.latency(4, 14);
        Result first = prove(problem, folder, 1, 3, splitting(problem));
        assertThat(first.status()).isEqualTo(Status.FEASIBLE);
        long bound = problem.cost(first.bound(), RoundingMode.FLOOR);
        assertThat(replay(problem, first.certificate(), bound)).isEqualTo(bound);

        Path root = folder.resolve("parts/root.json.gz");
        Files.write(root, Arrays.copyOf(Files.readAllBytes(root), 40));
        assertThat(prove(problem, folder, 1, 1, splitting(problem)).bound()).isGreaterThanOrEqualTo(first.bound());
        Files.writeString(folder.resolve("result.json"), "{\"format\":1,\"sta");
        Supplier<PartProver> usual = () -> new PathParts(problem.data(), MemoryLimit.standard(), PathParts.Turn.USUAL);
        assertThat(prove(problem, folder, 2, 5000, usual).proof()).isEqualTo(Proof.CERTIFIED);
    }

    @Test
    void aForgedTreeProvesNothingFalse() throws Exception {
        Problem problem = RandomProblems.latency(4, 7);
        Problem other = RandomProblems.latency(5, 7);
        long optimum = BruteForce.optimum(problem);
        PathTree tree = (PathTree)
                prove(problem, folder.resolve("a"), 1, 5000, splitting(problem)).certificate();
        PathTree alien = (PathTree)
                prove(other, folder.resolve("b"), 1, 5000, splitting(other)).certificate();
        List<PathTree.Node> nodes = tree.tree();
        assertThat(nodes.size()).isGreaterThan(2);
        assertThat(replay(problem, tree, optimum + 1)).isLessThanOrEqualTo(optimum);
        for (int at = 0; at < nodes.size(); at++) {
            PathTree.Node node = nodes.get(at);
            List<PathTree.Node> missing = new ArrayList<>(nodes);
            missing.remove(at);
            List<PathTree.Node> doubled = new ArrayList<>(nodes);
            doubled.add(at, node);
            for (List<PathTree.Node> broken : List.of(missing, doubled)) {
                assertThatThrownBy(() -> replay(problem, new PathTree(tree.steps(), tree.scale(), broken), optimum))
                        .isInstanceOf(InvalidCertificate.class);
            }
            for (PathTree.Node forged : List.of(
                    new PathTree.Node(node.rounds(), true, node.customer(), node.level() + 1),
                    new PathTree.Node(node.rounds(), false, node.customer(), node.level() - 1),
                    new PathTree.Node(List.of(), true, node.customer(), node.level()),
                    new PathTree.Node(alien.tree().get(0).rounds(), true, node.customer(), node.level()))) {
                List<PathTree.Node> changed = new ArrayList<>(nodes);
                changed.set(at, forged);
                assertThat(replay(problem, new PathTree(tree.steps(), tree.scale(), changed), optimum + 1))
                        .isLessThanOrEqualTo(optimum);
            }
        }
    }

    @Test
    void aFolderOfAnotherProblemOrOfOtherFilesIsRefused() throws IOException {
        Problem problem = RandomProblems.latency(1, 5);
        new ProofFolder(folder.resolve("a"), problem);
        assertThatThrownBy(() -> new ProofFolder(folder.resolve("a"), RandomProblems.latency(2, 5)))
                .hasMessageContaining("another problem");
        Files.writeString(folder.resolve("result.json"), "mine");
        assertThatThrownBy(() -> new ProofFolder(folder, problem)).hasMessageContaining("no proof's folder");
        assertThat(folder.resolve("result.json")).hasContent("mine");
    }
}
