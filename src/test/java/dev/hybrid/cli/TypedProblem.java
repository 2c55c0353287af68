package dev.hybrid.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A small problem as a user would type it, with its optimum by brute force in exact decimals. Roots keep 60 digits.
 * The limits are set on the very times of one route, or just under them, where a rounding shows.
 */
final class TypedProblem {
    enum Kind {
        DECIMALS,
        SECONDS,
        LONG_DECIMALS,
        UNROUNDED
    }

    private static final MathContext DIGITS = new MathContext(60);
    private static final int SIZE = 5;

    private final Kind kind;
    private final Random random;
    private final int places;
    private final String objective;
    private final int vehicles;
    private final BigDecimal factor;
    private final BigDecimal[][] points = new BigDecimal[SIZE][2];
    private final BigDecimal[][] travel = new BigDecimal[SIZE][SIZE];
    private final BigDecimal[] service = new BigDecimal[SIZE];
    private final BigDecimal[] open = new BigDecimal[SIZE];
    private final BigDecimal[] close = new BigDecimal[SIZE];
    private final BigDecimal[] demand = new BigDecimal[SIZE];
    private BigDecimal capacity = BigDecimal.ZERO;

    TypedProblem(Kind kind, long seed) {
        this.kind = kind;
        random = new Random(seed * 7919);
        places = switch (kind) {
            case DECIMALS -> random.nextInt(7);
            case SECONDS -> random.nextInt(2);
            case LONG_DECIMALS -> 10 + random.nextInt(3);
            case UNROUNDED -> 2;
        };
        objective = List.of("latency", "cost", "makespan").get(random.nextInt(3));
        vehicles = 1 + random.nextInt(2);
        factor = new BigDecimal(List.of("0", "0", "0.15", "0.333").get(random.nextInt(4)));
        for (int stop = 0; stop < SIZE; stop++) {
            points[stop] = new BigDecimal[] {number(50), number(50)};
            service[stop] = stop == 0 ? BigDecimal.ZERO : kind == Kind.SECONDS ? minutes(3) : number(5);
            open[stop] = stop == 0 || random.nextInt(3) > 0 ? BigDecimal.ZERO : minutes(2);
            demand[stop] = stop == 0 ? BigDecimal.ZERO : number(9);
            capacity = capacity.add(demand[stop]);
        }
        for (int from = 0; from < SIZE; from++) {
            for (int to = 0; to < SIZE; to++) {
                travel[from][to] = from == to ? BigDecimal.ZERO : kind == Kind.UNROUNDED ? root(from, to) : number(99);
            }
        }
        closeOnOneRoute();
    }

    private BigDecimal number(int below) {
        return BigDecimal.valueOf(random.nextDouble() * below).setScale(places, RoundingMode.DOWN);
    }

    private BigDecimal minutes(int below) {
        return BigDecimal.valueOf(60L * random.nextInt(below));
    }

    private BigDecimal root(int from, int to) {
        BigDecimal dx = points[from][0].subtract(points[to][0]);
        BigDecimal dy = points[from][1].subtract(points[to][1]);
        return dx.pow(2).add(dy.pow(2)).sqrt(DIGITS);
    }

    private void closeOnOneRoute() {
        List<Integer> order = new ArrayList<>(IntStream.range(1, SIZE).boxed().toList());
        Collections.shuffle(order, random);
        int kept = kind == Kind.SECONDS ? 0 : kind == Kind.UNROUNDED ? 8 : places + 3;
        BigDecimal late = BigDecimal.ZERO;
        int at = 0;
        for (int stop : order) {
            late = late.add(service[at]).add(stretched(at, stop)).max(open[stop]);
            close[stop] = late.setScale(kept, RoundingMode.UP);
            if (random.nextInt(8) == 0) {
                close[stop] = close[stop].subtract(close[stop].ulp()).max(open[stop]);
            }
            at = stop;
        }
    }

    private BigDecimal stretched(int from, int to) {
        return travel[from][to].multiply(BigDecimal.ONE.add(factor));
    }

