package dev.hybrid.roads;

import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.storage.index.Snap;
import com.graphhopper.util.DistanceCalcEarth;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.PointList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The point of a road at which a stop lies.
 *
 * @param edge in the direction in which it is stored
 * @param share how far along the edge the point is, from 0 to 1
 * @param passed how many points of the edge's course come before it
 */
record Kerb(EdgeIteratorState edge, double share, int passed, double[] point) {
    static Kerb of(Snap snap) {
        EdgeIteratorState found = snap.getClosestEdge();
        PointList course = found.fetchWayGeometry(FetchMode.ALL);
        double[] point = {snap.getSnappedPoint().lat, snap.getSnappedPoint().lon};
        int passed = Math.min(snap.getWayIndex() + 1, course.size() - 1);
        double before = 0;
        double whole = 0;
        for (int at = 1; at < course.size(); at++) {
            before = at == passed ? whole + metres(course, at - 1, point[0], point[1]) : before;
            whole += metres(course, at - 1, course.getLat(at), course.getLon(at));
        }
        double share = snap.getSnappedPosition() == Snap.Position.TOWER
                ? Math.min(1, snap.getWayIndex())
                : Math.min(1, before / Math.max(whole, 1e-9));
        boolean reversed = found.get(EdgeIteratorState.REVERSE_STATE);
        return reversed
                ? new Kerb(found.detach(true), 1 - share, course.size() - passed, point)
                : new Kerb(found.detach(false), share, passed, point);
    }

    private static double metres(PointList course, int from, double latitude, double longitude) {
        return DistanceCalcEarth.DIST_EARTH.calcDist(course.getLat(from), course.getLon(from), latitude, longitude);
    }

    /** The weight, the milliseconds and the metres of the way along its edge to this share of it, or from there. */
    double[] cost(Weighting weighting, double other, boolean leaving) {
        double part = Math.abs(other - share);
        boolean reverse = other < share == leaving;
        double weight = part == 0 ? 0 : part * weighting.calcEdgeWeight(edge, reverse);
        return new double[] {
            weight,
            part == 0 || Double.isInfinite(weight) ? 0 : part * (double) weighting.calcEdgeMillis(edge, reverse),
            part * edge.getDistance()
        };
    }

    /** The points from here to where so many of the course's points are passed, both left out. */
    List<double[]> course(int otherPassed) {
        PointList course = edge.fetchWayGeometry(FetchMode.ALL);
        List<double[]> points = new ArrayList<>();
        for (int at = Math.min(passed, otherPassed);
                at < Math.min(course.size(), Math.max(passed, otherPassed));
                at++) {
            points.add(new double[] {course.getLat(at), course.getLon(at)});
        }
        if (otherPassed < passed) {
            Collections.reverse(points);
        }
        return points;
    }
}
