package dev.hybrid.exact.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;

/** After each kind of change, the solution is feasible, the duals prove it optimal, and ojAlgo has the same value. */
class SimplexTest {
    private static final double CLOSE = 1e-6;

    private Random random;
    private Simplex simplex;
    private List<Variable> columns;
    private List<Double> limits;

    /** Small whole numbers, which make most bases degenerate. */
    private void draw(int seed) {
        random = new Random(seed);
        simplex = new Simplex();
        columns = new ArrayList<>();
        limits = new ArrayList<>();
        addRows(2 + seed % 12);
        addColumns(3 + seed % 30);
    }

    private void addRows(int count) {
        int old = limits.size();
        List<Simplex.Row> rows = new ArrayList<>();
        for (int row = 0; row < count; row++) {
            limits.add((double) random.nextInt(-1, 4));
            rows.add(new Simplex.Row(limits.get(old + row), random.nextBoolean() ? 1 : -1));
        }
        Map<Variable, int[]> entries = new HashMap<>();
        columns.forEach(column -> entries.put(
                column, random.ints(random.nextInt(3), old, old + count).toArray()));
        simplex.addRows(rows, variable -> entries.getOrDefault(variable, new int[0]));
        for (int row = old; row < old + count; row++) {
            simplex.plus(row).setCost(random.nextInt(10, 40));
            simplex.minus(row).setCost(random.nextInt(2) * random.nextInt(40));
        }
    }

    /** A column may name a row twice, and then has the entry 2 there. */
    private void addColumns(int count) {
        for (int added = 0; added < count; added++) {
            int[] rows = random.ints(1 + random.nextInt(5), 0, limits.size()).toArray();
            Variable column = new Variable(rows, random.nextInt(5) == 0 ? -1 : 1, random.nextInt(20));
            columns.add(column);
            simplex.add(column);
        }
    }

    private double entry(Variable variable, int row) {
        double[] unit = new double[limits.size()];
        unit[row] = 1;
        return variable.times(unit);
    }

    private List<Variable> all() {
        List<Variable> all = new ArrayList<>(columns);
        IntStream.range(0, limits.size()).forEach(row -> all.addAll(List.of(simplex.plus(row), simplex.minus(row))));
        return all;
    }

    /** Returns the optimum. */
    private double solveAndCheck() {
        simplex.solve(() -> true);
        List<Variable> all = all();
        double dual = 0;
        for (int next = 0; next < limits.size(); next++) {
            int row = next;
            assertThat(all.stream()
                            .mapToDouble(one -> entry(one, row) * simplex.value(one))
                            .sum())
                    .isCloseTo(limits.get(row), within(CLOSE));
            dual += limits.get(row) * simplex.duals()[row];
        }
        for (Variable variable : all) {
            assertThat(simplex.value(variable)).isGreaterThan(-CLOSE);
            assertThat(variable.cost() - variable.times(simplex.duals())).isGreaterThan(-CLOSE);
        }
        double primal =
                all.stream().mapToDouble(one -> one.cost() * simplex.value(one)).sum();
        assertThat(primal).isCloseTo(dual, within(CLOSE));
        return primal;
    }

    @Test
    void theOptimumIsOjAlgos() {
        for (int seed = 0; seed < 40; seed++) {
            draw(seed);
            ExpressionsBasedModel model = new ExpressionsBasedModel();
            List<Expression> rows = limits.stream()
                    .map(limit -> model.addExpression().level(limit))
                    .toList();
            for (Variable variable : all()) {
                var twin = model.addVariable().lower(0).weight(variable.cost());
                IntStream.range(0, rows.size()).forEach(row -> rows.get(row).set(twin, entry(variable, row)));
            }
            assertThat(solveAndCheck())
                    .as("seed %d", seed)
                    .isCloseTo(model.minimise().getValue(), within(CLOSE));
        }
    }

    @Test
    void itGoesOnFromItsBasisAfterAnyChange() {
        for (int seed = 0; seed < 60; seed++) {
            draw(seed);
            for (int change = 0; change < 12; change++) {
                solveAndCheck();
                switch (random.nextInt(5)) {
                    case 0 -> addColumns(5);
                    case 1 -> addRows(2);
                    case 2 -> columns.forEach(column -> column.setCost(random.nextInt(20)));
                    case 3 -> {
                        limits.replaceAll(limit -> (double) random.nextInt(-1, 4));
                        simplex.reset(
                                limits.stream().mapToDouble(limit -> limit).toArray(), 1e-9);
                    }
                    default -> {
                        List<Variable> idle = columns.stream()
                                .filter(one -> !one.isBasic())
                                .limit(3)
                                .toList();
                        simplex.removeIf(idle::contains);
                        columns.removeAll(idle);
                    }
                }
            }
        }
    }

    @Test
    void aSlackRowCanBeRemoved() {
        int removed = 0;
        for (int seed = 0; seed < 60; seed++) {
            draw(seed);
            solveAndCheck();
            int row = limits.size() - 1;
            if (simplex.plus(row).isBasic() || simplex.minus(row).isBasic()) {
                simplex.removeRows(one -> one == row);
                limits.remove(row);
                solveAndCheck();
                removed++;
            }
        }
        assertThat(removed).isGreaterThan(10);
    }

    @Test
    void aCopyIsSolvedApartFromItsOriginal() {
        draw(23);
        double optimum = solveAndCheck();
        Map<Variable, Double> values = all().stream().collect(Collectors.toMap(one -> one, simplex::value));
        Simplex.Copy copy = simplex.copy();
        values.forEach((one, value) ->
                assertThat(copy.simplex().value(copy.twin().apply(one))).isEqualTo(value));
        columns.forEach(column -> copy.twin().apply(column).setCost(1_000));
        copy.simplex().solve(() -> true);
        assertThat(columns).allMatch(column -> copy.simplex().value(copy.twin().apply(column)) < CLOSE);
        assertThat(solveAndCheck()).isCloseTo(optimum, within(CLOSE));
    }
}