    /** Whether some tick holds all of its numbers. */
    boolean isExact() {
        return kind == Kind.DECIMALS || kind == Kind.SECONDS;
    }

    /** Writes the files, and returns the arguments that name them. */
    List<Object> write(Path folder) throws IOException {
        List<String> stops = new ArrayList<>();
        for (int stop = 0; stop < SIZE; stop++) {
            stops.add("{\"id\":\"" + stop + "\",\"demand\":" + demand[stop].toPlainString()
                    + (kind == Kind.UNROUNDED ? ",\"x\":" + points[stop][0] + ",\"y\":" + points[stop][1] : "")
                    + ",\"service\":" + typed(service[stop]).toPlainString() + ",\"open\":" + time(open[stop])
                    + (stop == 0 ? "" : ",\"close\":" + time(close[stop])) + "}");
        }
        String matrix = Arrays.stream(travel)
                .map(row ->
                        Arrays.stream(row).map(BigDecimal::toPlainString).collect(Collectors.joining(",", "[", "]")))
                .collect(Collectors.joining(",", "[", "]"));
        String text = "{\"objective\":\"" + objective + "\",\"vehicles\":" + vehicles + ",\"capacity\":"
                + capacity.toPlainString()
                + (factor.signum() == 0 ? "" : ",\"delayBudget\":null,\"delayFactor\":" + factor)
                + (kind == Kind.SECONDS || kind == Kind.UNROUNDED ? "" : ",\"matrix\":" + matrix) + ",\"stops\":"
                + stops + "}";
        Path file = Files.writeString(folder.resolve("problem.json"), text);
        Path table = Files.writeString(folder.resolve("table.json"), "{\"code\":\"Ok\",\"durations\":" + matrix + "}");
        return kind == Kind.SECONDS ? List.of(file, "--matrix", table) : List.of(file);
    }

    private String time(BigDecimal time) {
        long seconds = time.longValue();
        return kind == Kind.SECONDS
                ? String.format("\"%02d:%02d:%02d\"", seconds / 3600, seconds / 60 % 60, seconds % 60)
                : time.toPlainString();
    }

    private BigDecimal typed(BigDecimal time) {
        return kind == Kind.SECONDS ? time.divide(BigDecimal.valueOf(60), DIGITS) : time;
    }

    /** The best value in the result's unit; null if there is no plan. */
    BigDecimal optimum() {
        BigDecimal best = best(new ArrayList<>());
        return best == null ? null : typed(best);
    }

    /** Tries each order of the stops, in which 0 separates two routes. */
    private BigDecimal best(List<Integer> order) {
        if (order.size() == SIZE - 2 + vehicles) {
            return value(order, BigDecimal.ZERO);
        }
        BigDecimal best = null;
        for (int stop = vehicles == 1 ? 1 : 0; stop < SIZE; stop++) {
            if (!order.contains(stop)) {
                order.add(stop);
                BigDecimal value = best(order);
                best = best == null ? value : value == null ? best : best.min(value);
                order.remove(order.size() - 1);
            }
        }
        return best;
    }

    /** Null if a stop is reached later than its closing time and this grace. One vehicle holds all the demand. */
    BigDecimal value(List<Integer> order, BigDecimal grace) {
        BigDecimal value = BigDecimal.ZERO;
        BigDecimal time = BigDecimal.ZERO;
        BigDecimal late = BigDecimal.ZERO;
        int at = 0;
        for (int step = 0; step <= order.size(); step++) {
            int stop = step < order.size() ? order.get(step) : 0;
            time = time.add(service[at]).add(travel[at][stop]).max(open[stop]);
            late = late.add(service[at]).add(stretched(at, stop)).max(open[stop]);
            if (stop > 0 && late.compareTo(close[stop].add(grace)) > 0) {
                return null;
            }
            value = switch (objective) {
                case "latency" -> stop == 0 ? value : value.add(time);
                case "cost" -> value.add(travel[at][stop]);
                default -> value.max(time);
            };
            time = stop == 0 ? BigDecimal.ZERO : time;
            late = stop == 0 ? BigDecimal.ZERO : late;
            at = stop;
        }
        return value;
    }
}
