package dev.hybrid.exact.fleet;

import dev.hybrid.model.Capability;
import dev.hybrid.model.Feature;
import dev.hybrid.portfolio.Engine;
import dev.hybrid.portfolio.FleetOracle;
import dev.hybrid.portfolio.Lane;

/** A first bound for a real fleet, and the plainest reasons why it may have no plan. */
public final class FirstBound implements Engine {
    public static final Capability CAPABILITY = Capability.of(
                    Feature.LATENCY,
                    Feature.COST,
                    Feature.MAKESPAN,
                    Feature.DURATION,
                    Feature.SLACK,
                    Feature.PRIZE,
                    Feature.FLEET,
                    Feature.WEIGHTS,
                    Feature.WINDOWS,
                    Feature.WAITING,
                    Feature.CAPACITY,
                    Feature.LENGTH_LIMIT,
                    Feature.OPTIONAL_STOPS,
                    Feature.REQUIRED_STOPS,
                    Feature.UNLIKE_VEHICLES,
                    Feature.SKILLS,
                    Feature.BREAKS,
                    Feature.DURATION_LIMIT,
                    Feature.SEVERAL_WINDOWS,
                    Feature.PRICES)
            .ignoring(Feature.DELAYS, "they only rule plans out");

    @Override
    public String name() {
        return "reach";
    }

    @Override
    public Capability capability() {
        return CAPABILITY;
    }

    @Override
    public String family() {
        return "dp";
    }

    @Override
    public Role role() {
        return Role.QUICK;
    }

    @Override
    public void run(Lane lane) {
        try {
            new FleetOracle(lane).postFirstBound();
        } catch (FleetOracle.Unanswered e) {
            lane.note("it did not finish");
        }
    }
}
