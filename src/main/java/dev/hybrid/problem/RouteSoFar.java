package dev.hybrid.problem;

import dev.hybrid.model.Tariff;
import dev.hybrid.model.VehicleType;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** What a vehicle that has left has done, or is bound to do, when the day is planned again. Times are in ticks. */
@Internal
public final class RouteSoFar {
    /** In the place of {@link #heading}, for a vehicle that can go anywhere next. */
    static final int ANYWHERE = -1;

    final VehicleType type;
    final boolean withdrawn;

    /** The numbers of the frozen customers, in order. */
    final int[] customers;

    /** The place of the last frozen call, which may be a reload. */
    final int position;

    /** Its end or a place to reload, if it has set off for one. */
    final int heading;

    /** When it leaves its position, with the breaks of a leg that has begun counted in. */
    final long free;

    final long departure;

    private final Problem day;
    private final EarlierPlan.Route planned;
    private final List<EarlierPlan.Call> calls;
    private final List<EarlierPlan.Rest> rests;
    private final int[] stops;

    RouteSoFar(Problem day, EarlierPlan plan, EarlierPlan.Route planned) {
        this.day = day;
        this.planned = planned;
        type = day.typeOf(planned.vehicle());
        withdrawn = plan.without().contains(planned.vehicle());
        departure = ticks(planned.departure());
        int count = planned.frozen(plan.now());
        EarlierPlan.Call last = planned.calls().get(count - 1);
        boolean toReload = count > 1 && last.reload() && last.start().doubleValue() > plan.now();
        boolean toEnd = count == planned.calls().size() && last.leaves() < plan.now();
        calls = planned.calls().subList(0, toReload ? count - 1 : count);
        stops = calls.stream().mapToInt(this::number).toArray();
        customers = Arrays.stream(stops).filter(day.data()::isCustomer).toArray();
        require(customers.length > 0 && customers[0] == stops[0], "begins with a reload. Give a plan that verifies.");
        require(departure >= 0, "left before any shift now begins. Give it the shift that it had.");
        position = stops[stops.length - 1];
        heading = toReload ? number(last) : toEnd ? type.end() : ANYWHERE;
        int legs = calls.size() + (heading == ANYWHERE ? 0 : 1);
        rests = planned.rests().stream().filter(rest -> rest.after() < legs).toList();
        free = heading == ANYWHERE
                ? Math.max(
                        ticks(BigDecimal.valueOf(plan.now())),
                        ticks(last.start()) + type.times().service(position))
                : Math.max(
                        departure,
                        ticks(toReload ? last.arrival() : planned.end())
                                - type.profile().time(position, heading));
    }

    private int number(EarlierPlan.Call call) {
        int stop = day.numberInRoute(call.id());
        require(
                call.reload() ? type.reloadsAt(stop) : day.data().isCustomer(stop),
                "has been to \"" + call.id() + "\", which is no longer "
                        + (call.reload() ? "a place where it may reload" : "a customer") + ". Make it one again.");
        return stop;
    }

