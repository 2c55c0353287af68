package dev.hybrid.heuristic;

import dev.hybrid.model.ProblemData;

/** Candidate lists: the few customers to which a stop is likely to be joined in a good plan. */
public final class Neighbours {
    private Neighbours() {}

    /** For the depot and each customer, up to {@code count} other customers, the shortest travel first. */
    public static int[][] of(ProblemData problem, int count) {
        int[][] lists = new int[problem.end()][];
        NearestStops nearest = new NearestStops(count);
        if (problem.network().embedding(0).length == 0) {
            for (int stop = 0; stop < lists.length; stop++) {
                for (int other = 1; other < lists.length; other++) {
                    if (other != stop) {
                        nearest.offer(other, (double) problem.travel(stop, other));
                    }
                }
                lists[stop] = nearest.drain();
            }
            return lists;
        }
        double[][] points = new double[lists.length][];
        for (int stop = 0; stop < lists.length; stop++) {
            points[stop] = problem.network().embedding(stop);
        }
        KdTree tree = new KdTree(points, 1);
        for (int stop = 0; stop < lists.length; stop++) {
            tree.search(stop, nearest);
            for (int other : nearest.drain()) {
                nearest.offer(other, (double) problem.travel(stop, other));
            }
            lists[stop] = nearest.drain();
        }
        return lists;
    }
}
