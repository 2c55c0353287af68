package dev.hybrid.io.sheet;

import dev.hybrid.problem.NoLimit;

/** The ends of a window as they were typed; an empty one is no limit. */
public record TypedWindow(String open, String close) {
    public TypedWindow {
        close = NoLimit.isIn(close) ? "" : close;
    }

    boolean isEmpty() {
        return open.isEmpty() && close.isEmpty();
    }
}
