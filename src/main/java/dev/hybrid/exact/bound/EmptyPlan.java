package dev.hybrid.exact.bound;

import dev.hybrid.model.Capability;
import dev.hybrid.model.FeatureGroup;
import dev.hybrid.portfolio.Engine;
import dev.hybrid.portfolio.Lane;
import dev.hybrid.problem.Plan;
import dev.hybrid.result.Certificate;

/** Solves a problem without customers, whose only plan has no route. */
public final class EmptyPlan implements Engine {
    public static final Capability CAPABILITY = Capability.ofGroups(
            FeatureGroup.OBJECTIVES, FeatureGroup.BASIC, FeatureGroup.REAL_FLEET, FeatureGroup.GOODS);

    @Override
    public String name() {
        return "dp";
    }

    @Override
    public Capability capability() {
        return CAPABILITY;
    }

    @Override
    public Role role() {
        return Role.QUICK;
    }

    @Override
    public void run(Lane lane) {
        lane.bound(lane.offer(Plan.of()), new Certificate.Forest());
    }
}
