package dev.hybrid.verify.pricing;

import dev.hybrid.model.ProblemData;
import dev.hybrid.result.PricingCertificate.CapacityCut;
import dev.hybrid.result.PricingCertificate.Graph;
import dev.hybrid.result.PricingCertificate.Prices;
import dev.hybrid.result.PricingCertificate.Resource;
import dev.hybrid.result.PricingCertificate.Split;
import dev.hybrid.result.PricingCertificate.SubsetRow;
import dev.hybrid.verify.core.InvalidCertificate;
import dev.hybrid.verify.core.ReplayLimits;
import dev.hybrid.verify.pricing.StepPrices.Decision;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Draws the parts of steps that are well formed, and that no engine would write. */
final class RandomSteps {
    final WantedPlans wanted;
    final int[][] types;
    final List<VehicleGroup> groups = new ArrayList<>();
    private final ProblemData problem;
    private final Random random;
    /** About a customer's share of a route's scaled cost. */
    private final long share;

    RandomSteps(SmallProblem small, long claim, Random random) throws InvalidCertificate {
        this.random = random;
        problem = small.data;
        boolean counts = problem.objective().isBottleneck();
        wanted = new WantedPlans(problem, (counts ? 8 : 1) + random.nextInt(3), claim);
        double cost = small.routes.stream()
                .mapToDouble(route -> Math.abs((double) route.cost()) / route.stops().length)
                .average()
                .orElse(1);
        share = 2 + wanted.scale * (counts ? 1 : (long) cost);
        List<int[]> joined = new ArrayList<>();
        for (int first = 0; first < problem.types().size(); first += joined.get(joined.size() - 1).length) {
            int last = random.nextInt(4) == 0 ? problem.types().size() : first + 1;
            joined.add(IntStream.range(first, last).toArray());
        }
        Collections.shuffle(joined, random);
        types = joined.toArray(int[][]::new);
        for (int[] group : types) {
            groups.add(new VehicleGroup(
                    wanted, IntStream.of(group).mapToObj(problem.types()::get).toList()));
        }
    }

    /** Ample for these problems, but an endless loop runs out of it. */
    static BooleanSupplier patience() {
        int[] asked = {0};
        return () -> asked[0]++ < 30_000;
    }

    static ReplayLimits limits() {
        return new ReplayLimits(patience());
    }

    int[] stops() {
        return IntStream.range(1, problem.end())
                .filter(stop -> random.nextInt(5) < 3)
                .toArray();
    }

    Split split() {
        return new Split(
                random.nextInt(-1, groups.size()), random.nextBoolean() ? stops() : new int[0], random.nextInt(3));
    }

    Decision side(Split split, boolean first) throws InvalidCertificate {
        return new Decision(
                split.group(), wanted.customers(split.stops()), first ? -1 : 1, split.most() + (first ? 0L : 1L));
    }

    private long price() {
        return random.nextInt(3) == 0 ? 0 : random.nextLong(share);
    }

    /** Half of them have nothing but multipliers. Some have enough subset rows to need a second word. */
    Prices prices(int decisions, boolean cuts) {
        boolean plain = random.nextBoolean();
        List<SubsetRow> rows = new ArrayList<>(
                Collections.nCopies(plain || random.nextBoolean() ? 0 : 63, new SubsetRow(new int[0], new int[0], 1)));
        rows.addAll(Stream.generate(() -> new SubsetRow(stops(), stops(), price()))
                .limit(plain ? 0 : random.nextInt(5))
                .toList());
        long offset = problem.objective().earnsPrizes() ? share : 0;
        return new Prices(
                random.longs(problem.end(), -share / 2 - offset, 3 * share - offset)
                        .toArray(),
                LongStream.generate(() -> plain ? 0 : price()).limit(decisions).toArray(),
                Stream.generate(this::capacityCut)
                        .limit(plain || !cuts ? 0 : random.nextInt(3))
                        .toList(),
                rows);
    }

    private CapacityCut capacityCut() {
        int[] stops = stops();
        int resource = random.nextInt(3) == 0
                ? VehicleGroup.STOPS
                : VehicleGroup.LOADS + random.nextInt(2 * problem.dimensions());
        long need = IntStream.of(stops)
                .filter(wanted::requires)
                .mapToLong(stop -> groups.get(0).use(resource, stop))
                .sum();
        long unit = 1 + random.nextInt(8);
        return new CapacityCut(stops, resource, unit, (int) ((need + unit - 1) / unit), price());
    }

    /** Either each set holds all customers, its own stop too, or the graphs count stops. So no path is endless. */
    int[][] ngSets(boolean whole) {
        return Stream.generate(() -> whole ? IntStream.range(1, problem.end()).toArray() : stops())
                .limit(problem.places())
                .toArray(int[][]::new);
    }

    /** Resources may repeat. The least reduced cost is left at 0. */
    Graph graph(VehicleGroup group, boolean countsStops) {
        List<Resource> resources = new ArrayList<>();
        random.ints(random.nextInt(7), 0, group.resources())
                .filter(number -> group.limit(number) < ProblemData.UNLIMITED)
                .limit(4)
                .forEach(number -> resources.add(new Resource(
                        number, grain(), random.nextInt(4) > 0, random.nextInt(3) == 0 ? random.nextInt(4) : 0)));
        if (countsStops || resources.stream().noneMatch(Resource::tracked)) {
            resources.add(random.nextInt(resources.size() + 1), new Resource(VehicleGroup.STOPS, 1, true, 0));
        }
        long grain = grain();
        long middle =
                random.nextInt(3) == 0 ? random.nextInt(-1, 8) : random.nextLong(Math.max(1, group.latest / grain));
        return new Graph(0, grain, middle, random.nextBoolean(), resources);
    }

    private long grain() {
        return random.nextInt(3) > 0 ? 1 : 2 + random.nextInt(12);
    }

    /** What the rows add to the reduced cost of a route, as docs/pricing.md says. Subset rows forget nothing. */
    long rows(Prices prices, List<Decision> decisions, int group, int[] route, boolean listed) {
        long sum = -IntStream.of(route)
                .filter(problem::isCustomer)
                .mapToLong(stop -> prices.multipliers()[stop])
                .sum();
        for (int at = 0; at < decisions.size(); at++) {
            Decision decision = decisions.get(at);
            int[] stops = decision.customers().stream().toArray();
            long count = stops.length == 0 ? 1 : entries(route, stops, listed);
            sum -= decision.group() < 0 || decision.group() == group
                    ? decision.sign() * prices.decisions()[at] * count
                    : 0;
        }
        for (CapacityCut cut : prices.capacityCuts()) {
            long units = (groups.get(group).limit(cut.resource()) + cut.unit() - 1) / cut.unit();
            sum -= cut.price() * Math.min(cut.limit(), units) * entries(route, cut.stops(), listed);
        }
        for (SubsetRow row : prices.subsetRows()) {
            int visits = 0;
            for (int stop : route) {
                visits += has(row.stops(), stop) ? 1 : 0;
            }
            sum += row.price() * (visits / 2);
        }
        return sum;
    }

    private static long entries(int[] route, int[] stops, boolean once) {
        int entries = 0;
        for (int at = 0; at < route.length; at++) {
            entries += has(stops, route[at]) && (at == 0 || !has(stops, route[at - 1])) ? 1 : 0;
        }
        return once ? Math.min(1, entries) : entries;
    }

    private static boolean has(int[] sorted, int stop) {
        return Arrays.binarySearch(sorted, stop) >= 0;
    }
}
