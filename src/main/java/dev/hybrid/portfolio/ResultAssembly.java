package dev.hybrid.portfolio;

import dev.hybrid.explain.Infeasibility;
import dev.hybrid.explain.Omissions;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Certificate;
import dev.hybrid.result.Credit;
import dev.hybrid.result.EngineReport;
import dev.hybrid.result.EngineReport.Outcome;
import dev.hybrid.result.Proof;
import dev.hybrid.result.Result;
import dev.hybrid.result.Status;
import dev.hybrid.verify.Scorer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the result off a closed board. */
record ResultAssembly(Problem problem, Board board, List<Lane> lanes, Settings settings) {
    Result assemble() {
        List<EngineReport> engines = new ArrayList<>();
        for (EngineAccount account : board.accounts()) {
            engines.add(report(account));
        }
        Result.Answer answer = answer();
        Result.Run run = new Result.Run(
                List.copyOf(engines),
                List.copyOf(new Trace(problem).advance(board.events(0))),
                board.warnings(0),
                settings.deadline().elapsed(),
                settings.seed());
        return new Result(problem, answer, guarantee(), run);
    }

    private Result.@Nullable Answer answer() {
        Incumbent best = board.best();
        if (best == null) {
            return null;
        }
        return new Result.Answer(
                problem.value(best.cost()),
                Scorer.schedule(problem, best.plan()),
                Omissions.of(problem, best.plan()),
                new Credit(List.of(best.engine()), best.seconds()));
    }

    private Result.Guarantee guarantee() {
        Incumbent best = board.best();
        BigDecimal bound = Trace.value(problem, board.bound());
        List<EngineAccount> provers = board.provers();
        if (provers.isEmpty()) {
            return new Result.Guarantee(
                    best == null ? Status.UNKNOWN : Status.FEASIBLE, bound, null, null, certificate(), List.of(), "");
        }
        Set<String> names = new LinkedHashSet<>();
        Set<String> families = new HashSet<>();
        boolean certified = false;
        double seconds = Double.POSITIVE_INFINITY;
        for (EngineAccount prover : provers) {
            certified |= prover.certified;
            if (board.isReviewer(prover)) {
                continue;
            }
            for (EngineAccount helper : prover.helpers) {
                names.add(helper.name);
            }
            names.add(prover.name);
            if (!prover.guest) {
                families.add(prover.family);
            }
            seconds = Math.min(seconds, prover.boundSeconds);
        }
        Conflict conflict = best == null ? conflict() : new Conflict(new int[0], "");
        return new Result.Guarantee(
                best == null ? Status.INFEASIBLE : Status.OPTIMAL,
                bound,
                certified ? Proof.CERTIFIED : families.size() > 1 ? Proof.CROSS_CHECKED : Proof.CLAIMED,
                new Credit(List.copyOf(names), best == null ? seconds : Math.max(seconds, best.seconds())),
                certificate(),
                conflict.ids(problem.data()),
                conflict.reason());
    }

    /** The account behind the reported bound: one whose certificate was replayed if there is one, or that has any. */
    private Optional<EngineAccount> author() {
        return board.accounts().stream()
                .filter(account -> account.trusted() && account.bound == board.bound())
                .max(Comparator.comparingInt(account -> account.certified ? 2 : account.certificate != null ? 1 : 0));
    }

    private @Nullable Certificate certificate() {
        return author().map(account -> account.certificate).orElse(null);
    }

    private Conflict conflict() {
        Conflict first = author().map(account -> account.conflict).orElseGet(() -> Conflict.ofAll(problem.data()));
        Infeasibility whole = Infeasibility.of(problem, first.customers(), first.reason());
        return new Conflict(whole.customers(), whole.reason());
    }

    private EngineReport report(EngineAccount account) {
        double seconds = 0;
        boolean started = true;
        boolean finished = true;
        for (Lane lane : lanes) {
            if (lane.account.equals(account)) {
                seconds += lane.threadSeconds();
                started = lane.index() == 0 ? lane.started() && !(lane.engine instanceof SkippedEngine) : started;
                finished &= lane.finished();
            }
        }
        Outcome outcome = !started ? Outcome.SKIPPED : finished ? Outcome.FINISHED : Outcome.STOPPED;
        return new EngineReport(
                account.name,
                account.contradicted ? Outcome.CONTRADICTED : account.failed ? Outcome.FAILED : outcome,
                seconds,
                account.improvements,
                Trace.value(problem, account.bestCost),
                account.trusted() ? Trace.value(problem, account.bound) : null,
                account.note);
    }
}
