package dev.hybrid.verify;

import dev.hybrid.model.ProblemData;
import dev.hybrid.result.Certificate;
import dev.hybrid.result.PathTree;
import dev.hybrid.result.PricingCertificate;
import dev.hybrid.verify.core.InvalidCertificate;
import dev.hybrid.verify.core.ReplayLimits;
import dev.hybrid.verify.core.UnfinishedReplay;
import dev.hybrid.verify.direct.FleetReach;
import dev.hybrid.verify.direct.ForestCheck;
import dev.hybrid.verify.direct.ReachCheck;
import dev.hybrid.verify.direct.SubsetCheck;
import dev.hybrid.verify.paths.PathCheck;
import dev.hybrid.verify.paths.PathTreeCheck;
import dev.hybrid.verify.pricing.PricingCheck;
import dev.hybrid.verify.released.cuts.CutsCheck;
import dev.hybrid.verify.released.fleet.FleetCheck;
import dev.hybrid.verify.released.routes.RouteCheck;
import dev.hybrid.verify.trees.TreeCheck;
import dev.hybrid.verify.windows.WindowCheck;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Derives a bound from a certificate and the instance alone. */
public final class Replay {
    private Replay() {}

    /**
     * Returns a cost that no plan is below.
     *
     * @param claim the bound to aim for; the result may be lower
     * @param proceed asked often; the replay gives up when it answers false
     */
    public static long bound(ProblemData problem, Certificate certificate, long claim, BooleanSupplier proceed)
            throws InvalidCertificate, UnfinishedReplay {
        Checkers.requireKnown(problem, certificate);
        InvalidCertificate.require(
                !(certificate instanceof Certificate.Serving), "it is for a problem that serves the most");
        ReplayLimits limits = new ReplayLimits(proceed);
        try {
            if (problem.customers() == 0) {
                return 0;
            }
            if (certificate instanceof Certificate.Paths paths) {
                return new PathCheck(problem, paths, claim, limits).bound();
            }
            if (certificate instanceof PathTree tree) {
                return new PathTreeCheck(problem, tree, claim, limits).bound();
            }
            if (certificate instanceof Certificate.Windows windows) {
                return new WindowCheck(problem, windows, claim, limits).bound();
            }
            if (certificate instanceof PricingCertificate pricing) {
                return new PricingCheck(problem, pricing, claim, limits).bound();
            }
            if (certificate instanceof Certificate.Routes routes) {
                return new RouteCheck(problem, routes, claim, limits).bound();
            }
            if (certificate instanceof Certificate.Trees trees) {
                return new TreeCheck(problem, trees, claim, limits).bound();
            }
            if (certificate instanceof Certificate.Cuts cuts) {
                return new CutsCheck(problem, cuts, claim, limits).bound();
            }
            if (certificate instanceof Certificate.MixedFleet fleet) {
                return new FleetCheck(problem, fleet, claim, limits).bound();
            }
            if (certificate instanceof Certificate.Alone) {
                return new FleetReach(problem, limits).bound();
            }
            if (certificate instanceof Certificate.Exhaustive) {
                return new ExhaustiveCheck(problem, limits).optimum();
            }
            if (certificate instanceof Certificate.Reach) {
                return new ReachCheck(problem, limits).bound();
            }
            if (certificate instanceof Certificate.Subsets) {
                return SubsetCheck.optimum(problem, limits);
            }
            return ForestCheck.bound(problem, claim, limits);
        } catch (ArithmeticException e) {
            throw new InvalidCertificate("its numbers would overflow");
        } catch (OutOfMemoryError e) {
            throw new UnfinishedReplay("the memory ran out");
        }
    }

    /** Whether the certificate shows that every plan below this cost uses only the kept arcs. */
    public static boolean confines(
            ProblemData problem,
            Certificate.Paths certificate,
            long cost,
            PathCheck.ArcTest kept,
            BooleanSupplier proceed)
            throws InvalidCertificate, UnfinishedReplay {
        Checkers.requireKnown(problem, certificate);
        return new PathCheck(problem, certificate, cost, new ReplayLimits(proceed)).leavesOnly(kept);
    }

    /**
     * Routes such that, if any plan is below this cost, a best one is made of them, up to the order of equal routes.
     */
    public static List<int[]> routes(
            ProblemData problem, PricingCertificate certificate, long cost, BooleanSupplier proceed)
            throws InvalidCertificate, UnfinishedReplay {
        Checkers.requireKnown(problem, certificate);
        try {
            return new PricingCheck(problem, certificate, cost, new ReplayLimits(proceed)).routes();
        } catch (ArithmeticException e) {
            throw new InvalidCertificate("its numbers would overflow");
        }
    }
}
