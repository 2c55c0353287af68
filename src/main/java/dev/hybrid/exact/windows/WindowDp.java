package dev.hybrid.exact.windows;

import dev.hybrid.exact.dp.MemoryLimit;
import dev.hybrid.exact.dp.WorkStopped;
import dev.hybrid.model.Capability;
import dev.hybrid.model.Feature;
import dev.hybrid.model.ProblemData;
import dev.hybrid.portfolio.Engine;
import dev.hybrid.portfolio.Lane;

/** The {@code dp} engine for one vehicle under windows, a length limit or delays, with any objective. */
public record WindowDp(ProblemData problem, Role role, MemoryLimit memoryLimit) implements Engine {
    public static final Capability CAPABILITY = Capability.of(
            Feature.LATENCY,
            Feature.COST,
            Feature.MAKESPAN,
            Feature.DURATION,
            Feature.SLACK,
            Feature.WEIGHTS,
            Feature.WINDOWS,
            Feature.WAITING,
            Feature.CAPACITY,
            Feature.LENGTH_LIMIT,
            Feature.DELAYS);

    /** It keeps several tables of all pairs of stops. */
    private static final int MAX_CUSTOMERS = 2_100;

    /** Up to here, most problems with windows are proven within seconds. */
    private static final int PROMISING_CUSTOMERS = 600;

    public static boolean fits(ProblemData problem) {
        return CAPABILITY.accepts(problem) && problem.customers() <= MAX_CUSTOMERS;
    }

    @Override
    public String name() {
        return "dp";
    }

    @Override
    public Capability capability() {
        return CAPABILITY;
    }

    @Override
    public boolean promising() {
        return problem.has(Feature.WINDOWS) && problem.customers() <= PROMISING_CUSTOMERS;
    }

    @Override
    public double leadSeconds() {
        return 2e-7 * problem.end() * problem.end();
    }

    @Override
    public void run(Lane lane) {
        try {
            new WindowProof(problem, lane, memoryLimit).run();
        } catch (WorkStopped stopped) {
            stopped.tell(lane);
        }
    }
}
