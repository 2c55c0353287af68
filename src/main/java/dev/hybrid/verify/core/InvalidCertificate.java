package dev.hybrid.verify.core;

import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;

/** The certificate is malformed, or does not fit the problem. It proves nothing. */
public final class InvalidCertificate extends Exception {
    private static final long serialVersionUID = 1;

    public InvalidCertificate(String reason) {
        super(reason);
    }

    public static void require(boolean condition, String otherwise) throws InvalidCertificate {
        if (!condition) {
            throw new InvalidCertificate(otherwise);
        }
    }

    public static void requireLatencyOfOneVehicle(Problem problem) throws InvalidCertificate {
        require(problem.objective() == Objective.LATENCY && problem.vehicles() == 1, "it is for one vehicle's latency");
    }
}
