package dev.hybrid.exact.dp;

import dev.hybrid.portfolio.Lane;

/** Unwinds a computation that has run out of time or room. Nothing half done may be used after it. */
public final class WorkStopped extends RuntimeException {
    private static final long serialVersionUID = 1;

    public WorkStopped(String reason) {
        super(reason, null, false, false);
    }

    public static void unless(Lane lane) {
        if (!lane.proceed()) {
            throw new WorkStopped("the solve is over");
        }
    }

    /** Puts the reason into the result, unless it is only that the solve is over. */
    public void tell(Lane lane) {
        if (lane.proceed()) {
            lane.note(String.valueOf(getMessage()));
        }
    }
}
