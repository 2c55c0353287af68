package dev.hybrid;

import dev.hybrid.model.Capability;
import dev.hybrid.portfolio.Engine;
import dev.hybrid.portfolio.Lane;
import dev.hybrid.verify.Checkers;
import java.util.function.Consumer;

/** An engine that does what a test tells it to. */
public record Scripted(String name, Role role, Consumer<Lane> script) implements Engine {
    @Override
    public Capability capability() {
        return Checkers.SCORER;
    }

    @Override
    public void run(Lane lane) {
        script.accept(lane);
    }
}
