package dev.hybrid.report;

import dev.hybrid.model.Feature;
import dev.hybrid.model.Request;
import dev.hybrid.model.VehicleType;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Course;
import dev.hybrid.result.Result;
import dev.hybrid.result.RouteDetails;
import dev.hybrid.result.Timetable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The routes drawn to scale, with north up, for the template {@code map}. */
final class RouteMap {
    /** Up to this many customers, each has its place on the route written on it. */
    private static final int NUMBERED = 60;

    /** The same on the map of one route. */
    private static final int NUMBERED_ALONE = 150;

    private static final int NAMED = 16;
    private static final int LONGEST_NAME = 18;
    private static final double KILOMETRES_PER_DEGREE = 111.195;
    /** The drawing is at most this many times as wide as high, or as high as wide. */
    private static final double FLATTEST = 2.5;

    private static final double TALLEST = 1.2;

    /** Nearer to a pole, the projection has no end. */
    private static final double POLAR_LATITUDE = 89.9;

    private final double[] depot;

    /** The kilometres in a degree of longitude at the depot, where the drawing is true to scale. */
    private final double perDegree;

    private final Result result;
    private final Problem problem;
    private final VehicleKeys keys;
    private final List<Timetable> routes;

    /** Whether it shows the whole plan, with the stops that are left out and all bases. */
    private final boolean whole;

    /** The places that are drawn, by their numbers. */
    private final Map<Integer, double[]> points = new HashMap<>();

    private final int customers;
    private final List<List<List<double[]>>> courses;
    private final double[] centre = new double[2];
    private final double[] size = new double[2];

    static RouteMap ofPlan(Result result) {
        IntStream places = IntStream.range(0, result.problem().data().places());
        return new RouteMap(result, result.schedule(), places, new VehicleKeys(result), true);
    }

    static RouteMap ofRoute(Result result, Timetable route, VehicleKeys keys) {
        Problem problem = result.problem();
        VehicleType type = problem.typeOf(route.vehicle());
        IntStream places = IntStream.concat(
                route.visits().stream().mapToInt(visit -> problem.numberInRoute(visit.id())),
                type.returns() ? IntStream.of(type.start(), type.end()) : IntStream.of(type.start()));
        return new RouteMap(result, List.of(route), places, keys, false);
    }

    private RouteMap(Result result, List<Timetable> routes, IntStream places, VehicleKeys keys, boolean whole) {
        this.result = result;
        this.routes = routes;
        this.keys = keys;
        this.whole = whole;
        problem = result.problem();
        depot = Course.position(problem, problem.stop(0));
        perDegree = KILOMETRES_PER_DEGREE * Math.cos(Math.toRadians(Math.min(POLAR_LATITUDE, Math.abs(depot[0]))));
        places.forEach(stop -> points.put(stop, project(Course.position(problem, problem.stop(stop)))));
        customers = (int) points.keySet().stream()
                .filter(problem.wholeDay().data()::isCustomer)
                .count();
        courses = routes.stream()
                .map(route -> Course.legs(problem, route).stream()
                        .map(leg -> leg.stream().map(this::project).toList())
                        .toList())
                .toList();
        for (int axis = 0; axis < 2; axis++) {
            int fixed = axis;
            DoubleSummaryStatistics range = Stream.concat(
                            points.values().stream(),
                            courses.stream().flatMap(List::stream).flatMap(List::stream))
                    .mapToDouble(point -> point[fixed])
                    .summaryStatistics();
            centre[axis] = (range.getMin() + range.getMax()) / 2;
            size[axis] = range.getMax() - range.getMin();
        }
        size[0] = size[0] + size[1] == 0 ? 1 : Math.max(size[0], size[1] / TALLEST);
        size[1] = Math.max(size[1], size[0] / FLATTEST);
    }

    static boolean fits(Problem problem) {
        return problem.stops().stream().allMatch(stop -> stop.position().length > 0);
    }

    /** Latitude and longitude become kilometres from the depot, in the Mercator projection that map tiles have. */
    private double[] project(double[] at) {
        if (!problem.presentation().geographic()) {
            return at;
        }
        return new double[] {
            Math.IEEEremainder(at[1] - depot[1], 360) * perDegree, (stretched(at[0]) - stretched(depot[0])) * perDegree
        };
    }

    private static double stretched(double latitude) {
        double within = Math.max(-POLAR_LATITUDE, Math.min(POLAR_LATITUDE, latitude));
        return Math.toDegrees(Math.log(Math.tan(Math.toRadians(45 + within / 2))));
    }

    /** The south-west and the north-east corner, as a JSON list; empty in the plane. */
    private String corners() {
        return !problem.presentation().geographic()
                ? ""
                : DoubleStream.of(-0.5, 0.5)
                        .mapToObj(side -> {
                            double north = stretched(depot[0]) + (centre[1] + side * size[1]) / perDegree;
                            return List.of(
                                    Math.toDegrees(Math.atan(Math.sinh(Math.toRadians(north)))),
                                    depot[1] + (centre[0] + side * size[0]) / perDegree);
                        })
                        .toList()
                        .toString();
    }

