package dev.hybrid.result;

import dev.hybrid.model.ProblemData;
import dev.hybrid.model.Request;
import dev.hybrid.model.VehicleType;
import dev.hybrid.problem.Internal;
import dev.hybrid.problem.Problem;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What follows from a route's timetable and its problem, for all outputs to show alike. */
@Internal
public final class RouteDetails {
    /**
     * A visit in its route.
     *
     * @param stop its number in the model
     * @param trip counts from 1; a reload begins the next one
     * @param stay the setup and the service that this vehicle needs
     * @param action the words for a reload or for a shipment's stop; else empty
     */
    public record Step(Visit visit, int stop, int trip, BigDecimal stay, String action) {}

    /**
     * The part of a route from one loading to the next, or to the end.
     *
     * @param loads what is on board when it leaves
     * @param distance with the leg to the next reload or to the end; null if the problem has no distances
     */
    public record Trip(
            List<String> customers,
            BigDecimal departure,
            BigDecimal end,
            List<BigDecimal> loads,
            @Nullable BigDecimal distance) {}

    private final Problem problem;
    private final Timetable timetable;
    private final VehicleType type;
    private final List<Step> steps = new ArrayList<>();

    public RouteDetails(Problem problem, Timetable timetable) {
        this.problem = problem;
        this.timetable = timetable;
        type = problem.typeOf(timetable.vehicle());
        int previous = type.start();
        int trip = 1;
        for (Visit visit : timetable.visits()) {
            int stop = problem.numberInRoute(visit.id());
            trip += visit.reload() ? 1 : 0;
            long stay = type.times().setup(previous, stop) + type.times().service(stop);
            steps.add(new Step(visit, stop, trip, problem.timeUnit().value(stay), action(stop)));
            previous = stop;
        }
    }

    /** Whether any stop has a load, so that there is something to show. */
    public static boolean hasGoods(Problem problem) {
        return IntStream.range(0, problem.wholeDay().data().dimensions())
                .anyMatch(dimension -> problem.wholeDay().data().totalLoad(dimension) > 0);
    }

    /** The distance of all routes; null if there are none, or no distances. */
    public static @Nullable BigDecimal totalDistance(Result result) {
        return result.schedule().stream()
                .map(Timetable::distance)
                .filter(Objects::nonNull)
                .reduce(BigDecimal::add)
                .orElse(null);
    }

    public List<Step> steps() {
        return steps;
    }

    public List<Trip> trips() {
        List<Trip> trips = new ArrayList<>();
        BigDecimal departure = timetable.departure();
        List<BigDecimal> loads = timetable.startLoads();
        int from = 0;
        for (List<Visit> customers : timetable.trips()) {
            int to = from + customers.size();
            Step reload = to < steps.size() ? steps.get(to) : null;
            trips.add(new Trip(
                    customers.stream().map(Visit::id).toList(),
                    departure,
                    reload == null ? timetable.end() : reload.visit.arrival(),
                    loads,
                    distance(from, to)));
            if (reload != null) {
                departure = reload.visit.start().add(reload.stay).stripTrailingZeros();
                loads = reload.visit.loads();
            }
            from = to + 1;
        }
        return trips;
    }

    /** The distance from the last visit to the end; null if the problem has no distances. */
    public @Nullable BigDecimal lastLeg() {
        return distance(steps.size(), steps.size());
    }

    /** The demand of all its customers, by dimension. */
    public List<BigDecimal> demands() {
        ProblemData data = problem.wholeDay().data();
        return IntStream.range(0, data.dimensions())
                .mapToObj(dimension -> problem.loadUnit(dimension)
                        .value(steps.stream()
                                .mapToLong(step -> data.delivery(step.stop, dimension))
                                .sum()))
                .toList();
    }

    /** The most that is ever on board, by dimension. */
    public List<BigDecimal> peakLoads() {
        return IntStream.range(0, problem.wholeDay().data().dimensions())
                .mapToObj(dimension -> steps.stream()
                        .map(step -> step.visit.loads().get(dimension))
                        .reduce(timetable.startLoads().get(dimension), BigDecimal::max))
                .toList();
    }

    /** The distance of the legs from the first to the last, both included. Leg k leads to step k, or to the end. */
    private @Nullable BigDecimal distance(int first, int last) {
        if (timetable.distance() == null) {
            return null;
        }
        long ticks = 0;
        for (int leg = first; leg <= last; leg++) {
            ticks += type.profile()
                    .distance(
                            leg == 0 ? type.start() : steps.get(leg - 1).stop,
                            leg == steps.size() ? type.end() : steps.get(leg).stop);
        }
        return Objects.requireNonNull(problem.distanceUnit()).value(ticks);
    }

    private String action(int stop) {
        if (!problem.wholeDay().data().isCustomer(stop)) {
            return "reload";
        }
        Request request = problem.wholeDay().data().request(stop);
        if (!request.isShipment()) {
            return "";
        }
        return request.first() == stop
                ? "pickup for " + problem.id(request.second())
                : "delivery from " + problem.id(request.first());
    }
}
