package dev.hybrid.prove;

import dev.hybrid.Solver;
import dev.hybrid.exact.dp.MemoryLimit;
import dev.hybrid.exact.path.PathBound;
import dev.hybrid.exact.path.PathParts;
import dev.hybrid.exact.pricing.PricingParts;
import dev.hybrid.io.json.ResultJson;
import dev.hybrid.io.text.Json;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.model.Feature;
import dev.hybrid.model.ProblemData;
import dev.hybrid.portfolio.Board;
import dev.hybrid.portfolio.Deadline;
import dev.hybrid.portfolio.Observer;
import dev.hybrid.portfolio.PartProver;
import dev.hybrid.portfolio.Scheduler;
import dev.hybrid.portfolio.Settings;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Certificate;
import dev.hybrid.result.Claim;
import dev.hybrid.result.Result;
import dev.hybrid.verify.Replay;
import dev.hybrid.verify.core.InvalidCertificate;
import dev.hybrid.verify.core.UnfinishedReplay;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One process's run on a proof's folder: a first solve if there is none yet, work on the parts, and the replay. */
public final class LongProof {
    /** Hears how far the whole proof is. A value is null while there is none. */
    public interface Listener {
        void stands(@Nullable BigDecimal objective, @Nullable BigDecimal bound, int open, int closed);
    }

    /** The first solve has this share of the budget, and at most so many seconds. */
    private static final double OPENING_SHARE = 0.2;

    private static final double OPENING_SECONDS = 30;
    /** The result is written this often, or so rarely that it takes one part of the time in so many. */
    private static final double RESULT_SECONDS = 2;

    private static final double TIME_PER_RESULT = 30;
    private static final double EXIT_SECONDS = 0.4;
    /** Storing the arcs of a part takes about this long for each triple of customers. */
    private static final double STORING_SECONDS = 5e-9;

    private static final long LOCK_NANOS = 20_000_000;

    private final Problem problem;
    private final ProofFolder folder;
    private final Settings settings;
    private final PartTree tree;
    private final Listener listener;
    private final List<String> warnings = new ArrayList<>();
    private Standing standing = Standing.NOTHING;
    private double nextResult;
    private double resultSeconds;

    /** The settings' observer hears of the first solve and of warnings, and may cancel. */
    public LongProof(Problem problem, ProofFolder folder, Settings settings, Listener listener) {
        this.problem = problem;
        this.folder = folder;
        this.settings = settings;
        this.listener = listener;
        tree = new PartTree(problem, folder);
    }

    /** Refuses a problem for which there is no tree. */
    public static void requireFit(Problem problem) {
        ProblemData data = problem.data();
        if (data.has(Feature.MOST_SERVED)) {
            throw new InputException("prove does not take a problem that serves the most, whose proof is no single"
                    + " tree. Give --serve all, or use solve with a long --budget.");
        }
        if (data.objective().isBottleneck()) {
            throw new InputException("prove does not take the objective " + problem.objective()
                    + ", whose proof is no single tree. Use solve with a long --budget.");
        }
        if (PathBound.CAPABILITY.accepts(data) ? !PathBound.reduces(data) : !PricingParts.fits(data)) {
            throw new InputException("The problem is too large for prove, which takes 583 customers for one vehicle's"
                    + " latency and else 1,100. Use solve, which still gives a bound.");
        }
    }

    /**
     * Returns the folder's result at the end.
     *
     * @param opens whether the solver gets its turn even if the folder has a plan
     */
    public Result run(Solver solver, boolean opens) throws IOException {
        return run(solver, opens, this::prover);
    }

    Result run(Solver solver, boolean opens, Supplier<PartProver> provers) throws IOException {
        Deadline deadline = settings.deadline();
        folder.requireUnrefuted();
        standing = stored();
        if (!standing.isClosed() && (opens || standing.best() == null)) {
            double seconds = Math.min(OPENING_SECONDS, OPENING_SHARE * deadline.remaining());
            Result first =
                    solver.solve(problem, deadline.shortened(deadline.remaining() - seconds), settings.observer());
            standing = standing.with(Standing.of(problem, Claim.of(first)));
        }
        save();
        if (!isEnough() && !settings.observer().cancelled()) {
            work(provers);
        }
        if (standing.isClosed() && !standing.certified()) {
            replay();
        }
        return result();
    }

    /** Whether the gap is closed, or as small as was asked for. */
    private boolean isEnough() {
        return standing.isClosed()
                || (standing.best() != null && settings.goals().areMet(standing.cost(), standing.bound()));
    }

    private PartProver prover() {
        MemoryLimit memory = MemoryLimit.sharedBy(settings.threads());
        return PathBound.CAPABILITY.accepts(problem.data())
                ? new PathParts(problem.data(), memory, PathParts.Turn.USUAL)
                : new PricingParts(problem.data(), memory);
    }

