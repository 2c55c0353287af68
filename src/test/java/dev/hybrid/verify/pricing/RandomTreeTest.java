package dev.hybrid.verify.pricing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.result.PricingCertificate;
import dev.hybrid.result.PricingCertificate.Graph;
import dev.hybrid.result.PricingCertificate.Node;
import dev.hybrid.result.PricingCertificate.Prices;
import dev.hybrid.result.PricingCertificate.Split;
import dev.hybrid.result.PricingCertificate.Step;
import dev.hybrid.result.PricingCertificate.Use;
import dev.hybrid.verify.Replay;
import dev.hybrid.verify.core.InvalidCertificate;
import dev.hybrid.verify.core.UnfinishedReplay;
import dev.hybrid.verify.pricing.StepPrices.Decision;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/**
 * Trees of random splits and prices, in which each least reduced cost is as high as the relaxed routes allow. None
 * passes the optimum, and one whose leaves are all closed proves just that.
 */
class RandomTreeTest {
    private static final int SEEDS = Integer.getInteger("hybrid.seeds", 1320) / 2;

    @Test
    void noTreePassesTheOptimumAndAClosedOneReachesIt() throws InvalidCertificate, UnfinishedReplay {
        for (int seed = 0; seed < SEEDS; seed++) {
            SmallProblem small = SmallProblem.of(seed);
            Random random = new Random(new Random(seed).nextLong());
            for (long above : new long[] {1, random.nextInt(4) == 0 ? 0 : 1 + random.nextInt(200)}) {
                long claim = Math.min(SmallProblem.NONE, small.optimum + above);
                Tree tree = new Tree(new RandomSteps(small, claim, random), random);
                long bound = Replay.bound(small.data, tree.certificate(), claim, RandomSteps.patience());
                assertThat(bound).as("seed %d", seed).isLessThanOrEqualTo(small.optimum);
                if (tree.closes) {
                    boolean misses = small.data.objective().isBottleneck() && claim > small.optimum;
                    assertThat(bound).as("seed %d", seed).isEqualTo(misses ? -SmallProblem.NONE : small.optimum);
                }
            }
        }
    }

    private static final class Tree {
        private final RandomSteps steps;
        private final Random random;
        private final boolean closes;
        private final List<Node> nodes = new ArrayList<>();

        Tree(RandomSteps steps, Random random) {
            this.steps = steps;
            this.random = random;
            closes = steps.types.length == steps.wanted.problem.types().size();
        }

        PricingCertificate certificate() throws InvalidCertificate, UnfinishedReplay {
            grow(List.of(), false, random.nextInt(3));
            return new PricingCertificate(steps.wanted.scale, steps.types, nodes);
        }

        private void grow(List<Decision> given, boolean listed, int depth) throws InvalidCertificate, UnfinishedReplay {
            List<Step> taken = new ArrayList<>();
            List<Decision> decisions = new ArrayList<>(given);
            if (!listed && random.nextBoolean()) {
                taken.add(labelling(random.nextBoolean() ? Use.FIX : Use.BOUND, decisions));
            }
            boolean lists = closes && !listed && (depth == 0 || random.nextBoolean());
            if (lists) {
                taken.add(labelling(Use.LIST, decisions));
                decisions.removeIf(decision -> !decision.customers().isEmpty());
            }
            boolean reloads = steps.wanted.problem.types().stream().anyMatch(type -> type.reloads().length > 0);
            for (int left = listed || lists ? random.nextInt(3) : 0; left > 0; left--) {
                taken.add(new Step(Use.FIX, steps.prices(decisions.size(), !reloads), new int[0][], List.of()));
            }
            if (closes && depth == 0) {
                Prices prices = new Prices(steps.prices(0, false).multipliers(), new long[0], List.of(), List.of());
                taken.add(new Step(Use.CLOSE, prices, new int[0][], List.of()));
            }
            Split split = depth == 0 ? null : steps.split();
            nodes.add(new Node(taken, split));
            for (int side = 0; split != null && side < 2; side++) {
                List<Decision> more = new ArrayList<>(decisions);
                more.add(steps.side(split, side == 0));
                grow(more, listed || lists, depth - 1);
            }
        }

        private Step labelling(Use use, List<Decision> decisions) throws InvalidCertificate, UnfinishedReplay {
            Prices prices = steps.prices(decisions.size(), true);
            StepPrices rows = new StepPrices(steps.wanted, steps.groups, prices, decisions);
            boolean elementary = random.nextBoolean();
            int[][] ngSets = steps.ngSets(elementary);
            List<Graph> graphs = new ArrayList<>();
            for (VehicleGroup group : steps.groups) {
                Graph graph = steps.graph(group, !elementary);
                RelaxedGraph relaxed = new RelaxedGraph(
                        rows,
                        graphs.size(),
                        group,
                        graph,
                        ngSets,
                        group.arcs(RandomSteps.limits()),
                        RandomSteps.limits());
                long least = Math.min(0, new GroupLabels(relaxed, -1, 0, RandomSteps.limits()).least());
                graphs.add(new Graph(least, graph.grain(), graph.middle(), graph.shipments(), graph.resources()));
            }
            return new Step(use, prices, ngSets, graphs);
        }
    }
}
