package dev.hybrid.verify;

import java.util.function.BooleanSupplier;

/** The limit on a replay's time. */
record Effort(BooleanSupplier proceed) {
    void check() throws Replay.Unfinished {
        if (!proceed.getAsBoolean()) {
            throw new Replay.Unfinished("the budget ran out");
        }
    }
}
