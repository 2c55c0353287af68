package dev.hybrid.verify;

import java.util.function.BooleanSupplier;

/** The limits on a replay's time and memory. */
record Effort(BooleanSupplier proceed) {
    /** Gives up before a structure of this many bytes could crowd out the rest of the program. */
    void reserve(double bytes) throws Replay.Unfinished {
        if (bytes > (double) Runtime.getRuntime().maxMemory() / 2) {
            throw new Replay.Unfinished("it needs more memory than Java was given");
        }
    }

    void check() throws Replay.Unfinished {
        if (!proceed.getAsBoolean()) {
            throw new Replay.Unfinished("the budget ran out");
        }
    }
}
