package dev.hybrid.report;

import dev.hybrid.model.Feature;
import dev.hybrid.model.ProblemData;
import dev.hybrid.model.VehicleType;
import dev.hybrid.problem.Presentation;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.AmountText;
import dev.hybrid.result.Break;
import dev.hybrid.result.RouteDetails;
import dev.hybrid.result.Timetable;
import dev.hybrid.result.Violation;
import dev.hybrid.result.Visit;
import dev.hybrid.result.WorstCase;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the terminal and the page both say about one route. */
public final class RouteText {
    private static final List<String> RIGHT =
            List.of("arrive", "wait", "start", "leave", "late", "distance", "drop", "collect");
    private static final List<String> LEFT = List.of("window", "action", "violations", "notes");

    private final Problem problem;
    private final Presentation shown;
    private final Timetable timetable;
    private final VehicleType type;
    private final RouteDetails details;

    /** One for each dimension; none if the problem has no goods. */
    private final List<String> loadHeadings;

    private final List<Violation> violations;

    public RouteText(Problem problem, Timetable timetable) {
        this(problem, timetable, List.of());
    }

    private RouteText(Problem problem, Timetable timetable, List<Violation> violations) {
        this.violations = violations;
        this.problem = problem;
        this.timetable = timetable;
        shown = problem.presentation();
        type = problem.typeOf(timetable.vehicle());
        details = new RouteDetails(problem, timetable);
        loadHeadings = IntStream.range(
                        0, RouteDetails.hasGoods(problem) ? problem.dimensions().size() : 0)
                .mapToObj(dimension -> AmountText.loadHeading(problem, dimension))
                .toList();
    }

    /** The same, with those of a plan's violations that are on this route. */
    public RouteText with(List<Violation> all) {
        return new RouteText(
                problem,
                timetable,
                all.stream()
                        .filter(violation -> timetable.vehicle().equals(violation.vehicle()))
                        .toList());
    }

    private List<String> violationsAt(@Nullable String stop) {
        return violations.stream()
                .filter(violation -> Objects.equals(stop, violation.stop()))
                .map(Violation::message)
                .toList();
    }

    public String totals() {
        return (problem.roster().fleet().isOwn() ? "vehicle " + timetable.vehicle() + ", " : "") + day();
    }

    /** The totals without the vehicle. */
    String day() {
        boolean own = problem.roster().fleet().isOwn();
        int trips = timetable.trips().size();
        return NumberText.count(timetable.visits().size() - trips + 1, "stop")
                + (trips > 1 ? " in " + trips + " trips" : "")
                + ", leaves " + (own ? problem.id(type.start()) + " " : "") + "at "
                + shown.roughTime(timetable.departure())
                + ", ends at " + (own && type.returns() ? problem.id(type.end()) + " at " : "")
                + shown.roughTime(timetable.end()) + ", travel " + span(timetable.travel())
                + distance() + load();
    }

    /** In the plane, the travel is the distance. */
    private String distance() {
        BigDecimal distance = timetable.distance();
        return distance == null || (shown.distance() == null && distance.compareTo(timetable.travel()) == 0)
                ? ""
                : ", distance " + AmountText.distance(problem, distance);
    }

    private String load() {
        List<BigDecimal> peak = details.peakLoads();
        boolean rises =
                !peak.equals(timetable.startLoads()) || timetable.trips().size() > 1;
        return peak.stream().allMatch(load -> load.signum() == 0)
                ? ""
                : ", load " + (rises ? "up to " : "") + AmountText.load(problem, peak);
    }

    /** A line for each of several trips, and one for the delays that come closest to breaking a window. */
    public List<String> remarks() {
        List<String> lines = new ArrayList<>();
        List<RouteDetails.Trip> trips = details.trips();
        for (RouteDetails.Trip trip : trips.size() > 1 ? trips : List.<RouteDetails.Trip>of()) {
            lines.add("Trip " + (lines.size() + 1) + ": "
                    + NumberText.count(trip.customers().size(), "stop") + " from "
                    + shown.roughTime(trip.departure()) + " to " + shown.roughTime(trip.end())
                    + (trip.distance() == null ? "" : ", distance " + AmountText.distance(problem, trip.distance()))
                    + (loadHeadings.isEmpty() ? "" : ", leaves with " + AmountText.load(problem, trip.loads())) + ".");
        }
        lines.addAll(violationsAt(null));
        WorstCase worst = timetable.worstCase();
        if (worst != null && !worst.delays().isEmpty()) {
            lines.add("Worst case: delayed from " + worst.delays().get(0).from() + " on, it reaches " + worst.stop()
                    + " at " + shown.roughTime(worst.arrival()) + " with " + span(worst.slack()) + " to spare.");
        }
        return lines;
    }

    /** The visits and breaks, without the columns that are empty throughout. A distance is that of the leg there. */
    public TextTable timetable() {
        return table(false);
    }

    /** The same with the start, and with what is unloaded and loaded at each stop. */
    TextTable driversTable() {
        return table(true);
    }

