package dev.hybrid.verify.released;

import dev.hybrid.result.Certificate;
import dev.hybrid.verify.Forger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Changed copies of the kinds of certificate that only earlier releases write. */
public final class Forgeries {
    private Forgeries() {}

    public static Certificate of(Certificate genuine, Forger forger) {
        if (genuine instanceof Certificate.Routes routes) {
            return routes(routes, forger);
        }
        return genuine instanceof Certificate.Cuts cuts
                ? cuts(cuts, forger)
                : fleet((Certificate.MixedFleet) genuine, forger);
    }

    private static Certificate routes(Certificate.Routes genuine, Forger forger) {
        Random random = forger.random();
        List<Certificate.Round> rounds = forger.rounds(List.of(genuine.round()));
        List<Certificate.Node> tree = new ArrayList<>(genuine.tree());
        while (random.nextBoolean()) {
            boolean leaf = random.nextBoolean();
            tree.add(
                    random.nextInt(tree.size() + 1),
                    new Certificate.Node(
                            numbers(genuine.round().multipliers(), forger),
                            leaf ? 0 : random.nextInt(forger.stops()),
                            leaf ? 0 : random.nextInt(forger.stops())));
        }
        tree.removeIf(node -> random.nextInt(8) == 0);
        return new Certificate.Routes(
                forger.scale(genuine.scale()),
                random.nextBoolean(),
                rounds.isEmpty() ? genuine.round() : rounds.get(0),
                tree);
    }

    private static Certificate cuts(Certificate.Cuts genuine, Forger forger) {
        List<Certificate.Branch> tree = new ArrayList<>(genuine.tree());
        int at = forger.random().nextInt(tree.size());
        Certificate.Branch branch = tree.get(at);
        List<Certificate.Step> steps = new ArrayList<>();
        for (Certificate.Step step : branch.steps()) {
            Certificate.Prices prices = step.prices();
            Certificate.Prices changed = new Certificate.Prices(
                    numbers(prices.multipliers(), forger),
                    numbers(prices.decisions(), forger),
                    prices.capacityCuts(),
                    prices.subsetRows());
            steps.add(forger.random().nextBoolean() ? step : new Certificate.Step(step.use(), changed, step.labels()));
        }
        tree.set(at, new Certificate.Branch(steps, branch.stops(), branch.most()));
        return new Certificate.Cuts(forger.scale(genuine.scale()), tree);
    }

    private static Certificate fleet(Certificate.MixedFleet genuine, Forger forger) {
        List<Certificate.Usage> tree = genuine.tree().stream()
                .map(node -> new Certificate.Usage(numbers(node.multipliers(), forger), node.vehicle(), node.most()))
                .toList();
        return new Certificate.MixedFleet(forger.scale(genuine.scale()), genuine.ngSets(), tree, genuine.closing());
    }

    /** Changes one of them on average. */
    private static long[] numbers(long[] genuine, Forger forger) {
        return Arrays.stream(genuine)
                .map(value -> forger.random().nextInt(genuine.length) > 0 ? value : forger.number(value))
                .toArray();
    }
}
