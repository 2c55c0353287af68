package dev.hybrid.problem;

import dev.hybrid.model.Costs;
import dev.hybrid.model.Criterion;
import dev.hybrid.model.Feature;
import dev.hybrid.model.ProblemData;
import dev.hybrid.model.Request;
import dev.hybrid.model.Tariff;
import dev.hybrid.model.VehicleType;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToLongFunction;

/**
 * States a problem under {@link Serve#MOST} as an ordinary one, in which leaving out a request has a penalty. It has
 * the same stops, vehicles and rules, so engines and checkers take it as they take any other.
 */
@Internal
public final class PenaltyProblem {
    /** Neither the penalties together nor the other costs of a plan may pass this, as the provers add them up. */
    public static final long ROOM = 1L << 57;

    /** What counts beside the penalties. */
    public enum Charge {
        OBJECTIVE,
        TRAVEL,
        NOTHING
    }

    private final Problem problem;
    private final ProblemData data;
    private final Charge charge;
    private final BitSet required = new BitSet();
    private final long[] penalties;

    /** The requests with these first stops must be served, like those that the problem itself requires. */
    public PenaltyProblem(Problem problem, Charge charge, int[] required) {
        this.problem = problem;
        this.charge = charge;
        data = problem.data();
        Arrays.stream(required).forEach(this.required::set);
        penalties = charge == Charge.OBJECTIVE ? data.tariff().penalties().clone() : new long[data.places()];
    }

    /** The problem whose plans are those that leave out no worth, at their own costs. */
    public static Problem withoutLoss(Ranking ranking) {
        return new PenaltyProblem(ranking.problem(), Charge.OBJECTIVE, ranking.servedWithin(BigInteger.ZERO)).build();
    }

    /** Whether penalties can be added to the objective. */
    public static boolean takesPenalties(ProblemData data) {
        return !data.objective().isBottleneck() && data.tariff().ceiling() < ROOM;
    }

    /** Whether the request may be left out. */
    public boolean isOptional(Request request) {
        return request.optional() && !required.get(request.first());
    }

    public PenaltyProblem penalise(ToLongFunction<Request> penalty) {
        data.requests().stream()
                .filter(this::isOptional)
                .forEach(request -> penalties[request.first()] += penalty.applyAsLong(request));
        return this;
    }

    /** No plan costs more, without the penalties that were added. */
    public long ceiling() {
        return switch (charge) {
            case OBJECTIVE -> data.tariff().ceiling();
            case TRAVEL -> data.longestLeg() * 2 * data.customers();
            case NOTHING -> 0;
        };
    }

    public Problem build() {
        List<Request> requests = data.requests().stream()
                .map(one -> new Request(one.first(), one.second(), one.amount(), isOptional(one)))
                .toList();
        Set<Feature> stated = EnumSet.noneOf(Feature.class);
        stated.addAll(data.features());
        stated.remove(Feature.MOST_SERVED);
        if (charge != Charge.OBJECTIVE || requests.stream().anyMatch(Request::optional)) {
            // Without prices, engines take it that only prizes make stops optional.
            stated.add(Feature.PRICES);
        }
        if (charge != Charge.OBJECTIVE) {
            stated.remove(Feature.ROUTE_PRICES);
        }
        return problem.with(data.with(
                charge == Charge.OBJECTIVE ? data.objective() : Criterion.COST,
                requests,
                data.types().stream().map(this::type).toList(),
                tariff(),
                stated));
    }

    private VehicleType type(VehicleType type) {
        return charge == Charge.OBJECTIVE ? type : type.at(new Costs(0, charge == Charge.TRAVEL ? 1 : 0, 0, 0, 0, 0));
    }

    private Tariff tariff() {
        Tariff own = data.tariff();
        long sum = Arrays.stream(penalties).sum();
        if (charge == Charge.OBJECTIVE) {
            long added = sum - Arrays.stream(own.penalties()).sum();
            return new Tariff(own.weights(), own.prizes(), own.latePrices(), penalties, own.ceiling() + added);
        }
        long[] none = new long[penalties.length];
        long[] latePrices = Arrays.stream(own.latePrices())
                .map(price -> price == Tariff.HARD ? price : 0)
                .toArray();
        return new Tariff(none, none, latePrices, penalties, ceiling() + sum + 1);
    }
}
