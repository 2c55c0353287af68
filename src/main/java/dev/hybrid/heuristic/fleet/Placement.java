package dev.hybrid.heuristic.fleet;

import java.util.SplittableRandom;

/** The best place found so far for the request in hand. It overlooks a few (Christiaens and Vanden Berghe). */
final class Placement {
    private static final int BLINK_ODDS = 150;

    /** What it adds to the score; or while there is none, what a place must stay below. */
    double rise;

    /** What serving the request saves in penalties. */
    double reward;

    /** Whether a full route makes a new one begin, whatever its fixed cost, and does not move to a larger vehicle. */
    boolean spreading;

    private final FleetSolution fleet;
    private final SplittableRandom random;
    private final int[] single = new int[1];
    private int untilBlink = 1;

    // As in FleetSolution.insert. The route is -1 while there is none.
    private int route;
    private VehicleData vehicle;
    private int after;
    private int stop;
    private int secondAfter;
    private int second;
    private boolean infeasible;

    Placement(FleetSolution fleet, SplittableRandom random) {
        this.fleet = fleet;
        this.random = random;
        vehicle = fleet.evaluator.vehicles[0];
    }

    void reset(double limit, double saved) {
        route = -1;
        rise = limit;
        reward = saved;
    }

    boolean exists() {
        return route >= 0;
    }

    /** The part of the rise that is the same wherever on this route the request goes. */
    double opening(Route target) {
        return (target.size == 0 && !spreading ? target.vehicle.fixed : 0) - reward;
    }

    /** The rise if the route comes to have this score. */
    double riseTo(Route target, double score) {
        return score - target.score - reward - (target.size == 0 && spreading ? target.vehicle.fixed : 0);
    }

    /** Whether to overlook a place. The first one for a request that must be served never is. */
    boolean blinks() {
        if (rise == Double.POSITIVE_INFINITY || --untilBlink > 0) {
            return false;
        }
        untilBlink = 1 + random.nextInt(2 * BLINK_ODDS);
        return true;
    }

    /** Takes the place if it is better, and says so. The second stop is 0 if there is none. */
    boolean offer(double newRise, Route target, VehicleData driver, int at, int first, int secondAt, int other) {
        if (newRise >= rise) {
            return false;
        }
        rise = newRise;
        route = target.index;
        vehicle = driver;
        after = at;
        stop = first;
        secondAfter = secondAt;
        second = other;
        infeasible = false;
        return true;
    }

    /** Spares {@link #isFeasible} its trial. */
    void markInfeasible() {
        infeasible = true;
    }

    /** A copy of the route with this insertion, evaluated in full. */
    Route tried(Route target, VehicleData driver, int at, int first, int secondAt, int other) {
        Route trial = fleet.trial(target);
        if (driver.index != trial.vehicle.index) {
            trial.setVehicle(driver);
        }
        if (other > 0) {
            single[0] = other;
            trial.splice(secondAt + 1, 0, single, 0, 1);
        }
        single[0] = first;
        trial.splice(at + 1, 0, single, 0, 1);
        trial.evaluate(trial.size);
        return trial;
    }

    /** Whether the route would then keep every limit. */
    boolean isFeasible() {
        return !infeasible
                && tried(fleet.routes[route], vehicle, after, stop, secondAfter, second)
                                .brokenLimits()
                        == 0;
    }

    void apply() {
        fleet.setVehicle(fleet.routes[route], vehicle);
        fleet.insert(fleet.routes[route], after, stop, secondAfter, second);
    }
}
