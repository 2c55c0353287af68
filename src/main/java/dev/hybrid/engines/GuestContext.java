package dev.hybrid.engines;

import dev.hybrid.model.Feature;
import dev.hybrid.model.FeatureGroup;
import dev.hybrid.model.Profile;
import dev.hybrid.model.Request;
import dev.hybrid.portfolio.Board;
import dev.hybrid.portfolio.Incumbent;
import dev.hybrid.portfolio.Lane;
import dev.hybrid.problem.Fleet;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.Stop;
import dev.hybrid.problem.Unit;
import dev.hybrid.spi.EngineContext;
import dev.hybrid.verify.Score;
import dev.hybrid.verify.Scorer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A lane as someone else's engine sees it: in the user's units, and safe against whatever that engine does. */
final class GuestContext implements EngineContext {
    private static final int MAX_WARNINGS = 10;

    private final String name;
    private final Problem problem;
    private final Map<String, String> parameters;
    private final Lane lane;
    private final AtomicLong warnings = new AtomicLong();
    private final AtomicLong claimed = new AtomicLong(Board.NO_BOUND);
    private final AtomicBoolean rejected = new AtomicBoolean();
    private final AtomicBoolean disregarded = new AtomicBoolean();
    private final List<String> unknownRules;

    GuestContext(String name, Problem problem, Map<String, String> parameters, Set<String> known, Lane lane) {
        this.name = name;
        this.problem = problem;
        this.parameters = parameters;
        this.lane = lane;
        unknownRules = rules().stream().filter(rule -> !known.contains(rule)).toList();
    }

    @Override
    public Problem problem() {
        return problem;
    }

    @Override
    public Stop stop(int number) {
        return problem.effectiveStop(number);
    }

    @Override
    public double travel(int from, int to) {
        return travel(0, from, to);
    }

    @Override
    public double travel(int vehicle, int from, int to) {
        Profile profile = problem.data().typeOf(vehicle).profile();
        return profile.hasRoad(from, to)
                ? (double) profile.time(from, to) / (double) problem.timeUnit().perUnit()
                : Double.POSITIVE_INFINITY;
    }

    @Override
    public double distance(int vehicle, int from, int to) {
        Unit unit = problem.distanceUnit();
        return unit == null
                ? Double.NaN
                : (double) problem.data().typeOf(vehicle).profile().distance(from, to) / (double) unit.perUnit();
    }

    @Override
    public int delivery(int pickup) {
        Request request = problem.data().isCustomer(pickup) ? problem.data().request(pickup) : null;
        return request != null && request.first() == pickup ? request.second() : 0;
    }

    @Override
    public int[] reloads(int vehicle) {
        return problem.data().typeOf(vehicle).reloads().clone();
    }

    @Override
    public Set<String> rules() {
        return problem.data().features().stream()
                .filter(feature -> Stream.of(FeatureGroup.OBJECTIVES, FeatureGroup.BASIC, FeatureGroup.REAL_FLEET)
                        .noneMatch(group -> group.features().contains(feature)))
                .map(Feature::toString)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    @Override
    public double capacity() {
        Fleet fleet = problem.roster().fleet();
        return fleet.isListed() || problem.dimensions().size() > 1
                ? problem.rules().capacity()
                : fleet.members().get(0).capacity();
    }

    @Override
    public double maxLength() {
        return problem.rules().maxLength();
    }

    @Override
    public long seed() {
        return lane.settings().seed();
    }

    @Override
    public long iterations() {
        return lane.settings().goals().iterations();
    }

    @Override
    public Map<String, String> parameters() {
        return parameters;
    }

    @Override
    public boolean proceed() {
        return lane.proceed();
    }

    @Override
    public Duration remaining() {
        double seconds = lane.proceed() ? lane.settings().deadline().remaining() : 0;
        return Duration.ofNanos((long) (1e9 * Math.max(0, seconds)));
    }

    @Override
    public int @Nullable [][] best() {
        Incumbent best = lane.best();
        return best == null ? null : best.plan().inOrder(problem);
    }

    @Override
    public @Nullable BigDecimal bestValue() {
        Incumbent best = lane.best();
        return best == null ? null : problem.value(best.cost());
    }

    @Override
    public @Nullable BigDecimal value(int[]... routes) {
        Score score = Scorer.score(problem, Plan.ofOrder(problem, routes));
        return score.feasible() ? problem.value(score.cost()) : null;
    }

    @Override
    public @Nullable BigDecimal offer(int[]... routes) {
        Score score = lane.submit(Plan.ofOrder(problem, routes));
        if (score.feasible()) {
            return problem.value(score.cost());
        }
        if (!rejected.getAndSet(true)) {
            warn("an infeasible plan is left out, as are any more. "
                    + score.violations().get(0)
                    + (unknownRules.isEmpty()
                            ? ""
                            : " The problem has the rules " + String.join(", ", unknownRules) + "."));
        }
        return null;
    }

    /** The nearest tick: rounding up would turn the noise of a floating-point sum into a whole tick. */
    @Override
    public void claimBound(BigDecimal value) {
        if (!unknownRules.isEmpty()) {
            if (!disregarded.getAndSet(true)) {
                warn("its bounds are left out, since its knownRules() lack " + String.join(", ", unknownRules) + ".");
            }
            return;
        }
        long bound = Math.min(problem.cost(value, RoundingMode.HALF_EVEN), Board.NO_PLAN - 1);
        if (bound > claimed.getAndAccumulate(bound, Math::max)) {
            lane.bound(bound, null);
        }
    }

    @Override
    public void warn(String warning) {
        if (warnings.incrementAndGet() <= MAX_WARNINGS) {
            lane.warn(name + ": " + warning);
        }
    }

    /** Whether the engine has said that the best plan is optimal. */
    boolean claimsOptimum() {
        return claimed.get() >= lane.cost();
    }
}