    Map<String, Object> model() {
        List<Map<String, Object>> lines = new ArrayList<>();
        List<Map<String, Object>> marks = new ArrayList<>();
        BitSet served = new BitSet();
        for (Timetable timetable : routes) {
            String colour = keys.colour(timetable.vehicle());
            List<List<double[]>> legs = courses.get(lines.size());
            List<RouteDetails.Step> route = new RouteDetails(problem, timetable).steps();
            int number = 0;
            for (RouteDetails.Step step : route) {
                if (!step.visit().reload()) {
                    marks.add(visit(step, timetable.vehicle(), ++number));
                    served.set(step.stop());
                }
            }
            lines.add(Map.of(
                    "colour",
                    colour,
                    "path",
                    path(legs.subList(0, route.size())),
                    "back",
                    path(legs.subList(route.size(), legs.size()))));
        }
        for (int stop = served.nextClearBit(1);
                whole && stop < problem.wholeDay().data().end();
                stop = served.nextClearBit(stop + 1)) {
            marks.add(0, mark(stop, "#fff", result.conflict().contains(problem.id(stop)) ? "#c00" : "#777", ""));
        }
        List<Map<String, Object>> ends =
                ends().mapToObj(stop -> mark(stop, "#111", "#111", "")).toList();
        double bar = Axis.linear(0, size[0] / 3).ticks().stream()
                .mapToDouble(tick -> tick)
                .max()
                .orElse(0);
        Map<String, Object> model = new HashMap<>(Map.of("lines", lines, "marks", marks, "ends", ends));
        model.put("ratio", Page.at(size[0] / size[1]));
        model.put("corners", corners());
        model.put("radius", isNumbered() ? 9 : customers <= 5 * NUMBERED ? 3 : 1.6);
        model.put("bar", Page.at(100 * bar / size[0]));
        model.put(
                "barLabel", NumberText.rounded(bar, 3) + (problem.presentation().geographic() ? " km" : ""));
        model.put("roads", problem.presentation().ways() != null);
        model.put("hollow", served.cardinality() < customers);
        model.put("pickups", problem.wholeDay().data().has(Feature.SHIPMENTS));
        List<Map<String, Object>> reloads = Arrays.stream(problem.roster().reloadsApart())
                .filter(points::containsKey)
                .mapToObj(stop -> mark(stop, "#111", "#111", ""))
                .toList();
        model.put("reloads", reloads);
        model.put("diamonds", !reloads.isEmpty());
        return model;
    }

    private IntStream ends() {
        return whole
                ? Arrays.stream(problem.roster().bases())
                : points.keySet().stream()
                        .mapToInt(stop -> stop)
                        .filter(stop -> !problem.wholeDay().data().isCustomer(stop))
                        .filter(stop ->
                                Arrays.stream(problem.roster().reloadsApart()).noneMatch(place -> place == stop));
    }

    private boolean isNumbered() {
        return customers <= (whole ? NUMBERED : NUMBERED_ALONE);
    }

    private Map<String, Object> visit(RouteDetails.Step step, String vehicle, int number) {
        String colour = keys.colour(vehicle);
        Request request = problem.wholeDay().data().request(step.stop());
        boolean pickup = request.isShipment() && request.first() == step.stop();
        Map<String, Object> mark =
                new HashMap<>(mark(step.stop(), colour, pickup ? "#111" : colour, Integer.toString(number)));
        mark.put("pickup", pickup && isNumbered());
        mark.put(
                "id",
                step.visit().id() + ": " + keys.name(vehicle) + ", stop " + number + " at "
                        + problem.presentation().roughTime(step.visit().start())
                        + (step.action().isEmpty() ? "" : ", " + step.action()));
        return mark;
    }

    private Map<String, Object> mark(int stop, String fill, String rim, String number) {
        String id = problem.id(stop);
        double[] point = Objects.requireNonNull(points.get(stop));
        boolean named = customers <= NAMED
                || (!problem.wholeDay().data().isCustomer(stop) && points.size() - customers <= NAMED);
        String name = id.codePointCount(0, id.length()) > LONGEST_NAME
                ? id.substring(0, id.offsetByCodePoints(0, LONGEST_NAME - 1)) + "…"
                : id;
        return Map.of(
                "x",
                Page.at(percent(point, 0)),
                "y",
                Page.at(100 - percent(point, 1)),
                "fill",
                fill,
                "rim",
                rim,
                "id",
                id,
                "pickup",
                false,
                "number",
                isNumbered() ? number : "",
                "label",
                named ? name : "",
                "anchor",
                percent(point, 0) < 15 ? "start" : percent(point, 0) > 85 ? "end" : "middle");
    }

    /** Leaves out points that would be drawn on top of each other. */
    private String path(List<List<double[]>> legs) {
        StringBuilder path = new StringBuilder();
        String last = "";
        for (List<double[]> leg : legs) {
            for (double[] point : leg) {
                String spot = Page.at(percent(point, 0)) + " " + Page.at(100 - percent(point, 1));
                if (!spot.equals(last)) {
                    path.append(path.isEmpty() ? 'M' : 'L').append(spot);
                    last = spot;
                }
            }
        }
        return path.toString();
    }

    private double percent(double[] point, int axis) {
        return 50 + 100 * (point[axis] - centre[axis]) / size[axis];
    }
}
