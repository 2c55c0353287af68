package dev.hybrid.portfolio;

import dev.hybrid.model.Capability;
import java.util.List;

/**
 * A second proof of a value that a solver has closed without a certificate. It earns no credit. The board's lock
 * guards it.
 *
 * @param reviewer the account of the prover that makes the certificate
 * @param claimants who had closed the gap, for the message if the prover disagrees
 * @param cost what they say is the optimum, or {@link Board#NO_PLAN}
 */
record Review(EngineAccount reviewer, List<EngineAccount> claimants, long cost) {
    /** The prover under a name of its own, since it may have run already to reduce the solver's model. */
    record Reviewer(Engine prover) implements Engine {
        @Override
        public String name() {
            return prover.name() + ":certify";
        }

        @Override
        public Capability capability() {
            return prover.capability();
        }

        @Override
        public Role role() {
            return Role.NAMED;
        }

        @Override
        public void run(Lane lane) {
            prover.run(lane);
        }
    }

    /** Whether there is a plan that the claim rules out, or the prover's own word on the claim was false. */
    boolean isDisputed(long bestCost) {
        return bestCost < cost || reviewer.contradicted;
    }

    String disagreement(Board board) {
        String names = String.join(
                " and ", claimants.stream().map(account -> account.name).toList());
        String claim = cost == Board.NO_PLAN ? "there is no plan" : "the optimum is " + board.shown(cost);
        return "CONTRADICTION: " + names + " claimed that " + claim + ", and " + reviewer.name
                + " disagrees. No proof and no bound is claimed. This is a bug.";
    }
}
