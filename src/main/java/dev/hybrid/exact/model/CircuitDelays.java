package dev.hybrid.exact.model;

import dev.hybrid.exact.model.CircuitFormulation.Arc;
import dev.hybrid.exact.model.Model.Sense;
import dev.hybrid.model.ProblemData;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Robustness in the circuit model. The latest arrival at a stop is some earlier stop's opening, or the departure, plus
 * the legs since and the delay that they can take. So for each such pair, either the whole budget fits or all delays
 * do.
 */
final class CircuitDelays {
    private final CircuitFormulation circuit;
    private final ProblemData problem;
    private final int @Nullable [] departure;
    private final int end;
    private final int[] length;
    private final int[] delay;

    /** Places on one route differ by less than the number of customers, and those on different routes by more. */
    private final int[] place;

    /** A row that holds if it is chosen, and whether a plan meets it. */
    private record Option(LinearSum sum, long most, Predicate<PlanHints> holds) {}

    CircuitDelays(CircuitFormulation circuit, int @Nullable [] departure) {
        this.circuit = circuit;
        this.departure = departure;
        problem = circuit.problem;
        end = circuit.end;
        long longestDelay = circuit.arcs.stream()
                .mapToLong(arc -> problem.delay(arc.from(), arc.to()))
                .max()
                .orElse(0);
        length = circuit.accumulate(problem.horizon(), problem::leg, PlanHints::length, Sense.EQUAL);
        delay = circuit.accumulate(longestDelay * end, problem::delay, PlanHints::delay, Sense.EQUAL);
        boolean single = problem.vehicles() == 1;
        place = circuit.accumulate(
                2L * end * (end + 1),
                (from, to) -> from == 0 && !single ? 2L * end * to : 1,
                (walk, stop) -> (single ? 1 : 2L * end * walk.first(stop)) + walk.rank(stop),
                Sense.EQUAL);
    }

    void add() {
        for (Arc arc : circuit.arcs) {
            if (departure != null && arc.from() > 0 && arc.to() < end) {
                LinearSum change = new LinearSum().plus(departure[arc.to()]).plus(-1, departure[arc.from()]);
                circuit.model().requireIf(arc.used(), change, Sense.EQUAL, 0);
            }
        }
        for (int stop = 1; stop < end; stop++) {
            for (int from = 0; from < end; from++) {
                if (from == 0 || problem.open(from) > 0) {
                    protect(from, stop, null);
                }
            }
        }
        for (Arc arc : circuit.arcs) {
            for (int from = 0; from < end && arc.to() == end; from++) {
                if (from == 0 || problem.open(from) > 0) {
                    protect(from, arc.from(), arc);
                }
            }
        }
    }

    /** Keeps the window at the stop, or at the end after it, against delays from an earlier stop on. */
    private void protect(int from, int stop, @Nullable Arc last) {
        long close = problem.close(last == null ? stop : end);
        boolean impossible = from > 0 && circuit.windows.earliest(from) > circuit.windows.latest(stop);
        if (close == ProblemData.UNLIMITED || impossible || (from == stop && last == null)) {
            return;
        }
        long room = close - problem.open(from) - (last == null ? 0 : problem.leg(stop, end));
        long roomAtPeak = room - (last == null ? 0 : problem.delay(stop, end));
        LinearSum legs = since(length, from, stop);
        if (from == 0 && departure != null) {
            legs.plus(departure[stop]);
        }
        List<Option> options = new ArrayList<>();
        options.add(new Option(
                legs,
                room - problem.delayBudget(),
                walk -> walk.legsSince(from, stop) <= room - problem.delayBudget()));
        options.add(new Option(
                new LinearSum().plus(1, legs).plus(1, since(delay, from, stop)),
                roomAtPeak,
                walk -> walk.legsSince(from, stop) + walk.delay(stop) - walk.delay(from) <= roomAtPeak));
        if (from > 0 && from != stop) {
            options.add(new Option(since(place, from, stop), 0, walk -> walk.order(stop) < walk.order(from)));
            options.add(new Option(since(place, stop, from), -end, walk -> walk.first(stop) > walk.first(from)));
        }
        LinearSum chosen = last == null ? new LinearSum() : new LinearSum().plus(-1, last.used());
        for (Option option : options) {
            int choice = circuit.variable(
                    1,
                    0,
                    walk -> walk.first(stop) > 0
                                    && (from == 0 || walk.first(from) > 0)
                                    && option.holds().test(walk)
                            ? 1
                            : 0);
            circuit.model().requireIf(choice, option.sum(), Sense.AT_MOST, option.most());
            chosen.plus(choice);
        }
        IntStream.of(from, stop)
                .distinct()
                .map(one -> circuit.skipped[one])
                .filter(variable -> variable >= 0)
                .forEach(chosen::plus);
        circuit.model().require(chosen, Sense.AT_LEAST, last == null ? 1 : 0, "robust");
    }

    private static LinearSum since(int[] level, int from, int stop) {
        return from == stop
                ? new LinearSum()
                : new LinearSum().plus(level[stop]).plus(from == 0 ? 0 : -1, level[from]);
    }
}
