package dev.hybrid.heuristic.latency;

import dev.hybrid.heuristic.AttemptClock;
import dev.hybrid.model.Capability;
import dev.hybrid.model.Feature;
import dev.hybrid.model.ProblemData;
import dev.hybrid.portfolio.Incumbent;
import dev.hybrid.portfolio.Lane;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Our own latency search. An attempt founds a population by short annealing runs, breeds it while the distance kept
 * between members shrinks, and refines the winner. With too little time for that it anneals one tour on all lanes.
 */
public final class LatencySearch extends TourEngine {
    public static final Capability CAPABILITY = Capability.of(Feature.LATENCY, Feature.WEIGHTS)
            .ignoring(Feature.DELAYS, "without windows, a delay changes neither the latency nor what is feasible");

    /** Where the founding ends, where the best plan so far joins, and where the breeding ends. */
    private static final double FOUNDED = 0.1;

    private static final double REUNION = 0.7;
    private static final double BRED = 0.95;

    /** At first, members differ in at least this share of their legs. */
    private static final double SPACING = 0.1;

    private static final double HOT = 0.5;

    /** A lone tour begins hotter by this much for each step that a customer gets, up to the hottest. */
    private static final double HEAT_PER_EFFORT = 0.2;

    private static final double HOTTEST = 2;
    private static final double WARM = 0.15;
    private static final double COLD = 0.03;

    /** The first attempt has this many steps for each pair of customers, which mostly finds the best-known tour. */
    private static final double STEPS_PER_PAIR = 0.2;

    private static final int FEWEST_STEPS = 200;
    private static final int GROWTH = 3;

    /** A lane's pace on a slow core, up to the size from which updating the sums takes most of the time. */
    private static final double STEPS_PER_SECOND = 12_000;

    private static final double FULL_PACE_CUSTOMERS = 2_500;

    /** Steps between two looks at the clock and the other lanes. */
    private static final int TURN = 64;

    private @Nullable Evolution current;

    public LatencySearch(ProblemData problem) {
        super(problem);
    }

    @Override
    public String name() {
        return "search";
    }

    @Override
    public Capability capability() {
        return CAPABILITY;
    }

    @Override
    protected void search(LatencyData data, Lane lane, TourReporter reporter) {
        Worker worker = new Worker(data, lane, reporter);
        for (Evolution evolution = after(null, data, lane); evolution != null && lane.proceed(); ) {
            worker.run(evolution);
            reporter.flush();
            evolution = after(evolution, data, lane);
        }
    }

    /** The attempt that follows this one, which another lane may have begun already. */
    private synchronized @Nullable Evolution after(@Nullable Evolution finished, LatencyData data, Lane lane) {
        int customers = data.customers();
        if (current == null) {
            double pace = lane.settings().threads() * STEPS_PER_SECOND * Math.min(1, FULL_PACE_CUSTOMERS / customers);
            double wanted = Math.max(FEWEST_STEPS, STEPS_PER_PAIR * customers * customers);
            current = new Evolution(new AttemptClock(lane, wanted, pace, GROWTH), customers);
        } else if (current.equals(finished)) {
            if (current.clock.isLast()) {
                return null;
            }
            current = new Evolution(current.clock.next(lane), customers);
        }
        return current;
    }

    /** One lane's part in the attempts. */
    private final class Worker {
        private final LatencyData data;
        private final Lane lane;
        private final TourReporter reporter;
        private final SplittableRandom random;
        private final Annealer annealer;
        private final Crossover crossover;
        private final Tour tour;

        Worker(LatencyData data, Lane lane, TourReporter reporter) {
            this.data = data;
            this.lane = lane;
            this.reporter = reporter;
            random = lane.random();
            annealer = new Annealer(data, lane, random, reporter);
            crossover = new Crossover(data, annealer, random);
            tour = annealer.tour;
        }

        void run(Evolution evolution) {
            annealer.kick.hasty = !evolution.breeds();
            if (!evolution.breeds()) {
                descendFromIncumbent();
                refine(evolution, 0, Math.max(HOT, Math.min(HOTTEST, HEAT_PER_EFFORT * evolution.effort)));
                return;
            }
            Population population = evolution.population;
            if (evolution.founders.get() == 0 && !foundByUs()) {
                descendFromIncumbent();
                population.admit(Individual.of(tour), 0);
            }
            do {
                found(evolution);
            } while (population.size() < 2
                    || (population.size() < population.capacity() && at(evolution) < 2 * FOUNDED));
            breed(evolution);
            tour.load(population.best().order());
            refine(evolution, BRED, WARM);
        }

        private void found(Evolution evolution) {
            double share = FOUNDED / evolution.population.capacity();
            double until = Math.min(
                    FOUNDED,
                    share
                            * (evolution.founders.getAndIncrement()
                                    + lane.settings().threads()));
            crossover.found();
            double from = at(evolution);
            for (double now = from; now < until; now = at(evolution)) {
                annealer.step(AttemptClock.cooled(HOT, WARM, (now - from) / (until - from)));
            }
            evolution.population.admit(Individual.of(tour), 0);
        }

        private void breed(Evolution evolution) {
            Population population = evolution.population;
            for (double now = at(evolution); now < BRED; now = at(evolution)) {
                double spacing = 1 + SPACING * data.customers() * (1 - now / BRED);
                if (now > REUNION && !evolution.metIncumbent.getAndSet(true)) {
                    descendFromIncumbent();
                    population.admit(Individual.of(tour), spacing);
                }
                Individual[] parents = population.parents(random);
                if (crossover.breed(parents[0], parents[1], population.worst().latency())) {
                    population.admit(Individual.of(tour), spacing);
                }
            }
        }

        /** Anneals the working tour, or the one that another lane has put up, until the attempt ends. */
        private void refine(Evolution evolution, double from, double heat) {
            SharedTour shared = evolution.refined(tour.order);
            long seen = -1;
            for (double now = at(evolution); now < 1; now = at(evolution)) {
                double cooled = AttemptClock.cooled(heat, COLD, (now - from) / (1 - from));
                for (int step = 0; step < TURN; step++) {
                    seen = shared.catchUp(tour, seen);
                    annealer.step(shared, cooled);
                }
            }
        }

        private void descendFromIncumbent() {
            reporter.flush();
            Incumbent best = lane.best();
            tour.load(best == null ? data.greedyOrder() : data.order(best.plan()));
            annealer.descent.wakeAll();
            annealer.descend();
            reporter.flush();
        }

        private boolean foundByUs() {
            Incumbent best = lane.best();
            return best == null || best.engine().equals(name());
        }

        /** The attempt's progress; 1 once the solve is over, which ends every phase. */
        private double at(Evolution evolution) {
            return lane.proceed() ? evolution.clock.advance(annealer.takeSteps()) : 1;
        }
    }
}
