package dev.hybrid.portfolio;

import dev.hybrid.portfolio.Engine.Role;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Decides which lanes hold the threads. The search has them while it makes progress. A proof gets a short trial, keeps
 * its threads while its bound is on course to close the gap, and has them in any case once the search has settled.
 */
final class ThreadAllocation {
    /** The share of the budget in which the search has all threads, unless it settles sooner. */
    private static final double WARM_UP_SHARE = 0.1;

    /** The same before an engine that cannot be paused takes the last thread. */
    private static final double LAST_CALL_SHARE = 0.3;

    private static final double MAX_WARM_UP_SECONDS = 2;

    /** With so few customers, the search has its best plan within this time for each, and a proof is quick too. */
    private static final int FEW_CUSTOMERS = 25;

    private static final double SECONDS_PER_CUSTOMER = 0.0007;

    /** A promising proof waits for only this share of the warm-up. */
    private static final double PROMISING_SHARE = 0.3;

    /** The share of thread time that a settled search keeps, since it may have settled too soon. */
    private static final double SEARCH_SHARE = 0.08;

    private static final double FIRST_PLAN_SHARE = 0.6;

    /** Threads change hands no more often, unless a lane ends or the search settles or improves. */
    private static final double TURN_SECONDS = 0.03;

    private final Board board;
    private final Settings settings;
    private final List<Lane> lanes;
    private final double begin;
    private final int customers;
    private int threads;
    private double nextTurn;
    private int lastSituation = -1;

    /** The lanes are read anew at each turn, so the caller may add more. */
    ThreadAllocation(Board board, Settings settings, List<Lane> lanes, int customers) {
        this.customers = customers;
        this.board = board;
        this.settings = settings;
        this.lanes = lanes;
        begin = settings.deadline().elapsed();
    }

    /** Opens and pauses lanes so that the most deserving ones run. */
    void update() {
        List<Lane> live = new ArrayList<>();
        int guests = 0;
        for (Lane lane : lanes) {
            if (!lane.done() && lane.engine.role() == Role.GUEST) {
                guests++;
                lane.open();
            } else if (!lane.done()) {
                live.add(lane);
            }
        }
        int situation =
                (lanes.size() * 1024 + live.size() + guests) * 4 + (board.settled() ? 2 : 0) + (hasPlan() ? 1 : 0);
        double now = settings.deadline().elapsed();
        if (situation == lastSituation && now < nextTurn) {
            return;
        }
        lastSituation = situation;
        threads = Math.min(settings.threads(), settings.observer().cores());
        nextTurn = now + TURN_SECONDS;
        List<Lane> chosen = new ArrayList<>();
        // A guest may never give a plan, so our own engines keep a thread in any case.
        int free = Math.max(1, threads - guests);
        for (Lane lane : ranked(live)) {
            if (!chosen.contains(lane) && (Math.min(lane.cores(), threads) <= free || holdsOn(lane))) {
                chosen.add(lane);
                free -= lane.cores();
            }
        }
        lend(live, chosen, free);
        for (Lane lane : live) {
            if (chosen.contains(lane)) {
                lane.open();
            } else {
                lane.pause();
            }
        }
    }

    /** A prover that borrows gets a spare thread, or that of a settled search for the moments when it needs one. */
    private void lend(List<Lane> live, List<Lane> chosen, int free) {
        List<Lane> lenders = board.settled() ? withRole(chosen, Role.SEARCH) : new ArrayList<>();
        int spare = free;
        for (Lane lane : live) {
            boolean wants = lane.engine.borrows() && chosen.contains(lane);
            if (wants && spare > 0) {
                spare--;
                lane.setLoan(new ThreadLoan(lane, null));
            } else if (wants && !lenders.isEmpty()) {
                lane.setLoan(new ThreadLoan(lane, lenders.remove(lenders.size() - 1)));
            } else {
                lane.setLoan(null);
            }
        }
    }

