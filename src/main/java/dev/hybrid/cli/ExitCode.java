package dev.hybrid.cli;

import dev.hybrid.result.Status;

/** The exit codes, on which scripts depend. */
final class ExitCode {
    static final int OK = 0;
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int INFEASIBLE = 3;
    static final int UNDECIDED = 4;

    private ExitCode() {}

    static int of(Status status) {
        return switch (status) {
            case OPTIMAL, FEASIBLE -> OK;
            case INFEASIBLE -> INFEASIBLE;
            case UNKNOWN -> UNDECIDED;
        };
    }
}
