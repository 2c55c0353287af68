package dev.hybrid.portfolio;

import dev.hybrid.model.Capability;
import dev.hybrid.problem.Problem;

/** Stands in the result for an engine that was asked for but could not help, and says why. */
public record SkippedEngine(String name, String reason) implements Engine {
    /** The engine itself if it accepts the problem, and else its stand-in. */
    static Engine unlessAccepted(Engine engine, Problem problem) {
        if (engine instanceof SkippedEngine || engine.capability().accepts(problem.data())) {
            return engine;
        }
        return new SkippedEngine(
                engine.name(), "It is not for " + engine.capability().refused(problem.data()) + ".");
    }

    @Override
    public Capability capability() {
        return Capability.of();
    }

    @Override
    public Role role() {
        return Role.QUICK;
    }

    @Override
    public void run(Lane lane) {
        lane.note(reason);
        lane.warn(name + " is left out. " + reason);
    }
}
