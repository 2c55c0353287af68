package dev.hybrid.verify;

import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Certificate;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Derives a bound from a certificate and the instance alone. */
public final class Replay {
    /** The certificate is malformed, or does not fit the problem. It proves nothing. */
    public static final class Invalid extends Exception {
        private static final long serialVersionUID = 1;

        Invalid(String reason) {
            super(reason);
        }
    }

    /** The replay ran out of time or memory. The certificate may still be right. */
    public static final class Unfinished extends Exception {
        private static final long serialVersionUID = 1;

        Unfinished(String reason) {
            super(reason);
        }
    }

    /** A set of arcs of the layered graph. */
    public interface ArcTest {
        boolean has(int level, int from, int to);
    }

    private Replay() {}

    /**
     * Returns a cost that no plan is below.
     *
     * @param claim the bound to aim for; the result may be lower
     * @param proceed asked often; the replay gives up when it answers false
     */
    public static long bound(Problem problem, Certificate certificate, long claim, BooleanSupplier proceed)
            throws Invalid, Unfinished {
        Effort effort = new Effort(proceed);
        try {
            if (problem.customers() == 0) {
                return 0;
            }
            if (certificate instanceof Certificate.Paths paths) {
                return new PathCheck(problem, paths, claim, effort).bound();
            }
            if (certificate instanceof Certificate.Windows windows) {
                return new WindowCheck(problem, windows, claim, effort).bound();
            }
            if (certificate instanceof Certificate.Routes routes) {
                return new RouteCheck(problem, routes, claim, effort).bound();
            }
            if (certificate instanceof Certificate.Exhaustive) {
                return new ExhaustiveCheck(problem, effort).optimum();
            }
            if (certificate instanceof Certificate.Reach) {
                return new ReachCheck(problem, effort).bound();
            }
            if (certificate instanceof Certificate.Subsets) {
                return SubsetCheck.optimum(problem, effort);
            }
            return ForestCheck.bound(problem, claim, effort);
        } catch (ArithmeticException e) {
            throw new Invalid("its numbers would overflow");
        } catch (OutOfMemoryError e) {
            throw new Unfinished("the memory ran out");
        }
    }

    /** Whether the certificate shows that every plan below this cost uses only the kept arcs. */
    public static boolean confines(
            Problem problem, Certificate.Paths certificate, long cost, ArcTest kept, BooleanSupplier proceed)
            throws Invalid, Unfinished {
        PathCheck check = new PathCheck(problem, certificate, cost, new Effort(proceed));
        return check.bound() >= cost || check.leavesOnly(kept);
    }

    /**
     * Routes such that, if any plan is below this cost, a best one is made of them, up to the order of equal routes.
     */
    public static List<int[]> routes(
            Problem problem, Certificate.Routes certificate, long cost, BooleanSupplier proceed)
            throws Invalid, Unfinished {
        try {
            return new RouteCheck(problem, certificate, cost, new Effort(proceed))
                    .routes().stream().map(CoverCheck.Route::stops).toList();
        } catch (ArithmeticException e) {
            throw new Invalid("its numbers would overflow");
        }
    }

    static void requireLatencyOfOneVehicle(Problem problem) throws Invalid {
        require(problem.objective() == Objective.LATENCY && problem.vehicles() == 1, "it is for one vehicle's latency");
    }

    static void require(boolean condition, String otherwise) throws Invalid {
        if (!condition) {
            throw new Invalid(otherwise);
        }
    }
}
