package dev.hybrid.heuristic.published.tabu;

import dev.hybrid.heuristic.route.SearchData;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Finds the best move of each of the paper's neighbourhoods. */
final class Neighbourhoods {
    /** In the paper's order, the small ones first. Kinds with one number share a tabu list, and 0 has none. */
    enum Kind {
        SWAP_ADJACENT(1),
        REMOVE_INSERT(1),
        SWAP(1),
        TWO_OPT(2),
        OR(2),
        MOVE_FORWARD(0),
        MOVE_BACKWARD(0),
        SWAP_ROUTES(3),
        INSERT_ROUTES(3);

        final int list;

        Kind(int list) {
            this.list = list;
        }
    }

    /** The plan after a move, the change in its score, and the two stops by which a tabu list knows the move. */
    record Move(PrefixSumRoute[] routes, double change, int low, int high) {}

    private final SearchData data;
    private final RouteBuilder one;
    private final RouteBuilder other;
    private final int longestString;
    private final BooleanSupplier proceed;
    /** What has been searched on the present plan, to which Steps 3 and 4 return several times. */
    private final Map<Kind, @Nullable Move> searched = new EnumMap<>(Kind.class);

    private PrefixSumRoute[] routes = {};
    private double least;
    private @Nullable Move best;

    Neighbourhoods(SearchData data, int longestString, BooleanSupplier proceed) {
        this.data = data;
        one = new RouteBuilder(data);
        other = new RouteBuilder(data);
        this.longestString = longestString;
        this.proceed = proceed;
    }

    /** The seven of the paper's experiments, perhaps with the two string moves that only its section 3 has. */
    static List<Kind> order(boolean withStrings) {
        return Arrays.stream(Kind.values())
                .filter(kind -> withStrings || (kind != Kind.MOVE_FORWARD && kind != Kind.MOVE_BACKWARD))
                .toList();
    }

    /** The move that lowers the score most, or null if none lowers it. */
    @Nullable
    Move best(Kind kind, PrefixSumRoute[] plan) {
        if (!Arrays.equals(plan, routes)) {
            routes = plan;
            searched.clear();
        }
        if (!searched.containsKey(kind)) {
            searched.put(kind, search(kind));
        }
        return searched.get(kind);
    }

    private @Nullable Move search(Kind kind) {
        least = 0;
        best = null;
        for (int index = 0; index < routes.length; index++) {
            double before = one.all(routes[index]).score();
            for (int at = 1; at <= routes[index].size && proceed.getAsBoolean(); at++) {
                if (kind == Kind.SWAP_ROUTES || kind == Kind.INSERT_ROUTES) {
                    between(kind, index, at, before);
                } else {
                    within(kind, index, at, before);
                }
            }
        }
        return best;
    }

    private void within(Kind kind, int index, int at, double before) {
        PrefixSumRoute route = routes[index];
        for (int middle = at + 1; middle <= route.size && proceed.getAsBoolean(); middle++) {
            if (kind == Kind.SWAP) {
                one.head(route, at)
                        .add(route, middle, middle + 1)
                        .add(route, at + 1, middle)
                        .add(route, at, at + 1)
                        .tail(route, middle + 1);
                keep(index, at, index, middle, one.score(), before);
            } else if (kind == Kind.TWO_OPT) {
                one.head(route, at).addReversed(route, at, middle + 1).tail(route, middle + 1);
                keep(index, at, index, middle, one.score(), before);
            } else {
                int longestFirst = switch (kind) {
                    case SWAP_ADJACENT, REMOVE_INSERT -> 1;
                    case MOVE_FORWARD -> longestString;
                    default -> route.size;
                };
                if (middle - at > longestFirst) {
                    return;
                }
                exchanges(kind, index, at, middle, before);
            }
        }
    }

    /** The string from {@code at} to before {@code middle} changes places with one that follows it. */
    private void exchanges(Kind kind, int index, int at, int middle, double before) {
        PrefixSumRoute route = routes[index];
        int longestSecond = kind == Kind.SWAP_ADJACENT ? 1 : kind == Kind.MOVE_BACKWARD ? longestString : route.size;
        for (int to = kind == Kind.REMOVE_INSERT ? route.size + 1 : middle + 1;
                to <= Math.min(route.size + 1, middle + longestSecond);
                to++) {
            // No score is below its latency, which is much quicker to find.
            if ((double) route.latencyAfterExchange(data, at, middle, to) - before < least) {
                one.head(route, at)
                        .add(route, middle, to)
                        .add(route, at, middle)
                        .tail(route, to);
                keep(index, at, index, middle, one.score(), before);
            }
        }
    }

    private void between(Kind kind, int index, int at, double own) {
        PrefixSumRoute route = routes[index];
        int taken = kind == Kind.SWAP_ROUTES ? 1 : 0;
        for (int second = taken * index; second < routes.length; second++) {
            PrefixSumRoute target = routes[second];
            double before = own + other.all(target).score();
            for (int place = 1; place + taken <= target.size + 1 && second != index; place++) {
                one.head(route, at).add(target, place, place + taken).tail(route, at + 1);
                other.head(target, place).add(route, at, at + 1).tail(target, place + taken);
                keep(index, at, second, place, one.score() + other.score(), before);
            }
        }
    }

    private void keep(int index, int at, int second, int place, double after, double before) {
        if (after - before < least) {
            least = after - before;
            PrefixSumRoute[] changed = routes.clone();
            changed[index] = one.build();
            changed[second] = second == index ? changed[index] : other.build();
            int moved = routes[index].stops[at];
            int met = routes[second].stops[place];
            best = new Move(changed, least, Math.min(moved, met), Math.max(moved, met));
        }
    }
}
