package dev.hybrid.portfolio;

/** Stands in the result for an engine that was asked for but could not help, and says why. */
public record SkippedEngine(String name, String reason) implements Engine {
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