    private TextTable table(boolean forDriver) {
        List<Map<String, String>> rows = new ArrayList<>();
        if (forDriver
                || problem.wholeDay().data().has(Feature.PICKUPS)
                || problem.wholeDay().data().has(Feature.SHIPMENTS)
                || type.reloads().length > 0) {
            rows.add(withLoads(
                    Map.of("stop", "(start)", "leave", shown.roughTime(timetable.departure())),
                    timetable.startLoads()));
        }
        List<RouteDetails.Step> steps = details.steps();
        for (int at = 0; at <= steps.size(); at++) {
            for (Break rest : timetable.breaks()) {
                if (rest.after() == at) {
                    rows.add(Map.of(
                            "stop", "(break)",
                            "start", shown.roughTime(rest.start()),
                            "leave", shown.roughTime(rest.end())));
                }
            }
            if (at < steps.size()) {
                rows.add(row(steps.get(at), at));
                if (forDriver && !steps.get(at).visit().reload()) {
                    rows.get(rows.size() - 1).putAll(handedOver(at));
                }
            }
        }
        if (type.returns() && timetable.distance() != null) {
            rows.add(Map.of(
                    "stop", "(end)",
                    "arrive", shown.roughTime(timetable.end()),
                    "distance", AmountText.distance(problem, details.lastLeg())));
        }
        List<String> headings = Stream.of(List.of("#", "stop"), RIGHT, loadHeadings, LEFT)
                .flatMap(List::stream)
                .toList();
        return new TextTable(
                        "rl" + "r".repeat(RIGHT.size() + loadHeadings.size()) + "l".repeat(LEFT.size()),
                        headings,
                        rows.stream()
                                .map(row -> headings.stream()
                                        .map(heading -> row.getOrDefault(heading, ""))
                                        .toList())
                                .toList())
                .withoutEmptyColumns();
    }

    /** A shipment's amount shows in the change of the load. */
    private Map<String, String> handedOver(int index) {
        RouteDetails.Step step = details.steps().get(index);
        List<BigDecimal> before = index == 0
                ? timetable.startLoads()
                : timetable.visits().get(index - 1).loads();
        List<BigDecimal> dropped = new ArrayList<>();
        List<BigDecimal> collected = new ArrayList<>();
        for (int dimension = 0; dimension < loadHeadings.size(); dimension++) {
            BigDecimal rise = step.visit().loads().get(dimension).subtract(before.get(dimension));
            BigDecimal drop = problem.loadUnit(dimension)
                    .value(problem.wholeDay().data().delivery(step.stop(), dimension))
                    .max(rise.negate());
            dropped.add(drop.stripTrailingZeros());
            collected.add(rise.add(drop).stripTrailingZeros());
        }
        return Map.of("drop", amounts(dropped), "collect", amounts(collected));
    }

    private String amounts(List<BigDecimal> loads) {
        return loads.stream().allMatch(load -> load.signum() == 0) ? "" : AmountText.load(problem, loads);
    }

    /** Only customers are numbered. */
    private Map<String, String> row(RouteDetails.Step step, int index) {
        Visit visit = step.visit();
        boolean waits = visit.waiting().signum() > 0;
        Map<String, String> row = withLoads(Map.of("stop", visit.id(), "action", step.action()), visit.loads());
        row.put("#", visit.reload() ? "" : Integer.toString(index + 2 - step.trip()));
        row.put("arrive", shown.roughTime(visit.arrival()));
        row.put("wait", waits ? span(visit.waiting()) : "");
        row.put("start", waits ? shown.roughTime(visit.start()) : "");
        row.put(
                "leave",
                step.stay().signum() > 0 ? shown.roughTime(visit.start().add(step.stay())) : "");
        row.put("late", visit.lateness().signum() > 0 ? span(visit.lateness()) : "");
        row.put("distance", AmountText.distance(problem, visit.distance()));
        row.put("window", windows(step.stop()));
        row.put("violations", String.join(" ", violationsAt(visit.id())));
        row.put("notes", String.join("; ", problem.stop(step.stop()).notes().values()));
        return row;
    }

    private Map<String, String> withLoads(Map<String, String> cells, List<BigDecimal> loads) {
        Map<String, String> row = new HashMap<>(cells);
        for (int dimension = 0; dimension < loadHeadings.size(); dimension++) {
            row.put(loadHeadings.get(dimension), NumberText.number(loads.get(dimension)));
        }
        return row;
    }

    private String windows(int stop) {
        long[] ends = problem.wholeDay().data().windows(stop);
        return IntStream.range(0, ends.length / 2)
                .mapToObj(at -> window(ends[2 * at], ends[2 * at + 1]))
                .collect(Collectors.joining(", "));
    }

    private String window(long open, long close) {
        return close < ProblemData.UNLIMITED
                ? (open > 0 ? problem.wholeDay().data().wording().clock(open) + " to " : "by ")
                        + problem.wholeDay().data().wording().clock(close)
                : open > 0 ? "from " + problem.wholeDay().data().wording().clock(open) : "";
    }

    private String span(BigDecimal time) {
        return shown.rough(time) + (shown.minutes() ? " min" : "");
    }
}
