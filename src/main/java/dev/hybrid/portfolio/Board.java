package dev.hybrid.portfolio;

import dev.hybrid.model.ProblemData;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Certificate;
import dev.hybrid.verify.Score;
import dev.hybrid.verify.Scorer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * What the engines share: the best plan, each engine's bound, and who found what. It takes no plan that the verifier
 * has not scored, and drops all bounds of an engine as soon as one of them excludes a verified plan.
 */
public final class Board {
    /** The bound of an engine that has none. */
    public static final long NO_BOUND = Long.MIN_VALUE;

    /** The bound that says there is no plan, and the cost of the best plan while there is none. */
    public static final long NO_PLAN = ProblemData.UNLIMITED;

    /** One improvement: a new best plan if {@code plan}, or else a new bound of this account. */
    record Event(double seconds, EngineAccount account, boolean plan, long value) {}

    private final Problem problem;
    private final Deadline deadline;
    private final Thread supervisor = Thread.currentThread();
    private final Map<String, EngineAccount> accounts = new LinkedHashMap<>();
    private final List<Event> events = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private volatile @Nullable Incumbent best;
    private volatile long bound = NO_BOUND;
    private volatile boolean settled;
    private volatile boolean searched;
    private @Nullable Review review;
    private boolean closed;

    Board(Problem problem, Deadline deadline) {
        this.problem = problem;
        this.deadline = deadline;
    }

    synchronized EngineAccount account(String name, String family) {
        return accounts.computeIfAbsent(name, key -> new EngineAccount(name, family));
    }

    synchronized void host(EngineAccount guest) {
        guest.guest = true;
        guest.deferred = true;
    }

    /** Lets the guests' bounds count, as far as no plan has refuted them. */
    synchronized void admitClaims() {
        accounts.values().forEach(account -> account.deferred = false);
        reconcile();
    }

    /** Opens an account that rests on another engine's work, unless an engine of that name is running already. */
    synchronized boolean succeed(EngineAccount predecessor, Engine successor) {
        if (accounts.containsKey(successor.name())) {
            return false;
        }
        List<EngineAccount> helpers = account(successor.name(), successor.family()).helpers;
        helpers.addAll(predecessor.helpers);
        if (!predecessor.failed && !predecessor.guest) {
            helpers.add(predecessor);
        }
        return true;
    }

    /** Opens the reviewer's account, if the gap is closed and there is no certificate for that. */
    synchronized boolean beginReview(Engine reviewer) {
        List<EngineAccount> claimants = provers();
        if (claimants.isEmpty() || claimants.stream().anyMatch(account -> account.certificate != null)) {
            return false;
        }
        review = new Review(account(reviewer.name(), reviewer.family()), claimants, cost());
        return true;
    }

    synchronized boolean isReviewer(EngineAccount account) {
        return review != null && review.reviewer().equals(account);
    }

    /** Scores the plan, and keeps it if it is feasible and the best so far. */
    Score offer(EngineAccount account, Plan plan) {
        Score score = Scorer.score(problem, plan);
        if (score.feasible()) {
            accept(account, plan, score.cost(), score.travel());
        }
        return score;
    }

    private synchronized void accept(EngineAccount account, Plan plan, long cost, long travel) {
        if (closed) {
            return;
        }
        account.bestCost = Math.min(account.bestCost, cost);
        Incumbent old = best;
        if (old != null && cost == old.cost() && travel < old.travel()) {
            best = new Incumbent(plan, cost, travel, old.engine(), old.seconds());
        } else if (cost < cost()) {
            best = new Incumbent(plan, cost, travel, account.name, deadline.elapsed());
            settled = false;
            account.improvements++;
            events.add(new Event(deadline.elapsed(), account, true, cost));
            reconcile();
        }
    }

    synchronized void raise(EngineAccount account, long newBound, @Nullable Certificate certificate) {
        long capped = Math.min(newBound, NO_PLAN);
        if (closed || capped < account.bound || (capped == account.bound && account.certificate != null)) {
            return;
        }
        account.certificate = certificate;
        account.certified = false;
        if (capped > account.bound) {
            account.bound = capped;
            account.boundSeconds = deadline.elapsed();
            events.add(new Event(deadline.elapsed(), account, false, capped));
        }
        reconcile();
    }

    /** Takes back all that the engine has claimed or will claim. */
    synchronized void discredit(EngineAccount account, String reason) {
        if (!account.contradicted && !closed) {
            account.contradicted = true;
            account.note = reason;
            warn("CONTRADICTION: " + account.name + " " + reason + " Its bounds are discarded. This is a bug"
                    + (account.guest ? " in that engine." : "."));
            reconcile();
        }
    }

    private void reconcile() {
        long highest = NO_BOUND;
        for (EngineAccount account : accounts.values()) {
            if (account.bound > cost() && !account.contradicted) {
                String claim = account.bound == NO_PLAN ? "that there is no plan" : "the bound " + shown(account.bound);
                discredit(account, "claimed " + claim + ", but a verified plan has the value " + shown(cost()) + ".");
            }
        }
        if (review != null && review.isDisputed(cost())) {
            warn(review.disagreement(this));
            accounts.values().forEach(account -> account.withheld = true);
        }
        for (EngineAccount account : accounts.values()) {
            highest = account.trusted() ? Math.max(highest, account.bound) : highest;
        }
        bound = highest;
        // The scheduler sees any other change at its next tick, and waking it costs a quick search much time.
        if (highest >= cost()) {
            wake();
        }
    }

    synchronized void certify(EngineAccount account, Certificate certificate) {
        account.certified |= certificate.equals(account.certificate) && !closed;
        wake();
    }

    synchronized void fail(EngineAccount account, String reason) {
        if (!closed && !account.failed) {
            account.failed = true;
            account.note = reason;
            warn(account.name + " failed: " + reason + (accounts.size() > 1 ? " The other engines go on." : ""));
        }
    }

    synchronized void warn(String warning) {
        if (!closed && !warnings.contains(warning)) {
            warnings.add(warning);
        }
    }

    /** From now on, late posts change nothing. */
    synchronized void close() {
        closed = true;
    }

    /** The trusted engines whose bound meets the best plan, or says that there is none. */
    synchronized List<EngineAccount> provers() {
        List<EngineAccount> provers = new ArrayList<>();
        for (EngineAccount account : accounts.values()) {
            if (account.trusted() && account.bound == cost()) {
                provers.add(account);
            }
        }
        return provers;
    }

    synchronized List<EngineAccount> accounts() {
        return List.copyOf(accounts.values());
    }

    synchronized List<Event> events(int from) {
        return List.copyOf(events.subList(from, events.size()));
    }

    synchronized List<String> warnings(int from) {
        return List.copyOf(warnings.subList(from, warnings.size()));
    }

    Problem problem() {
        return problem;
    }

    @Nullable
    Incumbent best() {
        return best;
    }

    long cost() {
        Incumbent incumbent = best;
        return incumbent == null ? NO_PLAN : incumbent.cost();
    }

    long bound() {
        return bound;
    }

    /** Whether a whole search has failed to beat the best plan since it was found. */
    boolean settled() {
        return settled;
    }

    void noteSearch() {
        searched = true;
    }

    boolean isSearched() {
        return searched;
    }

    void settle() {
        if (!settled) {
            settled = true;
            wake();
        }
    }

    void wake() {
        LockSupport.unpark(supervisor);
    }

    String shown(long cost) {
        return problem.value(cost).toPlainString();
    }
}
