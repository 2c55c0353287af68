package dev.hybrid.verify.released.fleet;

import dev.hybrid.model.Feature;
import dev.hybrid.model.ProblemData;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rest of a route, from some point to its end, with its windows and the leg of its break chosen. A vehicle may pass
 * that point at any time t up to {@code latest}. It then ends at max(ready, t + span), at a cost that is convex in t.
 */
final class Suffix {
    /** The stop at the point. */
    int stop;

    /** Whether no break is owed any more. */
    boolean rested;

    long latest;
    long ready;
    long span;
    long load;
    long length;

    private long base;

    /** Pairs of a knee and a slope: each adds slope * max(0, t + span - knee) to the base. */
    private long[] hinges = {};

    /** Pairs of a closing time, plus the span from there, and the most delay on the way to it. */
    private long[] risks = {};

    /** The arrival at the end: once owing a break, if the vehicle has one, and once before that is due. */
    static List<Suffix> ends(RouteTerms terms) {
        ReleasedType.Rest rest = terms.type.rest();
        Suffix end = new Suffix();
        end.stop = terms.type.end();
        end.latest = terms.endBy;

        end.rested = rest == null;
        end.charge(terms.weight(end.stop), 0);
        end.risk(terms, terms.type.close());
        if (rest == null) {
            return List.of(end);
        }
        Suffix early = end.copy();
        early.rested = true;
        early.cap(rest.close());
        return List.of(early, end);
    }

    /** From the start of service at the stop before, with or without the break on the leg; null if impossible. */
    @Nullable
    Suffix from(RouteTerms terms, int before, boolean resting) {
        ProblemData problem = terms.problem;
        ReleasedType.Rest rest = terms.type.rest();
        Suffix longer = copy();
        longer.stop = before;
        longer.load += problem.demand(before);
        longer.length += problem.service(before) + terms.travel(before, stop);
        longer.base += terms.rate() * terms.travel(before, stop);
        if (resting) {
            if (rest == null || rested || !terms.canRestBefore(stop)) {
                return null;
            }
            longer.rested = true;
            longer.shift(rest.length());
            longer.await(rest.open());
            longer.shift(terms.travel(before, stop));
            longer.cap(rest.close());
        } else {
            longer.shift(terms.travel(before, stop));
        }
        longer.shift(problem.service(before));
        longer.delay(problem.delay(before, stop), problem.delayBudget());
        return longer.isPossible(terms) ? longer : null;
    }

    /** From the arrival at its customer, for the window whose closing time has this index; null if impossible. */
    @Nullable
    Suffix arriving(RouteTerms terms, int index) {
        ProblemData problem = terms.problem;
        Suffix longer = copy();
        longer.base -= terms.prize(stop);
        longer.charge(terms.weight(stop), 0);
        longer.charge(terms.latePrice(stop), problem.close(stop));
        longer.await(problem.windows(stop)[index - 1]);
        longer.cap(terms.due(stop, index));
        longer.risk(terms, terms.close(stop, index));
        return longer.isPossible(terms) ? longer : null;
    }

    private boolean isPossible(RouteTerms terms) {
        return latest >= terms.type.open()
                && load <= terms.type.capacity()
                && length <= terms.problem.maxLength()
                && Math.max(span, ready - latest) <= terms.type.maxDuration();
    }

    /** For a whole route: the earliest of its best departures, or -1 if it has none. */
    long departure(RouteTerms terms) {
        ReleasedType.Rest rest = terms.type.rest();
        long first = Math.max(terms.type.open(), ready - terms.type.maxDuration());
        first = rested || rest == null ? first : Math.max(first, rest.lapse());
        long last = Math.max(first, Math.min(latest, ready - span));
        long best = first;
        for (int at = 0; at <= hinges.length && terms.perDuration() > 0; at += 2) {
            long time = at == hinges.length ? last : Math.max(first, Math.min(last, hinges[at] - span));
            long gain = total(terms, best) - total(terms, time);
            best = gain > 0 || (gain == 0 && time < best) ? time : best;
        }
        return first <= latest ? best : -1;
    }

    /** The cost of a whole route that leaves at this time. */
    long total(RouteTerms terms, long departure) {
        return terms.fixed() + cost(departure) + terms.perDuration() * Math.max(span, ready - departure);
    }

