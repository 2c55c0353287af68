package dev.hybrid.result;

import dev.hybrid.model.VehicleType;
import dev.hybrid.problem.Fleet;
import dev.hybrid.problem.Internal;
import dev.hybrid.problem.Metric;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.Stop;
import dev.hybrid.problem.Ways;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** The points that a route passes. */
@Internal
public final class Course {
    private Course() {}

    /** Each leg's points, with both of its stops. They follow the roads if the problem has a map. */
    public static List<List<double[]>> legs(Problem problem, Timetable route) {
        VehicleType type = problem.typeOf(route.vehicle());
        List<Integer> stops = new ArrayList<>(List.of(type.start()));
        route.visits().forEach(visit -> stops.add(problem.number(visit.id())));
        if (type.returns()) {
            stops.add(type.end());
        }
        List<Fleet.Member> members = problem.roster().fleet().members();
        Ways map = problem.presentation().ways();
        Ways ways = map == null
                ? null
                : map.of(members.get(problem.roster().number(route.vehicle()) % members.size())
                        .profile());
        List<List<double[]>> legs = new ArrayList<>();
        for (int at = 1; at < stops.size(); at++) {
            Stop from = problem.stop(stops.get(at - 1));
            Stop to = problem.stop(stops.get(at));
            List<double[]> points = new ArrayList<>(List.of(position(problem, from)));
            points.addAll(ways == null ? List.of() : ways.between(from.id(), to.id()));
            points.add(position(problem, to));
            legs.add(points);
        }
        return legs;
    }

    /** The points of all legs in a row. */
    public static List<double[]> of(Problem problem, Timetable route) {
        List<double[]> points = new ArrayList<>();
        for (List<double[]> leg : legs(problem, route)) {
            points.addAll(leg.subList(points.isEmpty() ? 0 : 1, leg.size()));
        }
        return points;
    }

    /** On the globe, latitude and longitude in decimal degrees, the latter from -180 to 180. */
    public static double[] position(Problem problem, Stop stop) {
        Metric metric = problem.presentation().metric();
        double[] at = stop.position();
        if (!metric.isGeographic()) {
            return at;
        }
        double longitude = metric.degrees(at[1]);
        if (Math.abs(longitude) > 180) {
            longitude = BigDecimal.valueOf(longitude)
                    .subtract(BigDecimal.valueOf(360 * Math.rint(longitude / 360)))
                    .doubleValue();
        }
        return new double[] {metric.degrees(at[0]), longitude};
    }
}
