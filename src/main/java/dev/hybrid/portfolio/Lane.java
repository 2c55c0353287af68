package dev.hybrid.portfolio;

import dev.hybrid.problem.Plan;
import dev.hybrid.result.Certificate;
import dev.hybrid.result.PricingCertificate;
import dev.hybrid.verify.Replay;
import dev.hybrid.verify.Score;
import dev.hybrid.verify.core.InvalidCertificate;
import dev.hybrid.verify.core.UnfinishedReplay;
import java.util.List;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One thread of one engine: its view of the board, and the gate through which the scheduler pauses and stops it. */
public final class Lane {
    /** The arcs of the layered graph that an engine has kept. */
    public interface Reduction {
        boolean has(int level, int from, int to);
    }

    private enum Gate {
        OPEN,
        PAUSED,
        STOPPED
    }

    final Engine engine;
    final EngineAccount account;
    private final Board board;
    private final Settings settings;
    private final int index;
    private final int cores;
    private final Thread thread;
    private final Queue<Engine> successors = new ConcurrentLinkedQueue<>();
    private volatile Gate gate = Gate.PAUSED;
    private volatile boolean done;
    private volatile boolean finished;

    private volatile @Nullable ThreadLoan loan;
    private volatile boolean lending;

    /** The thread time that it has borrowed, less that which it has lent. */
    private final DoubleAdder borrowedSeconds = new DoubleAdder();

    private boolean started;
    private boolean holding;
    private double openedAt;
    private double heldSeconds;
    private volatile double beganAt = Double.POSITIVE_INFINITY;
    private volatile double doneAt = Double.POSITIVE_INFINITY;

    Lane(Engine engine, Board board, Settings settings, int index, int cores) {
        this.engine = engine;
        this.account = board.account(engine.name(), engine.family());
        this.board = board;
        this.settings = settings;
        this.index = index;
        this.cores = cores;
        if (engine.role() == Engine.Role.SEARCH) {
            board.noteSearch();
        } else if (engine.role() == Engine.Role.GUEST) {
            board.host(account);
        }
        thread = new Thread(this::work, "hybrid-" + engine.name() + "-" + index);
        thread.setDaemon(true);
    }

    /** Whether to go on. Blocks while the thread is needed elsewhere. It is cheap, so ask often. */
    public boolean proceed() {
        return (gate == Gate.OPEN && !lending) || awaitGate();
    }

    /** This lane's number among its engine's, from 0. */
    public int index() {
        return index;
    }

    /** How many threads this lane may keep busy. */
    public int cores() {
        return cores;
    }

    public Settings settings() {
        return settings;
    }

    /** A fresh generator that depends on the seed and on this lane's number only. */
    public SplittableRandom random() {
        return new SplittableRandom(new SplittableRandom(settings.seed()).nextLong() + 1_000_003L * index).split();
    }

    public @Nullable Incumbent best() {
        return board.best();
    }

    /** The best plan's cost, or {@link Board#NO_PLAN}. */
    public long cost() {
        return board.cost();
    }

    /** The bound at which a proof is done: the best plan's cost, or less if less was asked for. */
    public long cutoff() {
        return Math.min(board.cost(), settings.goals().bound());
    }

    /** The best bound of any engine, or {@link Board#NO_BOUND}. */
    public long bound() {
        return board.bound();
    }

    /**
     * Does two pieces of work that share no state: at once if that is worth it and the lane has been lent a thread, and
     * else in turn. Each is given what it must ask in place of {@link #proceed}.
     */
    public void together(boolean worthwhile, Consumer<BooleanSupplier> first, Consumer<BooleanSupplier> second) {
        ThreadLoan granted = loan;
        if (!worthwhile || granted == null) {
            second.accept(this::proceed);
            first.accept(this::proceed);
            return;
        }
        AtomicBoolean wanted = new AtomicBoolean(true);
        try {
            granted.run(
                    () -> first.accept(this::proceed), () -> second.accept(() -> wanted.get() && gate != Gate.STOPPED));
        } finally {
            wanted.set(false);
        }
    }

    /** Whether a plan of this cost would end the solve, and so must be offered at once. */
    public boolean suffices(long cost) {
        return cost <= Math.max(settings.goals().cost(), board.bound());
    }

    /** Whether there is no search, so that this engine must find its own plans. */
    public boolean unaided() {
        return !board.isSearched();
    }

    /** Whether the search has stopped finding better plans. */
    public boolean settled() {
        return board.settled();
    }

    /** Posts a plan that the engine holds to be feasible, and returns its verified cost. */
    public long offer(Plan plan) {
        Score score = submit(plan);
        if (!score.keepsModel()) {
            board.discredit(
                    account, "posted an infeasible plan: " + score.violations().get(0));
            return Board.NO_PLAN;
        }
        return score.feasible() ? score.cost() : Board.NO_PLAN;
    }

    /** Posts a plan, and leaves it to the caller to deal with an infeasible one. */
    public Score submit(Plan plan) {
        Score score = board.offer(account, plan);
        if (score.feasible() && score.cost() <= settings.goals().cost()) {
            gate = Gate.STOPPED;
        }
        return score;
    }

    /** Posts a cost that no plan is below; {@link Board#NO_PLAN} says that there is no plan. */
    public void bound(long bound, @Nullable Certificate certificate) {
        board.raise(account, bound, certificate);
    }

