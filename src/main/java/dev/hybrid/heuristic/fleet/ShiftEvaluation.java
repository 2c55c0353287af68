package dev.hybrid.heuristic.fleet;

import dev.hybrid.heuristic.route.SearchData;
import dev.hybrid.heuristic.route.Segment;
import dev.hybrid.model.Feature;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.Tariff;
import dev.hybrid.problem.VehicleType;

/**
 * Drives a whole route of a real fleet, for what no summary of fixed size holds: breaks, several and soft windows,
 * latency with waits, and delays. It tries a few departures and legs for the break. What it finds is a true timetable,
 * though now and then not the best one.
 */
final class ShiftEvaluation {
    /** So many later windows are tried, where the duration counts. */
    private static final int JUMPS = 3;

    private final CostEvaluator evaluator;
    private final SearchData data;
    private final Problem problem;
    private final Tariff tariff;
    private final long[] start;
    private final long[] length;
    private final long[] delays;

    private VehicleData vehicle;
    private int[] stops = {};
    private int last;

    // The last drive. It could leave later by the room and keep its windows, and by the calm without more lateness.
    private long warp;
    private long timeCost;
    private long waited;
    private long room;
    private long calm;
    private boolean canJump;
    private int firstBreak;
    private int lastBreak;

    // The best drive.
    private double least;
    private long bestWarp;
    private long bestTimeCost;
    private long bestSpan;
    private long bestEnd;

    ShiftEvaluation(CostEvaluator evaluator) {
        this.evaluator = evaluator;
        data = evaluator.data;
        problem = evaluator.problem;
        tariff = problem.tariff();
        vehicle = evaluator.vehicles[0];
        start = new long[data.end + 1];
        length = new long[data.end + 1];
        delays = new long[data.end + 1];
    }

    /** Whether a route's summary is wrong until it has been corrected. */
    boolean isNeeded() {
        return problem.has(Feature.BREAKS)
                || problem.has(Feature.SEVERAL_WINDOWS)
                || (problem.hasWindows() && (evaluator.byTime || problem.delayBudget() > 0));
    }

    /** Puts the warp, the cost of time and the duration into the summary of these stops, from start to end. */
    void correct(Segment whole, VehicleData driver, int[] route, int end) {
        vehicle = driver;
        stops = route;
        last = end;
        least = Double.POSITIVE_INFINITY;
        VehicleType type = driver.type;
        VehicleType.Rest rest = type.rest();
        boolean flexible = tariff.perDuration() > 0 || driver.maxDuration < Problem.UNLIMITED;
        drive(type.open(), 0);
        boolean due = rest != null && type.open() < rest.lapse() && start[last] > rest.close();
        // A route that is late even without its break needs no best one.
        int from = warp > 0 ? Math.max(1, lastBreak) : flexible ? 1 : firstBreak;
        int to = due || flexible ? lastBreak : 0;
        boolean canLapse = rest != null
                && warp == 0
                && (due || flexible)
                && type.open() < rest.lapse()
                && rest.lapse() + whole.length <= vehicle.end.due;
        consider(type.open(), 0, flexible);
        for (int before = to; rest != null && before >= from && (flexible || least > 0); before--) {
            drive(type.open(), before);
            consider(type.open(), before, flexible);
        }
        if (rest != null
                && canLapse
                && (flexible || bestWarp > 0 || (least > 0 && rest.lapse() < rest.open() + rest.length()))) {
            drive(rest.lapse(), 0);
            consider(rest.lapse(), 0, flexible);
        }
        whole.warp = bestWarp;
        whole.latency = bestTimeCost;
        whole.span = bestSpan;
        whole.ready = bestEnd;
        whole.due = bestEnd;
    }

    /** Takes the last drive, and those that leave later to wait less. */
    private void consider(long first, int breakBefore, boolean flexible) {
        long departure = first;
        keep(departure, breakBefore);
        for (int jump = 0; flexible && warp == 0 && waited > 0; jump++) {
            long over = start[last] - departure - vehicle.maxDuration;
            long most = Math.min(waited, room);
            long needed = Math.max(0, Math.min(most, over));
            long gentle = Math.max(needed, Math.min(most, calm));
            boolean further = canJump && room < waited && jump < JUMPS;
            long next = departure + room + 1;
            if (tariff.perDuration() == 0 && over <= 0) {
                return;
            }
            tryLater(departure, tariff.perDuration() == 0 ? needed : gentle, breakBefore);
            tryLater(departure, tariff.perDuration() > 0 && most > gentle ? most : 0, breakBefore);
            if (!further) {
                return;
            }
            departure = next;
            drive(departure, breakBefore);
            keep(departure, breakBefore);
        }
    }

