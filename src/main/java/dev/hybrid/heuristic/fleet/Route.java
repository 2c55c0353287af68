package dev.hybrid.heuristic.fleet;

import dev.hybrid.heuristic.route.Segment;

/** One vehicle's stops, from its start at index 0 to its end at {@code size + 1}. Only its solution changes it. */
final class Route {
    final int index;
    final Segment whole = new Segment();

    /** While the route is empty, it takes up no vehicle of this type. */
    VehicleData vehicle;

    int[] stops;
    int size;
    long service;
    double score;

    /** How many customers, from the front and from the back, have summaries that are up to date. */
    int headsKnown;

    int tailsKnown;

    /** The stops and the vehicle as they were at the last commit, if {@code savedSize} is not -1. */
    int[] saved = new int[0];

    VehicleData savedVehicle;
    int savedSize = -1;

    Route(int index, VehicleData vehicle) {
        this.index = index;
        this.vehicle = vehicle;
        savedVehicle = vehicle;
        stops = new int[] {vehicle.type.start(), vehicle.type.end(), 0, 0};
    }
}
