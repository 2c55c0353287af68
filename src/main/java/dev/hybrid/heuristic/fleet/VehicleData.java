package dev.hybrid.heuristic.fleet;

import dev.hybrid.heuristic.route.Segment;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.VehicleType;

/** A type of vehicle as one lane's search sees it. */
final class VehicleData {
    final int index;
    final VehicleType type;
    final Segment start;
    final Segment end;
    final long capacity;
    final long maxDuration;
    final double fixed;

    /** What a tick of length adds to the score, and how much of that a tick of service does not. */
    final double lengthRate;

    final double serviceRate;

    /** Whether it lacks a skill that some customer needs. */
    final boolean barred;

    /** The types that differ from it in capacity and prices alone, and itself; empty if there are no others. */
    VehicleData[] siblings = {};

    VehicleData(Problem problem, int index, double lengthRate, double serviceRate) {
        this.index = index;
        this.lengthRate = lengthRate;
        this.serviceRate = serviceRate;
        type = problem.roster().types().get(index);
        capacity = type.capacity();
        maxDuration = type.maxDuration();
        fixed = (double) type.fixed();
        barred = !type.barred().isEmpty();
        start = new Segment();
        start.ready = type.open();
        start.due = Problem.UNLIMITED;
        end = new Segment();
        end.ready = problem.isRich() ? 0 : problem.open(problem.end());
        end.due = type.close();
        end.weight = problem.tariff().weight(problem.end());
    }

    /** Equal for siblings. */
    VehicleType family() {
        return new VehicleType(
                type.start(),
                type.end(),
                type.returns(),
                type.open(),
                type.close(),
                0,
                maxDuration,
                0,
                0,
                type.rest(),
                type.barred());
    }
}
