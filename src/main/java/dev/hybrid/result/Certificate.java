package dev.hybrid.result;

import dev.hybrid.problem.EnumNames;
import dev.hybrid.problem.Internal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Data from which the verifier can derive a bound again, given the instance alone. Nothing in it is trusted: wrong
 * data can only make the derived bound weaker. The kinds and their formats are in docs/certificates.md.
 */
@Internal
public sealed interface Certificate
        permits PricingCertificate,
                PathTree,
                Certificate.Forest,
                Certificate.Subsets,
                Certificate.Paths,
                Certificate.Reach,
                Certificate.Windows,
                Certificate.Trees,
                Certificate.Exhaustive,
                Certificate.Routes,
                Certificate.Cuts,
                Certificate.MixedFleet,
                Certificate.Alone,
                Certificate.Serving {
    /** The bound from a spanning tree and the cheapest way into each stop; the instance alone determines it. */
    record Forest() implements Certificate {}

    /** The optimum of a problem so small that the verifier can go through all sets of customers itself. */
    record Subsets() implements Certificate {}

    /**
     * The path bound on latency. Arrays are indexed by stop number, and the depot's entry 0 is not used.
     *
     * @param steps by how much serving each customer lowers the level
     * @param scale the multipliers count in this many parts of a tick
     * @param closing whether a search over real routes follows the last round
     */
    record Paths(int[] steps, long scale, List<Round> rounds, boolean closing) implements Certificate {}

    /**
     * One round of bounding and deleting arcs.
     *
     * @param cycles those that are forbidden from this round on: each is a customer, then the stops between
     */
    record Round(long[] multipliers, List<int[]> cycles) {}

    /** The bounds from the quickest way to and from each stop and from plain counting, for any problem. */
    record Reach() implements Certificate {}

    /**
     * One vehicle under time windows: exhaustive sweeps, then the path bound on its length, then a closing sweep.
     *
     * @param grain the path bound counts time in this many ticks
     * @param scale its multipliers count in this many parts of a tick
     */
    record Windows(List<Sweep> sweeps, long grain, long scale, List<Round> rounds, boolean closing)
            implements Certificate {}

    /**
     * A search that finds no order of some customers within their windows.
     *
     * @param customers those to serve; empty for all
     * @param backward whether to search from the end
     * @param leaveFrom the vehicle leaves at this time or later
     * @param endBy and ends by this time; {@code ProblemData.UNLIMITED} for any
     */
    record Sweep(int[] customers, boolean backward, long leaveFrom, long endBy) {}

    /**
     * The tree bound on the total travel.
     *
     * @param scale its prices count in this many parts of a tick
     * @param grain the potentials count load in this many ticks
     * @param potentials the price of load at each customer; empty for none
     * @param cases the nodes of a branching tree, each before its two children
     */
    record Trees(long scale, long grain, long[] potentials, List<CapacityCut> cuts, List<Case> cases)
            implements Certificate {}

    /** A price on each leg between two of these customers. */
    record CapacityCut(int[] stops, long price) {}

    /**
     * Its children have the two customers next to each other, and not. A leaf has 0 for both.
     *
     * @param leave the multipliers for leaving each customer
     * @param enter those for entering; empty if they are the same
     */
    record Case(long[] leave, long[] enter, int first, int second) {}

    /** The optimum of any problem so small that the verifier can drive every route itself. */
    record Exhaustive() implements Certificate {}

    /**
     * The route bound, for fleets and prizes.
     * @param scale the multipliers count in this many parts of a tick
     * @param limits whether relaxed routes keep the capacity and the length limit
     * @param tree the nodes of a search over all real routes that the bound leaves, each before its two children; empty
     * for none
     */
    record Routes(long scale, boolean limits, Round round, List<Node> tree) implements Certificate {}

    /** A node of that search. Its children put these two customers on one route, and not. A leaf has 0 for both. */
    record Node(long[] multipliers, int first, int second) {}

    /**
     * Branch, cut and price.
     *
     * @param scale its prices count in this many parts of a tick
     * @param tree its nodes, each before its two children
     */
    record Cuts(long scale, List<Branch> tree) implements Certificate {}

    /** After its steps, its children have routes enter the stops at most so often, and more often. A leaf has none. */
    record Branch(List<Step> steps, int[] stops, int most) {}

    /** One Lagrangian bound. Once the routes are listed, it needs no labels. */
    record Step(Use use, Prices prices, @Nullable Labels labels) {}

    /** What else a step does: nothing, delete the arcs that it rules out, or also list the routes that are left. */
    enum Use {
        BOUND,
        FIX,
        LIST
    }

    /** The duals of the customers' rows, of the decisions that lead to the node, and of the cuts. */
    record Prices(long[] multipliers, long[] decisions, List<Cut> capacityCuts, List<Cut> subsetRows) {}

    /** A cut on some customers. A subset row also keeps its count at the stops of its memory. */
    record Cut(int[] stops, int[] memory, long price) {}

    /**
     * How relaxed routes are labelled.
     *
     * @param least no route's reduced cost is below this
     * @param grain time counts in this many ticks
     * @param loads whether the load counts
     * @param middle where the two directions meet
     * @param ngSets the customers that can be remembered at each stop
     */
    record Labels(long least, long grain, boolean loads, long middle, int[][] ngSets) {}

    /**
     * The route bound for unlike vehicles, breaks and prices.
     *
     * @param scale the multipliers count in this many parts of a tick
     * @param ngSets the customers that can be remembered at each stop
     * @param tree its nodes, each before its two children
     * @param closing whether a search over the real routes that are left follows at each leaf
     */
    record MixedFleet(long scale, int[][] ngSets, List<Usage> tree, boolean closing) implements Certificate {}

    /**
     * Its children use at most so many vehicles like this one, which counts from 1, and more. A leaf has the vehicle 0,
     * and only a leaf has multipliers.
     */
    record Usage(long[] multipliers, int vehicle, int most) {}

    /** The bounds from what each vehicle needs to serve each stop alone, for any fleet. */
    record Alone() implements Certificate {}

    /**
     * Bounds on problems with penalties, for a problem that serves the most.
     *
     * @param impossible the first stops of requests that no vehicle can serve
     */
    record Serving(int[] impossible, List<Part> parts) implements Certificate {}

    /** No plan of the problem with these terms costs less than the bound, as the certificate shows. */
    record Part(Terms terms, long bound, Certificate certificate) {}

    /**
     * How a problem with penalties is made.
     *
     * @param required the first stops of the requests that it makes compulsory
     * @param total the ticks of penalty that the other optional requests share, by their worth or their stops
     */
    record Terms(Aim aim, int[] required, long total) {}

    /** What such a problem charges: the objective and the worth left out, that worth alone, or the stops left out. */
    enum Aim {
        COST,
        WORTH,
        STOPS;

        @Override
        public String toString() {
            return EnumNames.of(this);
        }
    }
}