    private void work(Supplier<PartProver> provers) throws IOException {
        Workers workers = new Workers(folder, tree, provers);
        Watch watch = new Watch();
        Deadline deadline = settings.deadline()
                .shortened(EXIT_SECONDS
                        + (PathBound.CAPABILITY.accepts(problem.data())
                                ? STORING_SECONDS * Math.pow(problem.customers(), 3)
                                : 0));
        Result run = Scheduler.solve(
                problem,
                List.of(workers),
                Settings.of(deadline, settings.threads(), settings.seed()).toldTo(watch));
        workers.finish();
        if (watch.failure != null) {
            throw watch.failure;
        }
        save();
        if (!isEnough() && !deadline.passed() && !settings.observer().cancelled()) {
            String note = run.engines().get(0).note();
            warn("The proof ended early, as a part could be neither closed nor split"
                    + (note.isEmpty() ? "." : ": " + note + "."));
        }
    }

    private void replay() throws IOException {
        Certificate certificate = Objects.requireNonNull(standing.certificate());
        Deadline deadline = settings.deadline();
        try {
            if (Replay.bound(problem.data(), certificate, standing.bound(), () -> !deadline.passed())
                    < standing.bound()) {
                throw refuted("it does not prove its claim");
            }
            standing = new Standing(standing.best(), standing.bound(), certificate, true);
            save();
        } catch (InvalidCertificate e) {
            throw refuted(String.valueOf(e.getMessage()));
        } catch (UnfinishedReplay e) {
            warn("All parts are closed, but their replay did not end: " + e.getMessage()
                    + ". Run this again, or verify.");
        }
    }

    /** Takes the bound out of the result, for good. */
    private IllegalStateException refuted(String reason) throws IOException {
        folder.refute(reason);
        standing = new Standing(standing.best(), Board.NO_BOUND, null, false);
        write();
        return new IllegalStateException("CONTRADICTION: the folder's proof is false, since " + reason);
    }

    /** Waits for the result's lock, but not past the budget, since its holder may be suspended. */
    private void save() throws IOException {
        while (!trySave()) {
            if (settings.deadline().passed()) {
                warn("Another process holds the result, so this one's last parts will show in it only later.");
                return;
            }
            LockSupport.parkNanos(LOCK_NANOS);
        }
    }

    /** Writes the best of what this process knows and of what the result has already, unless another is doing so. */
    private boolean trySave() throws IOException {
        double began = settings.deadline().elapsed();
        try (ProofFolder.Lock lock = folder.tryLock("result")) {
            if (lock == null) {
                return false;
            }
            folder.requireUnrefuted();
            Standing old = stored();
            standing = old.with(standing);
            PartTree.Best best = standing.best();
            tree.offer(best == null ? null : best.plan());
            synchronized (tree) {
                tree.refresh();
                standing = standing.with(new Standing(tree.best(), tree.bound(), tree.certificate(), false));
            }
            if (standing.bound() > standing.cost()) {
                throw refuted("a plan is below its bound");
            }
            if (!standing.equals(old) || old.equals(Standing.NOTHING)) {
                write();
            }
        }
        resultSeconds = settings.deadline().elapsed() - began;
        nextResult = began + Math.max(RESULT_SECONDS, TIME_PER_RESULT * resultSeconds);
        Result result = result();
        listener.stands(
                result.objective(),
                result.bound(),
                standing.isClosed() ? 0 : tree.open().size(),
                tree.closed());
        return true;
    }

    /** A damaged result counts as none, since the parts restore it. */
    private Standing stored() throws IOException {
        if (!Files.exists(folder.result())) {
            return Standing.NOTHING;
        }
        String text = new String(Files.readAllBytes(folder.result()), StandardCharsets.UTF_8);
        try {
            return Standing.of(problem, ResultJson.read(Json.parse(new TextFile("result.json", text)), problem));
        } catch (InputException damaged) {
            return Standing.NOTHING;
        }
    }

    private void write() throws IOException {
        StringWriter text = new StringWriter();
        ResultJson.write(result(), text);
        folder.write(folder.result(), text.toString().getBytes(StandardCharsets.UTF_8));
    }

    private Result result() {
        return standing.result(
                problem, List.copyOf(warnings), settings.deadline().elapsed(), settings.seed());
    }

    private void warn(String warning) {
        warnings.add(warning);
        settings.observer().warned(warning);
    }

    /** Keeps the result up to date while the workers run, and leaves the time to write the last one. */
    private final class Watch implements Observer {
        private @Nullable IOException failure;

        @Override
        public void warned(String warning) {
            warn(warning);
        }

        @Override
        public boolean cancelled() {
            if (settings.deadline().elapsed() >= nextResult) {
                try {
                    trySave();
                } catch (IOException e) {
                    failure = e;
                }
            }
            return failure != null
                    || isEnough()
                    || settings.deadline().remaining() < EXIT_SECONDS + resultSeconds
                    || settings.observer().cancelled();
        }
    }
}
