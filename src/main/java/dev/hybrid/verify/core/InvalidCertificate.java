package dev.hybrid.verify.core;

import dev.hybrid.model.Criterion;
import dev.hybrid.model.ProblemData;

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

    public static void requireLatencyOfOneVehicle(ProblemData problem) throws InvalidCertificate {
        require(problem.objective() == Criterion.LATENCY && problem.vehicles() == 1, "it is for one vehicle's latency");
    }
}
