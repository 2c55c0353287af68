package dev.hybrid.portfolio;

import dev.hybrid.model.Capability;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Certificate;
import dev.hybrid.verify.Checkers;
import dev.hybrid.verify.Replay;
import dev.hybrid.verify.core.InvalidCertificate;
import dev.hybrid.verify.core.UnfinishedReplay;

/** Has the verifier replay one engine's certificate, on a lane like any other work. */
record Certifier(Problem problem, Board board, EngineAccount claimant, Certificate certificate, long claim)
        implements Engine {
    @Override
    public String name() {
        return "verifier";
    }

    @Override
    public Capability capability() {
        return Checkers.SCORER;
    }

    @Override
    public Role role() {
        return Role.QUICK;
    }

    @Override
    public void run(Lane lane) {
        try {
            if (Replay.bound(problem.data(), certificate, claim, lane::proceed) >= claim) {
                board.certify(claimant, certificate);
                lane.note("replayed the certificate of " + claimant.name);
            } else {
                board.discredit(claimant, "gave a certificate that does not prove its claim.");
            }
        } catch (InvalidCertificate e) {
            board.discredit(claimant, "gave an invalid certificate: " + e.getMessage() + ".");
        } catch (UnfinishedReplay e) {
            lane.note("could not replay the certificate of " + claimant.name + ": " + e.getMessage());
        }
    }
}
