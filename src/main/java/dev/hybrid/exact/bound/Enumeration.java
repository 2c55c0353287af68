package dev.hybrid.exact.bound;

import dev.hybrid.exact.dp.DelayScenarios;
import dev.hybrid.model.Capability;
import dev.hybrid.model.FeatureGroup;
import dev.hybrid.model.ProblemData;
import dev.hybrid.portfolio.Board;
import dev.hybrid.portfolio.Conflict;
import dev.hybrid.portfolio.Engine;
import dev.hybrid.portfolio.Lane;
import dev.hybrid.problem.Plan;
import dev.hybrid.result.Certificate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Solves a tiny problem of like vehicles: the best route for each set of customers, then the best split. */
public record Enumeration(ProblemData problem, Role role) implements Engine {
    public static final Capability CAPABILITY = Capability.ofGroups(FeatureGroup.OBJECTIVES, FeatureGroup.BASIC);

    /** Up to here it takes some tens of milliseconds, and so does its replay. */
    public static final int MAX_CUSTOMERS = 8;

    public static boolean fits(ProblemData problem) {
        return CAPABILITY.accepts(problem) && problem.customers() <= MAX_CUSTOMERS;
    }

    @Override
    public String name() {
        return "dp";
    }

    @Override
    public Capability capability() {
        return CAPABILITY;
    }

    @Override
    public void run(Lane lane) {
        int sets = 1 << problem.customers();
        Choice[] routes = new Choice[sets];
        extend(new int[] {0}, 0, routes, lane);
        Choice[] plans = routes.clone();
        for (int vehicles = 1; vehicles < Math.min(problem.vehicles(), problem.customers()); vehicles++) {
            Choice[] fewer = plans.clone();
            for (int set = 1; set < sets; set++) {
                for (int part = set; part > 0; part = (part - 1) & set) {
                    plans[set] = better(plans[set], joined(routes[part], fewer[set & ~part]));
                }
            }
        }
        plans[0] = new Choice(0, List.of());
        Choice best = null;
        for (int set = 0; set < sets; set++) {
            int served = set;
            boolean whole = IntStream.range(1, problem.end())
                    .allMatch(stop -> problem.isOptional(stop) || (served >> (stop - 1) & 1) == 1);
            best = whole ? better(best, plans[set]) : best;
        }
        if (lane.proceed() && best == null) {
            lane.infeasible(conflict(routes), new Certificate.Exhaustive());
        } else if (lane.proceed() && best != null) {
            lane.offer(Plan.of(best.routes().toArray(int[][]::new)));
            lane.bound(best.cost(), new Certificate.Exhaustive());
        }
    }

    private record Choice(long cost, List<int[]> routes) {}

    private static @Nullable Choice better(@Nullable Choice one, @Nullable Choice other) {
        return one == null || (other != null && other.cost() < one.cost()) ? other : one;
    }

    private @Nullable Choice joined(@Nullable Choice one, @Nullable Choice other) {
        if (one == null || other == null) {
            return null;
        }
        long cost = problem.objective().combine(one.cost(), other.cost());
        return new Choice(
                cost,
                Stream.concat(one.routes().stream(), other.routes().stream()).toList());
    }

    /** The smallest set of required customers of which each plan would have to leave one out. */
    private Conflict conflict(@Nullable Choice[] routes) {
        BitSet servable = new BitSet();
        servable.set(0);
        for (int vehicle = 0; vehicle < Math.min(problem.vehicles(), problem.customers()); vehicle++) {
            for (int set : servable.stream().toArray()) {
                IntStream.range(1, routes.length)
                        .filter(part -> routes[part] != null && (part & set) == 0)
                        .forEach(part -> servable.set(set | part));
            }
        }
        int[] customers = IntStream.range(1, routes.length)
                .filter(set -> servable.stream().noneMatch(served -> (served & set) == set))
                .mapToObj(set -> IntStream.range(1, problem.end())
                        .filter(stop -> (set >> (stop - 1) & 1) == 1)
                        .toArray())
                .filter(stops -> Arrays.stream(stops).noneMatch(problem::isOptional))
                .min(Comparator.comparingInt(stops -> stops.length))
                .orElseThrow();
        return new Conflict(
                customers,
                "Every order and every split between the vehicles was tried, and"
                        + " these stops cannot all be served within the windows and limits.");
    }

    /** Goes through all routes that begin with these stops, the depot first. */
    private void extend(int[] start, int set, @Nullable Choice[] routes, Lane lane) {
        for (int next = 1; next < problem.end() && lane.proceed(); next++) {
            int larger = set | 1 << (next - 1);
            if (larger != set) {
                int[] stops = Arrays.copyOf(start, start.length + 2);
                stops[start.length] = next;
                stops[start.length + 1] = problem.end();
                long cost = cost(stops);
                Choice known = routes[larger];
                if (cost < (known == null ? Board.NO_PLAN : known.cost())) {
                    routes[larger] = new Choice(cost, List.of(Arrays.copyOfRange(stops, 1, stops.length - 1)));
                }
                extend(Arrays.copyOf(stops, stops.length - 1), larger, routes, lane);
            }
        }
    }

    /** The cost of a route from the depot to the end, or {@link Board#NO_PLAN}. */
    private long cost(int[] stops) {
        long time = 0;
        long length = 0;
        long delays = 0;
        long load = 0;
        long sum = 0;
        long slack = ProblemData.UNLIMITED;
        long departure = problem.horizon();
        long[] lates = DelayScenarios.NONE;
        for (int at = 1; at < stops.length; at++) {
            int from = stops[at - 1];
            int to = stops[at];
            long arrival = time + problem.leg(from, to);
            long start = Math.max(arrival, problem.open(to));
            length += problem.leg(from, to);
            load += problem.demand(to);
            lates = DelayScenarios.after(lates, time, problem, from, to, start);
            if (lates == null
                    || arrival > problem.close(to)
                    || length > problem.maxLength()
                    || load > problem.capacity()) {
                return Board.NO_PLAN;
            }
            delays = Math.min(problem.delayBudget(), delays + problem.delay(from, to));
            departure = Math.min(departure, problem.close(to) - length - delays);
            slack = Math.min(slack, problem.close(to) - arrival);
            sum += problem.objective().weighsTime()
                    ? problem.weight(to) * start
                    : problem.objective().legCost(problem, from, to);
            time = start;
        }
        return switch (problem.objective()) {
            case MAKESPAN -> time;
            case DURATION -> Math.max(length, time - departure);
            case SLACK -> -slack;
            case LATENCY, COST, PRIZE -> sum;
        };
    }
}
