package dev.hybrid.portfolio;

import dev.hybrid.portfolio.Engine.Role;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Certificate;
import dev.hybrid.result.Progress;
import dev.hybrid.result.Result;
import dev.hybrid.verify.Score;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Runs engines around one board. It owns the clock and the threads, and decides when the solve is over. */
public final class Scheduler {
    /** How often the clock and the cancellation are looked at. */
    private static final double TICK_SECONDS = 0.005;

    /** How long past the deadline the first plan is waited for. */
    private static final double FIRST_PLAN_SECONDS = 0.2;

    /** How long stopped lanes get to post what they have. One that hangs is left behind. */
    private static final double GRACE_SECONDS = 0.15;

    /** The longest that the search gets to refute a claim that no certificate backs. */
    private static final double CHALLENGE_SECONDS = 0.5;

    /** The share of the budget that is kept for the finisher. */
    private static final double FINISHING_SHARE = 0.015;

    private final Problem problem;
    private final Settings settings;
    private final Board board;
    private final List<Lane> lanes = new ArrayList<>();
    /** The lanes that had ended when the review began. */
    private final List<Lane> retired = new ArrayList<>();

    private final Set<EngineAccount> replayed = new HashSet<>();
    private final Trace trace;
    private final double entered;
    private double reserve;
    private boolean cancelled;
    private int eventsTold;
    private int warningsTold;
    private double challengeEnds = Double.NaN;

    private Scheduler(Problem problem, List<Engine> engines, Settings settings) {
        this.problem = problem;
        this.settings = settings;
        entered = settings.deadline().elapsed();
        board = new Board(problem, settings.deadline());
        trace = new Trace(problem);
        admit(engines);
    }

    /** Solves on the calling thread and on threads of its own, which have ended when this returns. */
    public static Result solve(Problem problem, List<Engine> engines, Settings settings) {
        return solve(problem, engines, null, null, settings);
    }

    /**
     * The same, with two more steps.
     *
     * @param prover if the gap is closed without a certificate, it gets the rest of the time for one
     * @param finisher it has the last moments, to choose among plans of the best value
     */
    public static Result solve(
            Problem problem,
            List<Engine> engines,
            @Nullable Engine prover,
            @Nullable Engine finisher,
            Settings settings) {
        return new Scheduler(problem, engines, settings).run(prover, finisher);
    }

    private Result run(@Nullable Engine prover, @Nullable Engine finisher) {
        offerStart();
        reserve = finisher == null
                ? 0
                : FINISHING_SHARE * Math.max(0, settings.deadline().remaining());
        try {
            supervise();
            if (prover != null) {
                review(new Review.Reviewer(prover));
            }
            if (finisher != null) {
                finish(finisher);
            }
            board.admitClaims();
        } finally {
            board.close();
        }
        tell();
        retired.addAll(lanes);
        double began = retired.stream().mapToDouble(Lane::beganAt).min().orElse(entered);
        settings.observer().launched(entered, Double.isFinite(began) ? began : entered);
        return new ResultAssembly(problem, board, retired, settings).assemble();
    }

    /** Runs the lanes until their work is over, and stops them. */
    private void supervise() {
        ThreadAllocation allocation = new ThreadAllocation(board, settings, lanes, problem.customers());
        try {
            while (!isOver()) {
                admitSuccessors();
                allocation.update();
                tell();
                double wait = settings.deadline().remaining();
                LockSupport.parkNanos((long) (1e9 * (wait > 0 ? Math.min(wait, TICK_SECONDS) : TICK_SECONDS)));
            }
        } finally {
            stopLanes();
        }
    }

    /** A caller who asked to end at a target or a gap, and has it, is not kept waiting for a certificate. */
    private void review(Engine reviewer) {
        boolean content = board.best() != null && settings.goals().areMet(board.cost(), board.bound());
        if (content || isCancelled() || settings.deadline().passed() || !board.beginReview(reviewer)) {
            return;
        }
        tell();
        settings.observer().certifying();
        retired.addAll(lanes);
        lanes.clear();
        admit(List.of(reviewer));
        supervise();
    }

    /** Nor is such a caller kept waiting for this. */
    private void finish(Engine finisher) {
        if (board.best() == null
                || (board.provers().isEmpty() && settings.goals().areMet(board.cost(), board.bound()))
                || board.cost() <= settings.goals().cost()) {
            return;
        }
        Lane lane = new Lane(finisher, board, settings, 0, 1);
        retired.addAll(lanes);
        lanes.clear();
        lanes.add(lane);
        try {
            while (!lane.done() && !isCancelled() && !settings.deadline().passed()) {
                lane.open();
                LockSupport.parkNanos(
                        (long) (1e9 * Math.min(TICK_SECONDS, settings.deadline().remaining())));
            }
        } finally {
            stopLanes();
            lanes.clear();
        }
    }

