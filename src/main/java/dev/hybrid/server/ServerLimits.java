package dev.hybrid.server;

import dev.hybrid.problem.InputException;

/**
 * What requests may take.
 *
 * @param solves how many run at once
 * @param queue how many more may wait
 * @param keptJobs how many ended jobs are kept, each for {@code keptSeconds}
 */
public record ServerLimits(
        int solves,
        int queue,
        double budgetSeconds,
        int bodyMegabytes,
        double uploadSeconds,
        int keptJobs,
        double keptSeconds) {
    private static final int MOST_MEGABYTES = 512;

    /** A compressed upload may unpack to so many times the limit on a body. */
    private static final int UNPACKING = 4;

    public ServerLimits {
        require(solves >= 1 && solves <= 1000, "--solves", "1 to 1000");
        require(queue >= 0 && queue <= 1000, "--queue", "0 to 1000");
        require(budgetSeconds > 0, "--max-budget", "more than 0 seconds");
        require(
                bodyMegabytes >= 1 && bodyMegabytes <= MOST_MEGABYTES,
                "--max-body",
                "1 to " + MOST_MEGABYTES + " megabytes");
    }

    long bodyBytes() {
        return (long) bodyMegabytes << 20;
    }

    int unpackedMegabytes() {
        return UNPACKING * bodyMegabytes;
    }

    private static void require(boolean holds, String flag, String range) {
        if (!holds) {
            throw new InputException(flag + " is out of range. Give " + range + ".");
        }
    }
}