    /** Says that there is no plan, and why. */
    public void infeasible(Conflict conflict, @Nullable Certificate certificate) {
        synchronized (board) {
            account.conflict = conflict;
            board.raise(account, Board.NO_PLAN, certificate);
        }
    }

    /** Posts a plan of a relaxation, which may well be infeasible. Returns its cost, or {@link Board#NO_PLAN}. */
    public long suggest(Plan plan) {
        Score score = board.offer(account, plan);
        return score.feasible() ? score.cost() : Board.NO_PLAN;
    }

    /** Tells the scheduler that a whole attempt found nothing better than the best plan. */
    public void settle() {
        board.settle();
    }

    /** Tells the user of something that costs this engine its work, or part of it. */
    public void warn(String warning) {
        board.warn(warning);
    }

    /** Says that the engine has broken down, and why. */
    public void fail(String reason) {
        board.fail(account, reason);
    }

    /** Sets the remark on this engine in the result. */
    public void note(String note) {
        synchronized (board) {
            account.note = account.failed || account.contradicted ? account.note : note;
        }
    }

    /**
     * Has the verifier confirm, on this thread, that no plan below the cost uses an arc that was deleted. Engines that
     * work on the arcs that are left then rest on the verifier, not on this engine, and can cross-check each other.
     */
    public boolean confirmReduction(Certificate.Paths certificate, long cost, Reduction kept) {
        try {
            if (Replay.confines(board.problem().data(), certificate, cost, kept::has, this::proceed)) {
                return true;
            }
            board.discredit(account, "deleted arcs that its certificate does not rule out.");
        } catch (InvalidCertificate e) {
            board.discredit(account, "gave an invalid certificate: " + e.getMessage() + ".");
        } catch (UnfinishedReplay e) {
            note("its deletions could not be confirmed: " + e.getMessage());
        }
        return false;
    }

    /** The same for fleets: the verifier's own list of routes, of which a best plan below the cost can be made. */
    public @Nullable List<int[]> confirmedRoutes(PricingCertificate certificate, long cost) {
        try {
            return Replay.routes(board.problem().data(), certificate, cost, this::proceed);
        } catch (InvalidCertificate e) {
            board.discredit(account, "gave an invalid certificate: " + e.getMessage() + ".");
        } catch (UnfinishedReplay e) {
            note("its deletions could not be confirmed: " + e.getMessage());
        }
        return null;
    }

    /** Has the scheduler start another engine, whose claims stand or fall with this one's. */
    public void handOver(Engine successor) {
        successors.add(successor);
    }

    Board board() {
        return board;
    }

    void setLending(boolean now) {
        lending = now;
        LockSupport.unpark(thread);
    }

    void charge(double seconds) {
        borrowedSeconds.add(seconds);
    }

    private boolean awaitGate() {
        while (gate == Gate.PAUSED || (gate == Gate.OPEN && lending)) {
            LockSupport.park(this);
        }
        return gate == Gate.OPEN;
    }

    private void work() {
        try {
            beganAt = settings.deadline().elapsed();
            engine.run(this);
            finished = gate != Gate.STOPPED;
        } catch (OutOfMemoryError e) {
            fail("it ran out of memory. Give Java more, as with JAVA_OPTS=-Xmx8g.");
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
            fail(e + ".");
        } finally {
            doneAt = settings.deadline().elapsed();
            done = true;
            board.wake();
        }
    }

    // The rest is the scheduler's side, and runs on its thread only.

    void open() {
        if (gate == Gate.PAUSED) {
            openedAt = settings.deadline().elapsed();
            holding = true;
            gate = Gate.OPEN;
            if (started) {
                LockSupport.unpark(thread);
            } else {
                started = true;
                thread.start();
            }
        }
    }

    void setLoan(@Nullable ThreadLoan granted) {
        loan = granted;
    }

    void pause() {
        if (gate == Gate.OPEN) {
            release();
            gate = Gate.PAUSED;
        }
    }

    void stop() {
        release();
        gate = Gate.STOPPED;
        LockSupport.unpark(thread);
    }

    private void release() {
        heldSeconds = ownSeconds();
        holding = false;
    }

    /** The time for which the lane has held its threads, times their number. */
    double threadSeconds() {
        return Math.max(0, ownSeconds() + borrowedSeconds.sum());
    }

    private double ownSeconds() {
        double until = Math.min(doneAt, settings.deadline().elapsed());
        return heldSeconds + (holding ? cores * Math.max(0, until - openedAt) : 0);
    }

    void join(double seconds) throws InterruptedException {
        if (started) {
            thread.join(Math.max(1, (long) (1000 * seconds)));
        }
    }

    /** Gives up on a lane that was stopped and still runs. */
    void abandon() {
        if (started && !done) {
            fail("it did not stop in time, and was interrupted and left behind.");
            thread.interrupt();
        }
    }

    boolean isOpen() {
        return gate == Gate.OPEN;
    }

    /** When the engine got its thread; infinite if it has not. */
    double beganAt() {
        return beganAt;
    }

    boolean started() {
        return started;
    }

    boolean done() {
        return done && successors.isEmpty();
    }

    @Nullable
    Engine nextSuccessor() {
        return done ? successors.poll() : null;
    }

    /** Whether the engine came to its own end, rather than being stopped. */
    boolean finished() {
        return finished;
    }
}