    private void tryLater(long departure, long by, int breakBefore) {
        if (by > 0) {
            drive(departure + by, breakBefore);
            keep(departure + by, breakBefore);
        }
    }

    /** A break that is due and not taken counts as warp. */
    private void keep(long departure, int breakBefore) {
        VehicleType.Rest rest = vehicle.type.rest();
        boolean skips = rest != null && breakBefore == 0 && departure < rest.lapse() && start[last] > rest.close();
        long late = warp + (skips && rest != null ? 1 + rest.length() + start[last] - rest.close() : 0);
        long span = start[last] - departure;
        long over = late + Math.max(0, span + late - vehicle.maxDuration);
        double score =
                (double) timeCost + (double) tariff.perDuration() * (double) (span + late) + evaluator.lateness(over);
        boolean wasFeasible = least < Double.POSITIVE_INFINITY && bestWarp == 0 && bestSpan <= vehicle.maxDuration;
        if (over == 0 ? !wasFeasible || score < least : !wasFeasible && score < least) {
            least = score;
            bestWarp = late;
            bestTimeCost = timeCost;
            bestSpan = span;
            bestEnd = start[last];
        }
    }

    private void drive(long departure, int breakBefore) {
        VehicleType.Rest rest = vehicle.type.rest();
        start[0] = departure;
        warp = 0;
        timeCost = 0;
        waited = 0;
        room = Problem.UNLIMITED;
        calm = Problem.UNLIMITED;
        canJump = false;
        firstBreak = 1;
        lastBreak = 0;
        for (int at = 1; at <= last; at++) {
            long leg = data.leg(stops[at - 1], stops[at]);
            long arrival = start[at - 1] + leg;
            if (rest != null) {
                long setOut = start[at - 1] + problem.service(stops[at - 1]);
                if (setOut <= rest.close() && (at < last || vehicle.type.returns())) {
                    lastBreak = at;
                    firstBreak = arrival <= rest.open() ? at : firstBreak;
                }
                if (at == breakBefore) {
                    limit(rest.close() - setOut, false);
                    waited += Math.max(0, rest.open() - arrival);
                    arrival = Math.max(arrival, rest.open()) + rest.length();
                }
            }
            if (problem.delayBudget() > 0) {
                endure(at, leg);
            }
            start[at] = at < last ? serve(stops[at], arrival) : Math.min(arrival, vehicle.end.due);
            if (at == last) {
                limit(vehicle.end.due - arrival, false);
                timeCost += vehicle.end.weight * start[at];
            }
        }
    }

    /** Returns the start of service. A vehicle that is too late is put back, as in a {@link Segment}. */
    private long serve(int stop, long arrival) {
        long[] windows = problem.windows(stop);
        int at = 0;
        while (at + 2 < windows.length && arrival > windows[at + 1]) {
            at += 2;
        }
        long due = at + 2 < windows.length ? windows[at + 1] : evaluator.stops[stop].due;
        limit(due - arrival, at + 2 < windows.length);
        long begin = Math.max(Math.min(arrival, due), windows[at]);
        if (tariff.latePrice(stop) > 0) {
            timeCost += tariff.latePrice(stop) * Math.max(0, begin - problem.close(stop));
            calm = Math.min(calm, waited + Math.max(0, problem.close(stop) - arrival));
        }
        waited += Math.max(0, begin - arrival);
        timeCost += tariff.weight(stop) * begin;
        return begin;
    }

    /** Notes a limit that is kept with this much time to spare, or missed. */
    private void limit(long spare, boolean hasLaterWindow) {
        warp += Math.max(0, -spare);
        if (waited + spare < room) {
            room = waited + spare;
            canJump = hasLaterWindow;
        }
    }

    /** Adds the lateness under the worst delays. */
    private void endure(int at, long leg) {
        length[at] = length[at - 1] + leg;
        delays[at] = delays[at - 1] + problem.delay(stops[at - 1], stops[at]);
        boolean soft = at < last && tariff.latePrice(stops[at]) != Tariff.HARD;
        long close = soft ? Problem.UNLIMITED : at < last ? problem.close(stops[at]) : vehicle.type.close();
        long worst = 0;
        for (int from = at - 1;
                from >= 0 && close < Problem.UNLIMITED && delays[at] - delays[from + 1] < problem.delayBudget();
                from--) {
            worst = Math.max(
                    worst,
                    start[from]
                            + length[at]
                            - length[from]
                            + Math.min(problem.delayBudget(), delays[at] - delays[from]));
        }
        warp += Math.max(0, worst - Math.max(close, start[at - 1] + leg));
        room = Math.min(room, Math.max(0, close - length[at] - Math.min(problem.delayBudget(), delays[at]) - start[0]));
    }
}