    void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new InputException("In the start, vehicle \"" + vehicle() + "\" " + otherwise);
        }
    }

    long ticks(BigDecimal time) {
        return day.timeUnit().ticks(time, RoundingMode.CEILING) - day.origin();
    }

    public String vehicle() {
        return planned.vehicle();
    }

    /** Its whole route in the earlier plan. */
    public EarlierPlan.Route planned() {
        return planned;
    }

    /** The frozen calls. */
    public List<EarlierPlan.Call> calls() {
        return calls;
    }

    /** The breaks that are taken, or that fall on a leg that has begun. */
    public List<EarlierPlan.Rest> rests() {
        return rests;
    }

    /** How many of the frozen calls are at customers. They are the vehicle's first stops in the model. */
    public int customerCount() {
        return customers.length;
    }

    public boolean isBeginningOf(int[] route) {
        return route.length >= customers.length
                && Arrays.equals(route, 0, customers.length, customers, 0, customers.length);
    }

    int lastCustomer() {
        return customers[customers.length - 1];
    }

    /** The number of the reload for which it has set off, or that it may make at its end; else -1. */
    int nextReload() {
        return heading == ANYWHERE || (heading == type.end() && !type.returns())
                ? -1
                : Arrays.stream(type.reloads())
                        .filter(place -> day.id(place).equals(day.id(heading)))
                        .findFirst()
                        .orElse(-1);
    }

    /** Whether it can serve further stops. */
    boolean goesOn() {
        return !withdrawn && (heading == ANYWHERE || nextReload() >= 0);
    }

    /** The ids of the customers that the earlier plan still has on the trip that is under way. */
    List<String> restOfTrip() {
        return planned.calls().stream()
                .skip(calls.size())
                .takeWhile(call -> !call.reload())
                .map(EarlierPlan.Call::id)
                .toList();
    }

    private int before(int call) {
        return call == 0 ? type.start() : stops[call - 1];
    }

    public long distanceTo(int call) {
        return type.profile().distance(before(call), stops[call]);
    }

    public long distance() {
        return IntStream.range(0, stops.length).mapToLong(this::distanceTo).sum();
    }

    public long travel() {
        return IntStream.range(0, stops.length)
                .mapToLong(call -> type.profile().time(before(call), stops[call]))
                .sum();
    }

    long service() {
        return Arrays.stream(stops).mapToLong(type.times()::service).sum();
    }

    /** The closing time of the window that the call met, or of the last one. */
    public long close(int call) {
        long[] windows = day.data().windows(stops[call]);
        int at = 1;
        while (at + 2 < windows.length && ticks(calls.get(call).arrival()) > windows[at]) {
            at += 2;
        }
        return windows[at];
    }

    /** What the frozen calls and the legs to them add to the objective, apart from prizes and the duration. */
    long cost() {
        Tariff tariff = day.data().tariff();
        long cost = type.costs().travel() * travel() + type.costs().distance() * distance();
        for (int call = 0; call < stops.length; call++) {
            int stop = stops[call];
            long start = ticks(calls.get(call).start());
            if (day.data().isCustomer(stop)) {
                cost += tariff.weight(stop) * start
                        + Math.max(0, tariff.latePrice(stop)) * Math.max(0, start - close(call));
            }
        }
        return cost;
    }

    /** A load of the earlier plan, in the order of the problem's dimensions. */
    public List<BigDecimal> amounts(Map<String, BigDecimal> load) {
        List<String> names = day.dimensions().size() == 1 ? List.of("") : day.dimensions();
        require(
                load.keySet().equals(Set.copyOf(names)),
                "has loads in other dimensions than the stops. Keep the columns of loads as they were.");
        return names.stream()
                .map(name -> Objects.requireNonNull(load.get(name)))
                .toList();
    }

    /** What is on board after the last frozen call. */
    public long aboard(int dimension) {
        BigDecimal amount = amounts(calls.get(calls.size() - 1).load()).get(dimension);
        return day.loadUnit(dimension).ticks(amount, RoundingMode.CEILING);
    }

    /** The place among the vehicle's breaks of the one that this rest was, from the given one on. */
    public int breakIndex(EarlierPlan.Rest rest, int from) {
        return IntStream.range(from, type.breaks().size())
                .filter(index -> ticks(rest.start()) <= type.breaks().get(index).close())
                .findFirst()
                .orElse(from);
    }

    /** The first frozen call that the input as it now stands would not allow, in words; empty if there is none. */
    Optional<String> doubt() {
        long leaves = departure;
        long error = day.tolerance().cost() == 0 && day.tolerance().leewayOfTime(false) == 0 ? 0 : 2;
        for (int call = 0; call < stops.length; call++) {
            int stop = stops[call];
            long start = ticks(calls.get(call).start());
            boolean hard = day.data().tariff().latePrice(stop) == Tariff.HARD;
            String reason = start + error < day.data().open(stop) || (hard && start > close(call) + error)
                    ? "outside its hours"
                    : start + error < leaves + type.profile().time(before(call), stop)
                            ? "sooner than the times of travel and service now allow"
                            : type.serves(stop) ? "" : "though that vehicle may not serve it";
            if (!reason.isEmpty()) {
                return Optional.of("\"" + day.id(stop) + "\" stays with vehicle \"" + vehicle() + "\" at "
                        + day.data().wording().clock(start) + ", as planned, " + reason + ".");
            }
            leaves = start + type.times().service(stop);
        }
        return Optional.empty();
    }
}
