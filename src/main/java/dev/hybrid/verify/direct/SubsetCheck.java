package dev.hybrid.verify.direct;

import static dev.hybrid.verify.core.InvalidCertificate.require;
import static dev.hybrid.verify.core.InvalidCertificate.requireLatencyOfOneVehicle;

import dev.hybrid.model.ProblemData;
import dev.hybrid.verify.core.InvalidCertificate;
import dev.hybrid.verify.core.ReplayLimits;
import dev.hybrid.verify.core.UnfinishedReplay;
import java.util.Arrays;

/** The least latency of one vehicle, over every set of customers and every last stop. Constraints only add to it. */
public final class SubsetCheck {
    private static final int MAX_CUSTOMERS = 20;

    private SubsetCheck() {}

    public static long optimum(ProblemData problem, ReplayLimits limits) throws InvalidCertificate, UnfinishedReplay {
        int customers = problem.customers();
        requireLatencyOfOneVehicle(problem);
        require(customers <= MAX_CUSTOMERS, "it is for at most " + MAX_CUSTOMERS + " customers");
        limits.reserve(8.0 * (customers + 3) * (1 << customers));
        // rest[set][stop]: the least cost of serving this set and ending the route, when standing at the stop.
        long[][] rest = new long[1 << customers][customers + 1];
        Arrays.setAll(
                rest[0], stop -> stop == 0 ? 0 : problem.leg(stop, problem.end()) * problem.weight(problem.end()));
        for (int set = 1; set < rest.length; set++) {
            limits.check();
            long waiting = problem.weight(problem.end());
            for (int customer = 1; customer <= customers; customer++) {
                waiting += (set >> (customer - 1) & 1) * problem.weight(customer);
            }
            Arrays.fill(rest[set], ProblemData.UNLIMITED);
            for (int next = 1; next <= customers; next++) {
                int others = set & ~(1 << (next - 1));
                for (int stop = 0; stop <= customers && others != set; stop++) {
                    rest[set][stop] = Math.min(rest[set][stop], waiting * problem.leg(stop, next) + rest[others][next]);
                }
            }
        }
        return rest[rest.length - 1][0];
    }
}