    /** The lanes that may run, the most deserving first. */
    private List<Lane> ranked(List<Lane> live) {
        List<Lane> searches = withRole(live, Role.SEARCH);
        if (settings.goals().iterations() > 0 && !searches.isEmpty()) {
            // Nothing may race with a search that has to repeat exactly.
            return searches;
        }
        List<Lane> ranked = new ArrayList<>();
        for (Lane lane : live) {
            if (holdsOn(lane)) {
                ranked.add(lane);
            }
        }
        if (!searches.isEmpty() && searchShare() < owedToSearch()) {
            ranked.add(searches.get(0));
        }
        ranked.addAll(withRole(live, Role.QUICK));
        List<Lane> provers = withRole(live, Role.NAMED);
        provers.addAll(withRole(live, Role.PROOF));
        provers.sort(Comparator.comparingDouble(Lane::threadSeconds));
        for (Lane prover : provers) {
            if (searches.isEmpty() || deserves(prover)) {
                ranked.add(prover);
            }
        }
        ranked.addAll(searches);
        return ranked;
    }

    private boolean deserves(Lane prover) {
        Deadline deadline = settings.deadline();
        double budget = deadline.seconds() - begin;
        boolean lastCall = !prover.engine.pausable() && prover.cores() >= threads;
        double warmUp = lastCall ? LAST_CALL_SHARE * budget : Math.min(MAX_WARM_UP_SECONDS, WARM_UP_SHARE * budget);
        warmUp = lastCall || customers > FEW_CUSTOMERS ? warmUp : Math.min(warmUp, SECONDS_PER_CUSTOMER * customers);
        warmUp *= prover.engine.promising() ? PROMISING_SHARE : 1;
        if (!board.settled() && deadline.elapsed() < begin + warmUp) {
            return false;
        }
        double lead = prover.engine.leadSeconds();
        boolean promising = prover.engine.promising() && (prover.started() || 2 * lead < budget);
        if (prover.engine.role() == Role.NAMED || (promising && takesTurn(prover))) {
            return true;
        }
        if (board.settled()) {
            return prover.started() || lead < deadline.remaining();
        }
        double trial = prover.engine.trialShare() * budget * threads;
        return (lead < trial && prover.threadSeconds() < trial) || isClosing(prover);
    }

    /** With a single thread, a promising proof and the search have it by turns. */
    private boolean takesTurn(Lane prover) {
        return prover.cores() < threads
                || 2 * prover.threadSeconds() < settings.deadline().elapsed() - begin;
    }

    /** Whether the pace of the bound, over the later half of the prover's time, would close the gap in time. */
    private boolean isClosing(Lane prover) {
        double span = prover.threadSeconds() / prover.cores() / 2;
        double since = settings.deadline().elapsed() - span;
        long earlier = Board.NO_BOUND;
        long latest = Board.NO_BOUND;
        for (Board.Event event : board.events(0)) {
            if (!event.plan() && event.account().equals(prover.account)) {
                earlier = event.seconds() < since ? event.value() : earlier;
                latest = event.value();
            }
        }
        if (earlier == Board.NO_BOUND || latest == earlier) {
            return false;
        }
        // Bounds rise ever more slowly, so each doubling of the time is taken to add what the last one did.
        double doublings = Math.log1p(settings.deadline().remaining() / (2 * span)) / Math.log(2);
        return (double) (latest - earlier) * doublings >= (double) board.cost() - (double) latest;
    }

    /** Without a plan the search keeps a thread. It shares the only one, since there may be no plan at all. */
    private double owedToSearch() {
        if (hasPlan()) {
            return SEARCH_SHARE;
        }
        Deadline deadline = settings.deadline();
        boolean early = deadline.elapsed() - begin < WARM_UP_SHARE * (deadline.seconds() - begin);
        return threads > 1 || early ? Double.POSITIVE_INFINITY : FIRST_PLAN_SHARE;
    }

    private double searchShare() {
        double searching = 0;
        double all = 0;
        for (Lane lane : lanes) {
            searching += lane.engine.role() == Role.SEARCH ? lane.threadSeconds() : 0;
            all += lane.threadSeconds();
        }
        return all == 0 ? 1 : searching / all;
    }

    private boolean hasPlan() {
        return board.best() != null;
    }

    private static boolean holdsOn(Lane lane) {
        return lane.isOpen() && !lane.engine.pausable();
    }

    private static List<Lane> withRole(List<Lane> lanes, Role role) {
        List<Lane> found = new ArrayList<>();
        for (Lane lane : lanes) {
            if (lane.engine.role() == role) {
                found.add(lane);
            }
        }
        return found;
    }
}
