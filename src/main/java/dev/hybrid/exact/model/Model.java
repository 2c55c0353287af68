package dev.hybrid.exact.model;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;

/** An integer program that no solver owns: minimise a sum over variables from 0 to a bound, subject to linear rows. */
public final class Model implements Serializable {
    private static final long serialVersionUID = 1;

    /** How a row compares its sum with its right-hand side. */
    public enum Sense {
        AT_MOST,
        EQUAL,
        AT_LEAST
    }

    /** One constraint. It must hold only when the variable {@code condition} is 1, or always if that is -1. */
    public record Row(String name, int[] variables, long[] coefficients, Sense sense, long limit, int condition)
            implements Serializable {
        public long sum(long[] values) {
            long sum = 0;
            for (int term = 0; term < variables.length; term++) {
                sum += coefficients[term] * values[variables[term]];
            }
            return sum;
        }

        boolean holds(long[] values) {
            long excess = sum(values) - limit;
            return excess == 0
                    || (condition >= 0 && values[condition] == 0)
                    || sense == (excess < 0 ? Sense.AT_MOST : Sense.AT_LEAST);
        }
    }

    private final transient List<String> names = new ArrayList<>();
    private final ArrayList<Row> rows = new ArrayList<>();
    private final transient boolean named;
    private long[] upper = new long[64];
    private long[] cost = new long[64];
    private int size;
    private int[][] routeArcs = {};
    private boolean singleRoute;

    /** Names take more room than all the rest, so only a model that is to be written out keeps them. */
    Model(boolean named) {
        this.named = named;
    }

    /** Adds a variable, named like x_3_5, and returns its number. */
    int variable(long upperBound, long unitCost, String letter, int... indices) {
        if (size == upper.length) {
            upper = Arrays.copyOf(upper, 2 * size);
            cost = Arrays.copyOf(cost, 2 * size);
        }
        upper[size] = upperBound;
        cost[size] = unitCost;
        if (named) {
            names.add(name(letter, indices));
        }
        return size++;
    }

    void require(LinearSum sum, Sense sense, long limit, String label, int... indices) {
        rows.add(new Row(named ? name(label, indices) : "", sum.variables(), sum.coefficients(), sense, limit, -1));
    }

    /** Adds a row that only CP-SAT can take. */
    void requireIf(int condition, LinearSum sum, Sense sense, long limit) {
        rows.add(new Row("", sum.variables(), sum.coefficients(), sense, limit, condition));
    }

    /** Has the used arcs form one cycle, or several, through node 0. An arc is its tail, its head and its variable. */
    void requireRoutes(List<int[]> arcs, boolean single) {
        routeArcs = arcs.toArray(int[][]::new);
        singleRoute = single;
    }

    /** Empty unless the model is one for CP-SAT alone. */
    public int[][] routeArcs() {
        return routeArcs;
    }

    public boolean isSingleRoute() {
        return singleRoute;
    }

    public int size() {
        return size;
    }

    public long upper(int variable) {
        return upper[variable];
    }

    public long cost(int variable) {
        return cost[variable];
    }

    public List<Row> rows() {
        return rows;
    }

    public long objective(long[] values) {
        long objective = 0;
        for (int variable = 0; variable < size; variable++) {
            objective += cost[variable] * values[variable];
        }
        return objective;
    }

    /** Whether the values are within their limits and meet every row. */
    public boolean admits(long[] values) {
        for (int variable = 0; variable < size; variable++) {
            if (values[variable] < 0 || values[variable] > upper[variable]) {
                return false;
            }
        }
        return rows.stream().allMatch(row -> row.holds(values));
    }

    /** The greatest number that divides every value of the objective. */
    public long granularity() {
        long divisor = 0;
        for (int variable = 0; variable < size; variable++) {
            for (long rest = Math.abs(cost[variable]); rest != 0; ) {
                long next = divisor % rest;
                divisor = rest;
                rest = next;
            }
        }
        return Math.max(1, divisor);
    }

    String name(int variable) {
        return names.get(variable);
    }

    private static String name(String stem, int... indices) {
        StringBuilder name = new StringBuilder(stem);
        for (int index : indices) {
            name.append('_').append(index);
        }
        return name.toString();
    }

    /** The largest size of a coefficient in a row. */
    public long largestCoefficient() {
        return largest(rows.stream().flatMapToLong(row -> Arrays.stream(row.coefficients())));
    }

    /** The largest size of a variable's bound, of a row's coefficient or of its limit. */
    public long magnitude() {
        LongStream limits =
                LongStream.concat(Arrays.stream(upper), rows.stream().mapToLong(Row::limit));
        return Math.max(largestCoefficient(), largest(limits));
    }

    private static long largest(LongStream numbers) {
        return numbers.map(Math::abs).max().orElse(0);
    }
}
