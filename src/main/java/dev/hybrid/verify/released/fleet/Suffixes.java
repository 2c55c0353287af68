package dev.hybrid.verify.released.fleet;

import dev.hybrid.model.ProblemData;
import dev.hybrid.verify.core.ReplayLimits;
import dev.hybrid.verify.core.UnfinishedReplay;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Lists the real routes of one type of vehicle up to a reduced cost: the cheapest for each set of customers. */
final class Suffixes {
    private static final int MAX_LABELS = 3_000_000;
    private static final int LABEL_BYTES = 260;

    /** With so few customers, keeping a suffix is cheaper than trying more prefixes than this on it. */
    private static final int FEW_CUSTOMERS = 12;

    private static final int FEW_HEADS = 100;

    /** A set of customers is a mask over their numbers. */
    record Listed(long set, long reduced) {}

    /** The prefixes at one stop that remember these customers, the cheapest first. */
    private record Head(long set, Prefix[] labels) {}

    /** The suffixes of one set of customers, by the first of them. */
    private record Group(long set, long gain, Map<Integer, List<Suffix>> fronts) {}

    private final ProblemData problem;
    private final RouteTerms terms;
    private final CustomerPrices prices;
    private final long most;
    private final Head[][] heads;
    private final boolean endCounts;
    private int labels;

    Suffixes(RouteTerms terms, CustomerPrices prices, Prefixes prefixes, long most) {
        this.terms = terms;
        this.prices = prices;
        this.most = most;
        problem = terms.problem;
        endCounts = terms.limitsDuration() || terms.perDuration() > 0;
        heads = new Head[problem.end()][];
        Arrays.setAll(
                heads,
                stop -> prefixes.at(stop).stream()
                        .sorted(Comparator.comparingLong(label -> label.reduced))
                        .collect(Collectors.groupingBy(prefixes::remembered, LinkedHashMap::new, Collectors.toList()))
                        .entrySet()
                        .stream()
                        .map(alike -> new Head(alike.getKey(), alike.getValue().toArray(Prefix[]::new)))
                        .toArray(Head[]::new));
    }

    /** The cheapest first. */
    List<Listed> routes(ReplayLimits limits) throws UnfinishedReplay {
        List<Listed> routes = new ArrayList<>();
        Collection<Group> layer = List.of(new Group(0, 0, Map.of(0, Suffix.ends(terms))));
        while (!layer.isEmpty()) {
            Map<Long, Group> longer = new HashMap<>();
            for (Group group : layer) {
                limits.check();
                limits.reserve((double) LABEL_BYTES * labels);
                if (labels > MAX_LABELS) {
                    throw new UnfinishedReplay("it leaves too many routes");
                }
                Listed best = null;
                for (List<Suffix> front : group.fronts.values()) {
                    for (Suffix suffix : front) {
                        best = cheaper(cheaper(best, group, suffix, false), group, suffix, true);
                        extend(group, suffix, longer);
                    }
                }
                if (best != null) {
                    routes.add(best);
                }
            }
            layer = longer.values();
        }
        routes.sort(Comparator.comparingLong(Listed::reduced));
        return routes;
    }

    private @Nullable Listed cheaper(@Nullable Listed best, Group group, Suffix suffix, boolean resting) {
        Suffix whole = group.set == 0 ? null : suffix.from(terms, terms.type.start(), resting);
        long departure = whole == null ? -1 : whole.departure(terms);
        if (whole == null || departure < 0) {
            return best;
        }
        long reduced = Math.multiplyExact(whole.total(terms, departure), prices.scale) - group.gain;
        return reduced <= most && (best == null || reduced < best.reduced) ? new Listed(group.set, reduced) : best;
    }

    private void extend(Group group, Suffix suffix, Map<Long, Group> longer) {
        for (int stop = 1; stop < problem.end(); stop++) {
            if ((group.set >> stop & 1) == 0 && heads[stop].length > 0) {
                add(group, suffix.from(terms, stop, false), longer);
                add(group, suffix.rested ? null : suffix.from(terms, stop, true), longer);
            }
        }
    }

    private void add(Group group, @Nullable Suffix leaving, Map<Long, Group> longer) {
        if (leaving == null || !canBeReached(group, leaving)) {
            return;
        }
        int stop = leaving.stop;
        long set = group.set | 1L << stop;
        for (int index = 1; index < problem.windows(stop).length; index += 2) {
            Suffix arriving = leaving.arriving(terms, index);
            if (arriving != null) {
                List<Suffix> front = longer.computeIfAbsent(
                                spread(set), key -> new Group(set, group.gain + prices.of(stop), new HashMap<>(4)))
                        .fronts
                        .computeIfAbsent(stop, key -> new ArrayList<>(2));
                labels -= front.size();
                arriving.joinFront(front, terms, endCounts);
                labels += front.size();
            }
        }
    }

    /** A key for the set that hashes well; no two sets share one. */
    static long spread(long set) {
        return set * 0x9E3779B97F4A7C15L;
    }

    /** Whether some prefix makes a route of it that may be cheap enough. */
    private boolean canBeReached(Group group, Suffix suffix) {
        long budget = most + group.gain;
        long cheapest = Math.multiplyExact(suffix.cost(0) + terms.perDuration() * suffix.span, prices.scale);
        int patience = problem.customers() <= FEW_CUSTOMERS ? FEW_HEADS : Integer.MAX_VALUE;
        for (Head head : heads[suffix.stop]) {
            if (head.labels[0].reduced + cheapest > budget) {
                return false;
            }
            for (int at = 0;
                    (head.set & group.set) == 0
                            && at < head.labels.length
                            && head.labels[at].reduced + cheapest <= budget;
                    at++) {
                if (patience-- == 0 || joins(head.labels[at], suffix, budget)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean joins(Prefix label, Suffix suffix, long budget) {
        if (label.time > suffix.latest
                || !(label.rested || suffix.rested)
                || label.load + suffix.load - problem.demand(suffix.stop) > terms.type.capacity()
                || label.length + suffix.length > problem.maxLength()) {
            return false;
        }
        long spent = Math.max(suffix.span, suffix.ready - Math.min(label.free, suffix.latest));
        long cost = suffix.cost(label.time) + terms.perDuration() * spent;
        return label.duration + spent <= terms.type.maxDuration()
                && Math.addExact(label.reduced, Math.multiplyExact(cost, prices.scale)) <= budget;
    }
}
