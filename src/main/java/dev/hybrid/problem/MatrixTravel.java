package dev.hybrid.problem;

import java.util.List;

/**
 * Travel times from a square table. The diagonal is ignored. There is no road where an entry is infinite, or is the
 * largest number of a machine type, which is how many programs write that.
 */
final class MatrixTravel implements Travel {
    /** Rows and columns compared at a time, so that reading down a column stays within the cache. */
    private static final int TILE = 64;

    private final double[][] rows;
    private final Survey survey;
    private final double pace;
    private final double noRoad;
    private final long noRoadTicks;
    private final double surelyRoad;

    /** The ticks in one unit of an entry. */
    private final double perUnit;

    private final double bias;

    /** What one pass over the entries shows. */
    private static final class Survey {
        private final Precision precision = new Precision();
        private double longestRoad;
        private double largestNumber;
        private double longestService;
        private double sentinel;
        private double standIn;
        private boolean infinite;
        private boolean symmetric;

        void add(double time) {
            precision.add(time);
            if (time == Double.POSITIVE_INFINITY) {
                infinite = true;
                return;
            }
            largestNumber = Math.max(largestNumber, time);
            if (isSentinel(time) || time == standIn) {
                sentinel = time;
            } else {
                longestRoad = Math.max(longestRoad, time);
            }
        }
    }

    /** Keeps the rows without copying them. The stand-in is one more number that means no road. */
    MatrixTravel(List<Stop> stops, double[][] rows, double standIn) {
        this(rows, survey(stops, rows, standIn), 1, 0, 1, 0.5);
    }

    /** A missing road takes at least the given time. */
    private MatrixTravel(double[][] rows, Survey survey, double pace, double leastNoRoad, double ticks, double bias) {
        this.rows = rows;
        this.survey = survey;
        this.pace = pace;
        this.bias = bias;
        perUnit = ticks * pace;
        surelyRoad = Math.min(Integer.MAX_VALUE, survey.standIn);
        noRoad = survey.infinite || survey.sentinel > 0
                ? Math.max(leastNoRoad, pastAnyRoute(longestRoad()))
                : Double.POSITIVE_INFINITY;
        noRoadTicks = (long) (noRoad * ticks + 0.5);
    }

    private static Survey survey(List<Stop> stops, double[][] rows, double standIn) {
        Survey survey = new Survey();
        survey.standIn = standIn;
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
                survey.add(time);
            }
        }
        survey.longestService = stops.stream().mapToDouble(Stop::service).max().orElse(0);
        survey.symmetric = equalsTranspose(rows);
        return survey;
    }

    private static boolean isSentinel(double time) {
        return time >= Integer.MAX_VALUE
                && (time == Integer.MAX_VALUE || time == 0x1p32 - 1 || time == 0x1p53 - 1 || time >= 0x1p63);
    }

    private double pastAnyRoute(double longest) {
        return Math.ceil(longest + survey.longestService) * rows.length + 1;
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
    public Precision precision() {
        return pace == 1 ? survey.precision : survey.precision.times(new Precision().add(pace));
    }

    @Override
    public Travel in(Unit unit, boolean down) {
        boolean exact =
                precision().isExact() && unit.perUnit() % precision().unit().perUnit() == 0;
        return new MatrixTravel(rows, survey, pace, noRoad, (double) unit.perUnit(), down && !exact ? Unit.SNAP : 0.5);
    }

    @Override
    public Travel paced(double factor) {
        return new MatrixTravel(rows, survey, pace * factor, 0, 1, 0.5);
    }

    @Override
    public Travel withNoRoad(double time) {
        return new MatrixTravel(rows, survey, pace, time, 1, 0.5);
    }

    @Override
    public long between(int from, int to) {
        double time = rows[from][to];
        return time < surelyRoad || isRoad(time) ? (long) (time * perUnit + bias) : noRoadTicks;
    }

    @Override
    public boolean hasRoad(int from, int to) {
        return rows[from][to] < surelyRoad || isRoad(rows[from][to]);
    }

    @Override
    public double longestRoad() {
        return survey.longestRoad * pace;
    }

    private boolean isRoad(double time) {
        return time <= survey.longestRoad && !isSentinel(time) && time != survey.standIn;
    }

    @Override
    public boolean isExact(int from, int to) {
        double ticks = rows[from][to] * perUnit;
        return Unit.isWhole(ticks) && Math.round(ticks) == between(from, to);
    }

    @Override
    public double noRoad() {
        return noRoad;
    }

    @Override
    public double sentinel() {
        return survey.sentinel;
    }

    @Override
    public double ceiling() {
        return Double.isFinite(noRoad) ? noRoad : longestRoad();
    }

    @Override
    public boolean isSymmetric() {
        return survey.symmetric;
    }

    @Override
    public double[] embedding(int stop) {
        return new double[0];
    }

    @Override
    public void describe(Digest digest) {
        digest.add("MATRIX").add(survey.precision.decimals());
        double power = (double) Unit.ofDecimals(survey.precision.decimals()).perUnit();
        double missing = pastAnyRoute(survey.largestNumber);
        for (int from = 0; from < rows.length; from++) {
            for (int to = 0; to < rows.length; to++) {
                digest.add(from == to ? 0 : (long) (Math.min(rows[from][to], missing) * power + 0.5));
            }
        }
        if (pace != 1) {
            digest.add("pace").add(Double.doubleToLongBits(pace));
        }
    }
}
