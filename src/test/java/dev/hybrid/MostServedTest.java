package dev.hybrid;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.audit.ClaimAudit;
import dev.hybrid.model.ProblemData;
import dev.hybrid.model.Request;
import dev.hybrid.portfolio.Deadline;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.PenaltyProblem;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Ranking;
import dev.hybrid.problem.Serve;
import dev.hybrid.problem.Stop;
import dev.hybrid.result.Certificate;
import dev.hybrid.result.Certificate.Aim;
import dev.hybrid.result.Certificate.Terms;
import dev.hybrid.result.Claim;
import dev.hybrid.result.Result;
import dev.hybrid.result.Served;
import dev.hybrid.result.Status;
import dev.hybrid.result.Verdict;
import dev.hybrid.verify.PenaltyScale;
import dev.hybrid.verify.ServingBounds;
import dev.hybrid.verify.ServingCheck;
import dev.hybrid.verify.core.UnfinishedReplay;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MostServedTest {
    private static final Duration AMPLE = Duration.ofSeconds(30);
    private static final int CUSTOMERS = 5;

    /** The least cost of serving exactly one set of stops, and how the set ranks: higher is better. */
    private record Choice(int stops, long[] rank, long cost) {}

    /** A day that is mostly too full, and each set of its stops that some plan serves. */
    private static final class Day {
        final Problem problem;
        final List<Choice> choices;
        private final ProblemData data;

        Day(int seed) {
            List<Objective> objectives =
                    List.of(Objective.COST, Objective.LATENCY, Objective.DURATION, Objective.MAKESPAN, Objective.SLACK);
            RandomGoods goods = new RandomGoods(seed, CUSTOMERS, objectives.get(seed % objectives.size()));
            Random random = new Random(new Random(seed).nextLong());
            int longest = 18 + random.nextInt(25);
            problem = goods.limited(longest)
                    .serve(Serve.MOST)
                    .tiers(random.nextBoolean())
                    .build();
            data = problem.data();
            long[] costs = goods.costsBySet();
            choices = IntStream.range(0, costs.length)
                    .filter(set -> costs[set] < RandomGoods.INFEASIBLE)
                    .mapToObj(set -> choice(set, set == 0 ? 0 : costs[set]))
                    .toList();
        }

        private Choice choice(int set, long cost) {
            long[] rank = new long[5];
            for (Request request : data.requests()) {
                List<Stop> stops =
                        request.stops().mapToObj(problem::effectiveStop).toList();
                boolean served = (set >> (request.first() - 1) & 1) == 1;
                cost += served
                        ? 0
                        : request.stops().mapToLong(data.tariff()::penalty).sum();
                if (served && stops.stream().allMatch(stop -> stop.penalty().isEmpty())) {
                    int priority =
                            (int) stops.stream().mapToDouble(Stop::weight).max().orElseThrow();
                    rank[problem.rules().tiers() ? 3 - priority : 0] +=
                            problem.rules().tiers() ? 1 : priority;
                    rank[4] += stops.size();
                }
            }
            return new Choice(set, rank, cost);
        }

        Choice of(Result result) {
            int set = result.routes().stream()
                    .flatMap(List::stream)
                    .mapToInt(problem::numberInRoute)
                    .filter(data::isCustomer)
                    .map(stop -> 1 << (stop - 1))
                    .sum();
            return choices.stream().filter(one -> one.stops == set).findFirst().orElseThrow();
        }

        Choice best() {
            return choices.stream()
                    .max(Comparator.comparing(Choice::rank, Arrays::compare).thenComparingLong(one -> -one.cost))
                    .orElseThrow();
        }

        int mostStops() {
            return choices.stream()
                    .mapToInt(one -> Integer.bitCount(one.stops))
                    .max()
                    .orElseThrow();
        }

        BigInteger loss(Ranking ranking, Choice choice) {
            return data.requests().stream()
                    .filter(request -> (choice.stops >> (request.first() - 1) & 1) == 0)
                    .map(ranking::worth)
                    .reduce(BigInteger.ZERO, BigInteger::add);
        }
    }

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("seeds", 30));
    }

    private static Solver solver() {
        return Hybrid.solver().threads(1).iterations(200).budget(AMPLE);
    }

    private static Verdict audit(Result result) {
        return ClaimAudit.of(result.problem(), Claim.of(result), solver(), Deadline.after(AMPLE));
    }

    private static long cost(Problem problem, BigDecimal value) {
        return problem.cost(value, RoundingMode.UNNECESSARY);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void agreesWithBruteForce(int seed) {
        Day day = new Day(seed);
        Result result = solver().solve(day.problem);
        assertThat(result.warnings()).isEmpty();
        assertThat(audit(result).violations()).isEmpty();
        if (day.choices.isEmpty()) {
            assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
            return;
        }
        Choice best = day.best();
        assertThat(result.status()).as("%s, bound %s", result, result.bound()).isEqualTo(Status.OPTIMAL);
        assertThat(day.of(result).rank).isEqualTo(best.rank);
        assertThat(cost(day.problem, result.objective())).isEqualTo(best.cost);
        assertThat(result.bound()).isEqualTo(result.objective());
        assertThat(result.served().stops()).isEqualTo(Integer.bitCount(day.of(result).stops));
        assertThat(result.served().most()).isBetween(day.mostStops(), CUSTOMERS);
    }

    /** Whatever terms a certificate chooses, even the optimum of their problem leads to no false conclusion. */
    @ParameterizedTest
    @MethodSource("seeds")
    void anyTermsGiveTrueBounds(int seed) throws UnfinishedReplay {
        Day day = new Day(seed);
        ProblemData data = day.problem.data();
        Ranking ranking = new Ranking(day.problem, ServingCheck.impossible(data, () -> true));
        ServingBounds bounds = new ServingBounds(ranking);
        Random random = new Random(seed);
        for (Aim aim : Aim.values()) {
            int[] required = data.requests().stream()
                    .filter(request -> aim != Aim.STOPS && random.nextInt(4) == 0)
                    .mapToInt(Request::first)
                    .toArray();
            long total = aim == Aim.COST && !PenaltyProblem.takesPenalties(data) ? 0 : 1 + random.nextInt(900);
            PenaltyScale scale = new PenaltyScale(ranking, new Terms(aim, required, total));
            Result result = solver().solve(scale.problem());
            if (result.bound() != null || result.status() == Status.INFEASIBLE) {
                bounds.add(scale, result.bound() == null ? ProblemData.UNLIMITED : cost(day.problem, result.bound()));
            }
        }
        for (Choice choice : day.choices) {
            BigInteger loss = day.loss(ranking, choice);
            assertThat(bounds.isInfeasible()).isFalse();
            assertThat(bounds.leastLoss()).isLessThanOrEqualTo(loss);
            assertThat(bounds.mostStops()).isGreaterThanOrEqualTo(Integer.bitCount(choice.stops));
            assertThat(bounds.leastCost(loss).orElse(Long.MIN_VALUE)).isLessThanOrEqualTo(choice.cost);
            for (Choice other : day.choices) {
                assertThat(loss.compareTo(day.loss(ranking, other)))
                        .isEqualTo(Integer.signum(Arrays.compare(other.rank, choice.rank)));
            }
        }
    }

    private static ProblemBuilder hospitalOrShops() {
        ProblemBuilder builder = Problem.builder()
                .objective(Objective.COST)
                .serve(Serve.MOST)
                .capacity(10)
                .add(Stop.of("Yard").at(0, 0))
                .add(Stop.of("Hospital").at(40, 0).demand(10).weight(4));
        IntStream.rangeClosed(1, 5)
                .forEach(at -> builder.add(Stop.of("Shop " + at).at(at, 0).demand(2)));
        return builder;
    }

    @Test
    void numbersAddUpAndTiersDoNot() {
        Result summed = solver().solve(hospitalOrShops().build());
        assertThat(summed.served()).isEqualTo(new Served(5, 6, 5));
        assertThat(summed.objective()).isEqualByComparingTo("10");
        Result tiered = solver().solve(hospitalOrShops().tiers(true).build());
        assertThat(tiered.served()).isEqualTo(new Served(1, 6, 5));
        assertThat(tiered.objective()).isEqualByComparingTo("80");
        assertThat(tiered.certificate()).isInstanceOf(Certificate.Serving.class);
        assertThat(tiered.trace()).allMatch(step -> step.objective().intValue() <= 80);
        assertThat(tiered.ignored()).isEmpty();
    }

    @Test
    void aDayThatFitsIsSolvedAsWithoutTheFlag() {
        Result most = solver().solve(hospitalOrShops().vehicles(2).build());
        Result all =
                solver().solve(hospitalOrShops().vehicles(2).serve(Serve.ALL).build());
        assertThat(most.served()).isEqualTo(new Served(6, 6, 6));
        assertThat(all.served()).isNull();
        assertThat(most.objective()).isEqualTo(all.objective());
        assertThat(audit(most).optimality()).isEqualTo(Verdict.Optimality.CERTIFIED);
    }

    @Test
    void tiersPastSixtyFourBitsStillRank() {
        ProblemBuilder builder = Problem.builder()
                .objective(Objective.COST)
                .serve(Serve.MOST)
                .tiers(true)
                .capacity(3)
                .add(Stop.of("Yard").at(0, 0));
        IntStream.rangeClosed(1, 70)
                .forEach(at -> builder.add(Stop.of("s" + at).at(at, 0).demand(1).weight(at)));
        Result result = solver().iterations(2_000).solve(builder.build());
        assertThat(result.warnings()).isEmpty();
        assertThat(result.routes().stream().flatMap(List::stream))
                .as("%s %s", result, result.trace())
                .containsExactlyInAnyOrder("s68", "s69", "s70");
        assertThat(result.served()).isEqualTo(new Served(3, 70, 3));
        assertThat(audit(result).violations()).isEmpty();
    }
}
