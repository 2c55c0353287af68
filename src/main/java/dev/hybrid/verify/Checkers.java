package dev.hybrid.verify;

import dev.hybrid.model.Capability;
import dev.hybrid.model.Feature;
import dev.hybrid.model.FeatureGroup;
import dev.hybrid.model.ProblemData;
import dev.hybrid.problem.InputException;
import dev.hybrid.result.Certificate;
import dev.hybrid.result.PathTree;
import dev.hybrid.result.PricingCertificate;
import dev.hybrid.verify.core.InvalidCertificate;
import dev.hybrid.verify.released.ReleasedCheckers;

/** The features that the scorer and the checker of each kind of certificate know. No engine shares these lists. */
public final class Checkers {
    public static final Capability SCORER = Capability.ofGroups(
                    FeatureGroup.OBJECTIVES, FeatureGroup.BASIC, FeatureGroup.REAL_FLEET, FeatureGroup.GOODS)
            .and(Feature.MOST_SERVED);

    public static final Capability FOREST = Capability.of(Feature.LATENCY, Feature.WEIGHTS)
            .ignoring(Feature.WINDOWS, "they only add waiting and rule plans out")
            .ignoring(Feature.CAPACITY, "it only rules plans out")
            .ignoring(Feature.LENGTH_LIMIT, "it only rules plans out")
            .ignoring(Feature.DELAYS, "they only rule plans out");

    public static final Capability SUBSETS = Capability.of(Feature.LATENCY, Feature.WEIGHTS)
            .ignoring(Feature.WINDOWS, "they only add waiting and rule plans out")
            .ignoring(Feature.CAPACITY, "it only rules plans out")
            .ignoring(Feature.LENGTH_LIMIT, "it only rules plans out")
            .ignoring(Feature.DELAYS, "they only rule plans out");

    public static final Capability PATHS = Capability.of(Feature.LATENCY, Feature.WEIGHTS)
            .ignoring(Feature.WINDOWS, "they only add waiting and rule plans out")
            .ignoring(Feature.CAPACITY, "it only rules plans out")
            .ignoring(Feature.LENGTH_LIMIT, "it only rules plans out")
            .ignoring(Feature.DELAYS, "they only rule plans out");

    public static final Capability REACH = Capability.ofGroups(FeatureGroup.OBJECTIVES, FeatureGroup.BASIC)
            .ignoring(Feature.WAITING, "it only adds to a duration")
            .ignoring(Feature.DELAYS, "they only make a route later");

    public static final Capability WINDOWS = Capability.of(
            Feature.LATENCY,
            Feature.COST,
            Feature.MAKESPAN,
            Feature.DURATION,
            Feature.SLACK,
            Feature.WEIGHTS,
            Feature.WINDOWS,
            Feature.WAITING,
            Feature.CAPACITY,
            Feature.LENGTH_LIMIT,
            Feature.DELAYS);

    public static final Capability TREES = Capability.of(Feature.COST, Feature.FLEET, Feature.WINDOWS, Feature.CAPACITY)
            .ignoring(Feature.LENGTH_LIMIT, "it only rules plans out")
            .ignoring(Feature.DELAYS, "they only rule plans out");

    public static final Capability EXHAUSTIVE = Capability.ofGroups(FeatureGroup.OBJECTIVES, FeatureGroup.BASIC);

    public static final Capability FLEET_REACH = Capability.ofGroups(
                    FeatureGroup.OBJECTIVES, FeatureGroup.BASIC, FeatureGroup.REAL_FLEET, FeatureGroup.GOODS)
            .ignoring(Feature.DELAYS, "they only rule plans out")
            .ignoring(Feature.FIRST_STOPS, "they only rule plans out")
            .ignoring(Feature.SETUPS, "they only add time and cost, and each type's own service is used");

    public static final Capability PRICING = Capability.ofGroups(
            FeatureGroup.OBJECTIVES, FeatureGroup.BASIC, FeatureGroup.REAL_FLEET, FeatureGroup.GOODS);

    private Checkers() {}

    /** A kind without a list is good for no problem. */
    public static Capability of(Certificate certificate) {
        if (certificate instanceof Certificate.Forest) {
            return FOREST;
        }
        if (certificate instanceof Certificate.Subsets) {
            return SUBSETS;
        }
        if (certificate instanceof Certificate.Paths || certificate instanceof PathTree) {
            return PATHS;
        }
        if (certificate instanceof Certificate.Reach) {
            return REACH;
        }
        if (certificate instanceof Certificate.Windows) {
            return WINDOWS;
        }
        if (certificate instanceof Certificate.Trees) {
            return TREES;
        }
        if (certificate instanceof Certificate.Exhaustive) {
            return EXHAUSTIVE;
        }
        if (certificate instanceof PricingCertificate) {
            return PRICING;
        }
        if (certificate instanceof Certificate.Routes) {
            return ReleasedCheckers.ROUTES;
        }
        if (certificate instanceof Certificate.Cuts) {
            return ReleasedCheckers.CUTS;
        }
        if (certificate instanceof Certificate.MixedFleet) {
            return ReleasedCheckers.FLEET;
        }
        if (certificate instanceof Certificate.Alone) {
            return FLEET_REACH;
        }
        return certificate instanceof Certificate.Serving ? SCORER : Capability.of();
    }

    public static void requireKnown(ProblemData problem, Certificate certificate) throws InvalidCertificate {
        // Without customers the only plan is empty, whatever the certificate.
        Capability checker = problem.customers() == 0 ? SCORER : of(certificate);
        if (!checker.accepts(problem)) {
            throw new InvalidCertificate("it is " + purpose(certificate) + "not for " + checker.refused(problem));
        }
    }

    private static String purpose(Certificate certificate) {
        if (certificate instanceof Certificate.Trees) {
            return "for the total travel, ";
        }
        if (certificate instanceof Certificate.Windows) {
            return "for one vehicle that serves every stop, ";
        }
        if (certificate instanceof Certificate.Routes) {
            return "for objectives that add up over routes, ";
        }
        return of(certificate).understood().contains(Feature.FLEET) ? "" : "for one vehicle's latency, ";
    }

    static void requireScorable(ProblemData problem) {
        if (!SCORER.accepts(problem)) {
            throw new InputException("The verifier cannot score a plan under " + SCORER.refused(problem) + ".");
        }
    }
}
