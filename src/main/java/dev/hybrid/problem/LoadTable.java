package dev.hybrid.problem;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The goods in ticks. Each dimension has its own, and an amount between two ticks is rounded down. */
final class LoadTable {
    /** By dimension, then by stop. */
    final long[][] deliveries;

    final long[][] pickups;

    private final Goods goods;
    private final List<Unit> units;

    LoadTable(List<Stop> stops, Goods goods, List<Precision> precisions) {
        this.goods = goods;
        units = precisions.stream().map(Precision::unit).toList();
        deliveries = ticks(stops, Stop::demands, "'s demand");
        pickups = ticks(stops, Stop::pickups, "'s pickup");
    }

    private long[][] ticks(List<Stop> stops, Function<Stop, Load> kind, String what) {
        long[][] ticks = new long[units.size()][stops.size()];
        for (int at = 0; at < stops.size(); at++) {
            Load load = kind.apply(stops.get(at));
            for (int dimension = 0; dimension < ticks.length && load.isPositive(); dimension++) {
                ticks[dimension][at] = ticks(load, dimension, stops.get(at) + what);
            }
        }
        return ticks;
    }

    private long ticks(Load load, int dimension, String what) {
        return unit(dimension).down(goods.dimensions().amount(load, dimension), what);
    }

    /** By dimension. */
    long[] amount(Shipment shipment) {
        return IntStream.range(0, units.size())
                .mapToLong(at -> ticks(shipment.amount(), at, shipment.toString()))
                .toArray();
    }

    Unit unit(int dimension) {
        return units.get(dimension);
    }

    /** No vehicle ever carries more of any dimension. */
    double most() {
        double[] sums = new double[units.size()];
        Arrays.setAll(
                sums,
                at -> Arrays.stream(deliveries[at]).asDoubleStream().sum()
                        + Arrays.stream(pickups[at]).asDoubleStream().sum());
        for (Shipment shipment : goods.shipments()) {
            long[] amount = amount(shipment);
            Arrays.setAll(sums, at -> sums[at] + (double) amount[at]);
        }
        return Arrays.stream(sums).max().orElseThrow();
    }
}
