package dev.hybrid.heuristic.latency;

import dev.hybrid.heuristic.AttemptClock;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** What the lanes share during one attempt: its clock, its population and, at the end, the tour that they refine. */
final class Evolution {
    /** The population grows with the root of the steps per customer. More members explore more and converge later. */
    private static final double MEMBERS_PER_ROOT = 1.8;

    private static final int MAX_MEMBERS = 150;

    /** With fewer steps per customer than this, the time is best spent on one tour. */
    private static final double STEPS_TO_BREED = 12;

    final AttemptClock clock;

    /** The steps for each customer. */
    final double effort;

    final Population population;
    final AtomicInteger founders = new AtomicInteger();
    final AtomicBoolean metIncumbent = new AtomicBoolean();
    private @Nullable SharedTour refined;

    Evolution(AttemptClock clock, int customers) {
        this.clock = clock;
        effort = (double) clock.steps() / customers;
        int members = (int) Math.min(MAX_MEMBERS, MEMBERS_PER_ROOT * Math.sqrt(effort));
        population = new Population(effort < STEPS_TO_BREED ? 0 : members);
    }

    boolean breeds() {
        return population.capacity() > 0;
    }

    /** The tour to refine; the first lane to ask decides it. */
    synchronized SharedTour refined(int[] order) {
        if (refined == null) {
            refined = new SharedTour(order);
        }
        return refined;
    }
}
