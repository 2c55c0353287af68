package dev.hybrid.verify.core;

import java.util.function.BooleanSupplier;

/** The limits on a replay's time and memory. */
public record ReplayLimits(BooleanSupplier proceed) {
    /** Gives up before a structure of this many bytes could crowd out the rest of the program. */
    public void reserve(double bytes) throws UnfinishedReplay {
        if (bytes > (double) Runtime.getRuntime().maxMemory() / 2) {
            throw new UnfinishedReplay("it needs more memory than Java was given");
        }
    }

    public void check() throws UnfinishedReplay {
        if (!proceed.getAsBoolean()) {
            throw new UnfinishedReplay("the budget ran out");
        }
    }
}