    private void admit(List<Engine> offered) {
        List<Engine> engines = new ArrayList<>();
        for (Engine engine : offered) {
            engines.add(SkippedEngine.unlessAccepted(engine, problem));
        }
        int named = 0;
        int guests = (int) lanes.stream()
                .filter(lane -> lane.engine.role() == Role.GUEST && !lane.done())
                .count();
        boolean searching = isWorking(Role.SEARCH);
        for (Engine engine : engines) {
            named += engine.role() == Role.NAMED ? 1 : 0;
            guests += engine.role() == Role.GUEST ? 1 : 0;
            searching |= isSearch(engine);
        }
        for (Engine engine : engines) {
            // An engine that cannot be paused leaves the search a thread, since it could not give one back.
            boolean sharing =
                    searching && !engine.pausable() && settings.goals().iterations() == 0;
            int spare = Math.min(settings.threads(), settings.observer().cores()) - guests - (sharing ? 1 : 0);
            int cores = Math.max(1, Math.min(engine.width(), spare / Math.max(1, named)));
            for (int index = 0; index < (isSearch(engine) ? settings.threads() : 1); index++) {
                lanes.add(new Lane(engine, board, settings, index, cores));
            }
        }
    }

    private void admitSuccessors() {
        for (Lane lane : List.copyOf(lanes)) {
            List<Engine> successors = new ArrayList<>();
            for (Engine next = lane.nextSuccessor(); next != null; next = lane.nextSuccessor()) {
                if (board.succeed(lane.account, next)) {
                    successors.add(next);
                }
            }
            admit(successors);
        }
    }

    private void offerStart() {
        Plan start = settings.start();
        if (start != null) {
            Score score = board.offer(board.account("start", "start"), start);
            // In a replanned day, the start is only a first try at fitting in what has changed.
            if (!score.feasible() && problem.past() == null) {
                board.warn(
                        "The start plan is not feasible: " + score.violations().get(0));
            }
        }
    }

    /** The caller need say so only once. */
    private boolean isCancelled() {
        cancelled = cancelled
                || settings.observer().cancelled()
                || Thread.currentThread().isInterrupted();
        return cancelled;
    }

    private boolean isOver() {
        double remaining = settings.deadline().remaining();
        if (isCancelled() || remaining <= (board.best() != null ? reserve : -FIRST_PLAN_SECONDS)) {
            return true;
        }
        // Read first: a lane that ends after this has posted nothing that the checks below could miss.
        boolean working = isWorking(Role.values());
        List<EngineAccount> provers = board.provers();
        if (!provers.isEmpty()) {
            return isProofSettled(provers);
        }
        challengeEnds = Double.NaN;
        return !working || settings.goals().areMet(board.cost(), board.bound());
    }

    /** The gap is zero. It remains to replay a certificate, to hear the named engines, or to attack a bare claim. */
    private boolean isProofSettled(List<EngineAccount> provers) {
        boolean certified = false;
        Set<String> families = new HashSet<>();
        // Read before the board: a lane that has ended by now has posted its certificate.
        boolean awaited = isWorking(Role.NAMED);
        boolean replaying = lanes.stream().anyMatch(lane -> lane.engine instanceof Certifier && !lane.done());
        synchronized (board) {
            for (EngineAccount prover : provers) {
                certified |= prover.certified;
                families.add(prover.family);
            }
            for (EngineAccount prover : provers) {
                Certificate certificate = prover.certificate;
                if (!certified && !replaying && certificate != null && replayed.add(prover)) {
                    Engine certifier = new Certifier(problem, board, prover, certificate, prover.bound);
                    lanes.add(new Lane(certifier, board, settings, 0, 1));
                    replaying = true;
                }
            }
            if (!board.provers().equals(provers)) {
                return false;
            }
        }
        if (replaying || awaited) {
            return false;
        }
        double now = settings.deadline().elapsed();
        challengeEnds = Double.isNaN(challengeEnds) ? now + CHALLENGE_SECONDS : challengeEnds;
        return certified || families.size() > 1 || board.settled() || !isWorking(Role.SEARCH) || now >= challengeEnds;
    }

    private boolean isWorking(Role... roles) {
        for (Lane lane : lanes) {
            for (Role role : roles) {
                if (lane.engine.role() == role && !lane.done()) {
                    return true;
                }
            }
        }
        return false;
    }

    private void stopLanes() {
        for (Lane lane : lanes) {
            lane.stop();
        }
        boolean interrupted = Thread.interrupted();
        Deadline grace = Deadline.begun(0, GRACE_SECONDS);
        for (Lane lane : lanes) {
            try {
                lane.join(grace.remaining());
            } catch (InterruptedException e) {
                interrupted = true;
            }
            if (lane.engine.role() == Role.GUEST) {
                lane.abandon();
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void tell() {
        for (String warning : board.warnings(warningsTold)) {
            warningsTold++;
            settings.observer().warned(warning);
        }
        List<Board.Event> events;
        Incumbent best;
        synchronized (board) {
            events = board.events(eventsTold);
            best = board.best();
        }
        eventsTold += events.size();
        List<Progress> steps = trace.advance(events);
        steps.forEach(settings.observer()::improved);
        if (!steps.isEmpty()) {
            settings.observer().reached(steps.get(steps.size() - 1), best == null ? null : best.plan());
        }
    }

    private static boolean isSearch(Engine engine) {
        return engine.role() == Role.SEARCH;
    }
}
