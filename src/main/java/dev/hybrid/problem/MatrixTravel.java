package dev.hybrid.problem;

import java.util.List;

/** Travel times from a square table. The diagonal is ignored, and an infinite entry means that there is no road. */
final class MatrixTravel implements Travel {
    /** Rows and columns compared at a time, so that reading down a column stays within the cache. */
    private static final int TILE = 64;

    private final double[][] rows;
    private final int decimals;
    private final double perUnit;
    private final double ceiling;
    private final double noRoad;
    private final boolean symmetric;

    /** Keeps the rows without copying them. */
    MatrixTravel(List<Stop> stops, double[][] rows) {
        this.rows = rows;
        double largest = 0;
        int needed = 0;
        boolean gaps = false;
        for (int from = 0; from < stops.size(); from++) {
            if (rows.length != stops.size() || rows[from].length != stops.size()) {
                throw new InputException("The matrix does not have " + stops.size() + " rows of " + stops.size()
                        + " entries. Give one row and one column for each stop.");
            }
            for (int to = 0; to < rows.length; to++) {
                double time = from == to ? 0 : rows[from][to];
                if (!(time >= 0)) {
                    throw new InputException("The matrix has " + time + " from \""
                            + stops.get(from).id() + "\" to \"" + stops.get(to).id()
                            + "\". Give a number of 0 or more.");
                }
                gaps |= time == Double.POSITIVE_INFINITY;
                largest = time > largest && time < Double.POSITIVE_INFINITY ? time : largest;
                needed = time == (long) time ? needed : Math.max(needed, Unit.decimalsOf(time));
            }
        }
        decimals = needed;
        perUnit = (double) new Unit(needed).perUnit();
        double service = gaps ? stops.stream().mapToDouble(Stop::service).max().orElse(0) : 0;
        noRoad = gaps ? Math.ceil(largest + service) * stops.size() + 1 : Double.POSITIVE_INFINITY;
        ceiling = gaps ? noRoad : largest;
        symmetric = equalsTranspose(rows);
    }

    private static boolean equalsTranspose(double[][] rows) {
        for (int tile = 0; tile < rows.length; tile += TILE) {
            for (int from = tile; from < rows.length; from++) {
                for (int to = tile; to < Math.min(from, tile + TILE); to++) {
                    if (rows[from][to] != rows[to][from]) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    @Override
    public int decimals() {
        return decimals;
    }

    @Override
    public long between(int from, int to) {
        double time = rows[from][to];
        return (long) ((time < noRoad ? time : noRoad) * perUnit + 0.5);
    }

    @Override
    public double noRoad() {
        return noRoad;
    }

    @Override
    public double ceiling() {
        return ceiling;
    }

    @Override
    public boolean isSymmetric() {
        return symmetric;
    }

    @Override
    public double[] embedding(int stop) {
        return new double[0];
    }

    @Override
    public void describe(Digest digest) {
        digest.add("MATRIX").add(decimals);
        for (int from = 0; from < rows.length; from++) {
            for (int to = 0; to < rows.length; to++) {
                digest.add(from == to ? 0 : between(from, to));
            }
        }
    }
}
