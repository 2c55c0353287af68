package dev.hybrid.exact.path;

import static dev.hybrid.exact.path.FlowState.BANDS;

import dev.hybrid.exact.path.MemoryGraph.Arc;
import java.util.Arrays;
import java.util.List;

/**
 * A coarse model of the path bound, whose dual values are good multipliers. The levels are merged into a few bands. In
 * each, a circulation on the {@link MemoryGraph} makes the band's share of the visits, and together they visit each
 * customer once. An entropy term, weighted by a temperature, makes the flow on a move exp(-reduced cost / temperature),
 * so that Sinkhorn's scaling solves the model. It only ever suggests multipliers, and proves nothing.
 */
final class BandFlow {
    /** Above 1, the bands are narrower at the low levels, where the price of a leg changes by the largest factor. */
    private static final double BAND_SKEW = 1.5;

    /** A customer's scaling overshoots by this power, which speeds up convergence. */
    private static final double OVERSHOOT = 1.4;

    private static final double LARGEST_SCALING = 20;
    private static final double LARGEST_EXPONENT = 250;

    /** An arc joins the graph if the log of its flow would be above this, and leaves it below the other. */
    private static final double JOINING = -7;

    private static final double LEAVING = -12;
    private static final int FEWEST_ARCS = 4;
    private static final int MOST_ARCS = 30;

    private final LevelPrices levelPrices;
    private final MemoryGraph graph;
    private final double[] rates = new double[BANDS];
    private final double[] visits = new double[BANDS];
    private final double[] bandValues = new double[BANDS];
    private final double[] multipliers;
    private final double[] in = new double[BANDS];
    private final double[] out = new double[BANDS];
    private double temperature;

    BandFlow(LevelPrices levelPrices, MemoryGraph graph, double temperature) {
        this.levelPrices = levelPrices;
        this.graph = graph;
        this.temperature = temperature;
        multipliers = new double[levelPrices.size];
        for (int band = 0; band < BANDS; band++) {
            rates[band] = (double) levelPrices.rate((int) Math.max(1, Math.round(level(band))));
            // The trapezoid rule: the cheapest cycle's cost is concave in the rate, so this never overrates a band.
            visits[band] = (level(band + 1) - level(band - 1)) / 2;
        }
    }

    private double level(int band) {
        return levelPrices.top * Math.pow(Math.max(0, Math.min(1, band / (BANDS - 1.0))), BAND_SKEW);
    }

    /** Sets the temperature, and weighs the arcs. Must follow each change of the graph. */
    void cool(double newTemperature) {
        for (int from = 1; from < levelPrices.size; from++) {
            for (FlowState state : graph.states(from)) {
                state.cool(temperature / newTemperature);
            }
        }
        temperature = newTemperature;
        for (int from = 1; from < levelPrices.size; from++) {
            for (Arc arc : graph.arcs(from)) {
                for (int band = 0; band < BANDS; band++) {
                    double exponent = exponent(from, arc.to(), band);
                    arc.weights()[band] = Math.exp(Math.max(-LARGEST_EXPONENT, Math.min(LARGEST_EXPONENT, exponent)));
                }
            }
        }
    }

    private double exponent(int from, int to, int band) {
        double earned = (multipliers[from] + multipliers[to]) / 2 + bandValues[band];
        return (earned - rates[band] * (double) levelPrices.leg(from, to)) / temperature;
    }

    /** Balances each state, scales each customer towards one visit, and then each band to its share. */
    void sweep() {
        double[] totals = new double[BANDS];
        for (int stop = 1; stop < levelPrices.size; stop++) {
            double total = 0;
            for (FlowState state : graph.states(stop)) {
                total += state.balance(in, out);
            }
            double factor = limited(Math.pow(total, -OVERSHOOT));
            multipliers[stop] += 2 * temperature * Math.log(factor);
            for (FlowState state : graph.states(stop)) {
                state.scale(factor, totals);
            }
        }
        for (int band = 0; band < BANDS; band++) {
            totals[band] = limited(visits[band] / totals[band]);
            bandValues[band] += temperature * Math.log(totals[band]);
        }
        for (int stop = 1; stop < levelPrices.size; stop++) {
            for (Arc arc : graph.arcs(stop)) {
                for (int band = 0; band < BANDS; band++) {
                    arc.weights()[band] *= totals[band];
                }
            }
        }
    }

    private static double limited(double factor) {
        return Math.max(1 / LARGEST_SCALING, Math.min(LARGEST_SCALING, factor));
    }

    /** Drops the arcs without flow, and gives each customer the missing arc that would have the most. */
    void priceArcs() {
        cool(temperature);
        double[][] reaching = new double[levelPrices.size][];
        double[][] leaving = new double[levelPrices.size][];
        for (int stop = 1; stop < levelPrices.size; stop++) {
            reaching[stop] = bestSum(stop, true);
            leaving[stop] = bestSum(stop, false);
        }
        double[] promise = new double[levelPrices.size];
        for (int from = 1; from < levelPrices.size; from++) {
            for (int to = 1; to < levelPrices.size; to++) {
                double leg = (double) levelPrices.leg(from, to) / temperature;
                double most = Double.NEGATIVE_INFINITY;
                for (int band = 0; band < BANDS; band++) {
                    double flow = reaching[from][band] + leaving[to][band] - rates[band] * leg;
                    most = flow > most ? flow : most;
                }
                promise[to] = most;
            }
            choose(from, promise);
        }
    }

    private void choose(int from, double[] promise) {
        List<Arc> arcs = graph.arcs(from);
        arcs.sort((one, other) -> Double.compare(promise[other.to()], promise[one.to()]));
        while (arcs.size() > FEWEST_ARCS
                && (arcs.size() > MOST_ARCS || promise[arcs.get(arcs.size() - 1).to()] < LEAVING)) {
            arcs.remove(arcs.size() - 1);
        }
        arcs.forEach(arc -> promise[arc.to()] = JOINING);
        promise[from] = JOINING;
        promise[0] = JOINING;
        int best = 0;
        for (int to = 1; to < levelPrices.size; to++) {
            best = promise[to] > promise[best] ? to : best;
        }
        if (best != 0) {
            graph.addArc(from, best);
        }
    }

    /** In each band, the log of the most weight with which a state of the stop is reached, or left. */
    private double[] bestSum(int stop, boolean reached) {
        double[] most = new double[BANDS];
        for (FlowState state : graph.states(stop)) {
            FlowState.sum(reached ? state.incoming : state.outgoing, in);
            for (int band = 0; band < BANDS; band++) {
                most[band] = Math.max(most[band], in[band]);
            }
        }
        Arrays.setAll(most, band -> Math.log(most[band]) + (multipliers[stop] + bandValues[band]) / 2 / temperature);
        return most;
    }

    /** The multipliers, rounded into the range that is safe from overflow. */
    long[] multipliers() {
        long largest = levelPrices.largestMultiplier();
        return Arrays.stream(multipliers)
                .mapToLong(multiplier -> Math.max(-largest, Math.min(largest, Math.round(multiplier))))
                .toArray();
    }
}
