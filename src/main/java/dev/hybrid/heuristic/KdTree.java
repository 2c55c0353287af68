package dev.hybrid.heuristic;

/** Finds the nearest points in space without looking at all of them. The tree is an arrangement of one array. */
final class KdTree {
    private static final int LEAF = 8;

    private final double[][] points;
    private final int[] order;
    private final int[] axisAt;

    /** Indexes the points from {@code first} on. */
    KdTree(double[][] points, int first) {
        this.points = points;
        order = new int[points.length - first];
        for (int at = 0; at < order.length; at++) {
            order[at] = first + at;
        }
        axisAt = new int[order.length];
        split(0, order.length);
    }

    /** Offers the list every point that could be among the nearest to this one, itself excepted. */
    void search(int point, NearestStops nearest) {
        search(point, nearest, 0, order.length);
    }

    private void search(int point, NearestStops nearest, int from, int to) {
        if (to - from <= LEAF) {
            for (int at = from; at < to; at++) {
                offer(point, order[at], nearest);
            }
            return;
        }
        int middle = (from + to) >>> 1;
        double offset = points[point][axisAt[middle]] - points[order[middle]][axisAt[middle]];
        offer(point, order[middle], nearest);
        search(point, nearest, offset < 0 ? from : middle + 1, offset < 0 ? middle : to);
        if (offset * offset < nearest.radius()) {
            search(point, nearest, offset < 0 ? middle + 1 : from, offset < 0 ? to : middle);
        }
    }

    private void offer(int point, int other, NearestStops nearest) {
        double squared = 0;
        for (int axis = 0; axis < points[point].length; axis++) {
            double offset = points[point][axis] - points[other][axis];
            squared += offset * offset;
        }
        if (other != point) {
            nearest.offer(other, squared);
        }
    }

    private void split(int from, int to) {
        if (to - from > LEAF) {
            int middle = (from + to) >>> 1;
            axisAt[middle] = widestAxis(from, to);
            select(from, to - 1, middle, axisAt[middle]);
            split(from, middle);
            split(middle + 1, to);
        }
    }

    private int widestAxis(int from, int to) {
        int widest = 0;
        double width = -1;
        for (int axis = 0; axis < points[order[from]].length; axis++) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int at = from; at < to; at++) {
                low = Math.min(low, points[order[at]][axis]);
                high = Math.max(high, points[order[at]][axis]);
            }
            if (high - low > width) {
                width = high - low;
                widest = axis;
            }
        }
        return widest;
    }

    /** Hoare's selection: puts the point of this rank in its place, with none larger before and none smaller after. */
    private void select(int first, int last, int rank, int axis) {
        int low = first;
        int high = last;
        while (low < high) {
            double pivot = points[order[rank]][axis];
            int left = low;
            int right = high;
            while (left <= right) {
                while (points[order[left]][axis] < pivot) {
                    left++;
                }
                while (points[order[right]][axis] > pivot) {
                    right--;
                }
                if (left <= right) {
                    int swapped = order[left];
                    order[left++] = order[right];
                    order[right--] = swapped;
                }
            }
            low = right < rank ? left : low;
            high = rank < left ? right : high;
        }
    }
}