    /** The cost without the vehicle's and that of the duration. */
    long cost(long time) {
        long cost = base;
        for (int at = 0; at < hinges.length; at += 2) {
            cost += hinges[at + 1] * Math.max(0, time + span - hinges[at]);
        }
        return cost;
    }

    /** Adds it to those with the same point and customers, unless one of them is as good at every time. */
    void joinFront(List<Suffix> front, RouteTerms terms, boolean endCounts) {
        for (Suffix rival : front) {
            if (rival.dominates(this, terms, endCounts)) {
                return;
            }
        }
        front.removeIf(rival -> dominates(rival, terms, endCounts));
        front.add(this);
    }

    /** The difference of the costs is convex between the other's knees, so it is highest at one, or at an end. */
    private boolean dominates(Suffix other, RouteTerms terms, boolean endCounts) {
        long first = terms.type.open();
        long last = Math.min(other.latest, terms.problem.horizon());
        if (latest < last
                || (other.rested && !rested)
                || (endCounts && (span > other.span || ready > Math.max(other.ready, first + other.span)))
                || (terms.problem.has(Feature.LENGTH_LIMIT) && length > other.length)
                || cost(first) > other.cost(first)
                || cost(last) > other.cost(last)) {
            return false;
        }
        for (int at = 0; at < other.hinges.length; at += 2) {
            long knee = other.hinges[at] - other.span;
            if (knee > first && knee < last && cost(knee) > other.cost(knee)) {
                return false;
            }
        }
        for (int at = 0; at < risks.length; at += 2) {
            if (!other.hasRisk(risks[at] - span, risks[at + 1])) {
                return false;
            }
        }
        return true;
    }

    private boolean hasRisk(long by, long delay) {
        for (int at = 0; at < risks.length; at += 2) {
            if (risks[at] - span <= by && risks[at + 1] >= delay) {
                return true;
            }
        }
        return false;
    }

    /** Moves the point back by this much time. */
    private void shift(long time) {
        latest -= time;
        span += time;
    }

    private void cap(long time) {
        latest = Math.min(latest, time);
    }

    /** Moves the point back to before a wait until this time. */
    private void await(long time) {
        latest = time > latest ? -1 : latest;
        ready = Math.max(ready, time + span);
        base = cost(time);
        long[] kept = new long[hinges.length];
        long slope = 0;
        int count = 0;
        for (int at = 0; at < hinges.length; at += 2) {
            if (hinges[at] <= time + span) {
                slope += hinges[at + 1];
            } else if (hinges[at] - span < latest) {
                kept[count++] = hinges[at];
                kept[count++] = hinges[at + 1];
            }
        }
        hinges = count == hinges.length ? hinges : Arrays.copyOf(kept, count);
        charge(slope, time);
    }

    /** Adds a cost for each tick by which the point is passed after this time. */
    private void charge(long slope, long time) {
        hinges = slope == 0 ? hinges : with(hinges, time + span, slope);
    }

    private void risk(RouteTerms terms, long close) {
        if (terms.problem.delayBudget() > 0 && close < ProblemData.UNLIMITED && !hasRisk(close, 0)) {
            risks = with(risks, close + span, 0);
        }
    }

    /** The delays may all be spent from this point on. Once they use up the budget, earlier legs add nothing. */
    private void delay(long delay, long budget) {
        long[] before = risks;
        risks = before.length == 0 ? before : new long[0];
        for (int at = 0; at < before.length; at += 2) {
            long sum = before[at + 1] + delay;
            cap(before[at] - span - Math.min(budget, sum));
            risks = sum < budget ? with(risks, before[at], sum) : risks;
        }
    }

    private static long[] with(long[] pairs, long first, long second) {
        long[] more = Arrays.copyOf(pairs, pairs.length + 2);
        more[pairs.length] = first;
        more[pairs.length + 1] = second;
        return more;
    }

    private Suffix copy() {
        Suffix copy = new Suffix();
        copy.stop = stop;
        copy.rested = rested;
        copy.latest = latest;
        copy.ready = ready;
        copy.span = span;
        copy.load = load;
        copy.length = length;
        copy.base = base;
        copy.hinges = hinges;
        copy.risks = risks;
        return copy;
    }
}
