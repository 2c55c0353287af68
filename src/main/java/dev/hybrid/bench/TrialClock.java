package dev.hybrid.bench;

import dev.hybrid.portfolio.Observer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Watches one run, and takes out of its times the start of threads, which would hide a quick method. */
final class TrialClock implements Observer {
    private record Pause(double from, double until) {}

    private final BooleanSupplier cancelled;
    private final List<Pause> pauses = new ArrayList<>();

    TrialClock(BooleanSupplier cancelled) {
        this.cancelled = cancelled;
    }

    @Override
    public boolean cancelled() {
        return cancelled.getAsBoolean();
    }

    @Override
    public void launched(double from, double until) {
        pauses.add(new Pause(from, until));
    }

    /** The method's own seconds at this time of the solve's clock, in whole microseconds. */
    double own(double seconds) {
        double own = seconds;
        for (Pause pause : pauses) {
            own -= Math.max(0, Math.min(seconds, pause.until) - pause.from);
        }
        return Math.max(1, Math.rint(1e6 * own)) / 1e6;
    }
}
