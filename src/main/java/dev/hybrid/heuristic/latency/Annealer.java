package dev.hybrid.heuristic.latency;

import dev.hybrid.portfolio.Lane;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** One lane's working tour, with the step that all phases of the search share: kick, descend, accept or go back. */
final class Annealer {
    final Tour tour;
    final Descent descent;

    final DoubleBridge kick;
    private final TourReporter reporter;
    private final SplittableRandom random;
    private final BooleanSupplier proceed;
    private long steps;

    Annealer(LatencyData data, Lane lane, SplittableRandom random, TourReporter reporter) {
        tour = new Tour(data);
        descent = new Descent(data, tour);
        kick = new DoubleBridge(data, tour, random);
        this.reporter = reporter;
        this.random = random;
        proceed = lane::proceed;
    }

    /** Descends from the nodes that were woken, and keeps the outcome. */
    void descend() {
        descent.run(Descent.UNKNOWN, proceed);
        tour.commit();
        reporter.see(tour);
        steps++;
    }

    /** One step anywhere. The heat is a temperature, in units of the mean latency of a customer. */
    void step(double heat) {
        stepAt(kick.anyNode(), heat);
    }

    void stepAt(int anchor, double heat) {
        step(anchor, heat, null);
    }

    /** One step on the tour that all lanes share. */
    void step(SharedTour shared, double heat) {
        step(kick.anyNode(), heat, shared);
    }

    private void step(int anchor, double heat, @Nullable SharedTour shared) {
        long before = tour.latency();
        kick.apply(anchor, descent);
        descent.run(before, proceed);
        double tolerated = -heat * (double) before / tour.order.length * StrictMath.log(1 - random.nextDouble());
        if ((double) (tour.latency() - before) <= tolerated
                && (shared == null || (tour.latency() != before && shared.publish(tour)))) {
            tour.commit();
        } else {
            tour.rollBack();
        }
        reporter.see(tour);
        steps++;
    }

    /** The steps and descents since the last call. */
    long takeSteps() {
        long taken = steps;
        steps = 0;
        return taken;
    }
}
