package dev.hybrid.verify.released.fleet;

import dev.hybrid.model.ProblemData;
import dev.hybrid.result.Certificate;
import dev.hybrid.verify.core.InvalidCertificate;
import dev.hybrid.verify.core.ReplayLimits;
import dev.hybrid.verify.core.UnfinishedReplay;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The route bound for any fleet, with cases for the vehicles used of a type. See docs/released-certificates.md. */
public final class FleetCheck {
    private static final int MAX_CUSTOMERS = 1_000;
    private static final int MAX_CLOSED_CUSTOMERS = 62;
    private static final int MAX_NG_SET = 30;
    private static final int MAX_NODES = 1_000;

    private final ProblemData problem;
    private final Certificate.MixedFleet certificate;
    private final long claim;
    private final boolean costless;
    private final ReplayLimits limits;
    private final List<ReleasedType> types;
    private final Distances distances;
    private final long[][] travel;
    private int read;

    /** No plan of the cases so far costs less. */
    private long bound;

    public FleetCheck(ProblemData problem, Certificate.MixedFleet certificate, long claim, ReplayLimits limits)
            throws InvalidCertificate, UnfinishedReplay {
        int most = certificate.closing() ? MAX_CLOSED_CUSTOMERS : MAX_CUSTOMERS;
        InvalidCertificate.require(problem.customers() <= most, "it is for at most " + most + " customers");
        InvalidCertificate.require(
                problem.types().stream().allMatch(type -> type.shift().endOpens() == 0),
                "it is not for routes that wait for their end to open");
        InvalidCertificate.require(certificate.tree().size() <= MAX_NODES, "its tree has too many nodes");
        InvalidCertificate.require(certificate.ngSets().length == problem.end(), "it needs an ng-set for each stop");
        for (int[] set : certificate.ngSets()) {
            InvalidCertificate.require(
                    set.length <= MAX_NG_SET && Arrays.stream(set).allMatch(problem::isCustomer),
                    "an ng-set is too large, or names a stop that is no customer");
        }
        this.problem = problem;
        this.certificate = certificate;
        this.claim = Math.max(-ProblemData.UNLIMITED, Math.min(ProblemData.UNLIMITED, claim));
        this.limits = limits;
        costless = RouteTerms.isCostless(problem, claim);
        types = ReleasedType.all(problem);
        distances = new Distances(problem, limits);
        limits.reserve(8.0 * problem.places() * problem.places());
        travel = new long[problem.places()][];
        Arrays.setAll(
                travel,
                from -> IntStream.range(0, travel.length)
                        .mapToLong(to -> problem.travel(from, to))
                        .toArray());
    }

    public long bound() throws InvalidCertificate, UnfinishedReplay {
        read = 0;
        bound = costless ? 1 : claim;
        visit(
                new int[types.size()],
                IntStream.range(0, types.size())
                        .map(type -> problem.types().get(type).count())
                        .toArray());
        InvalidCertificate.require(read == certificate.tree().size(), "its tree has nodes left over");
        return !costless ? bound : bound > 0 ? claim : -ProblemData.UNLIMITED;
    }

    private void visit(int[] fewest, int[] most) throws InvalidCertificate, UnfinishedReplay {
        InvalidCertificate.require(read < certificate.tree().size(), "its tree lacks a node");
        Certificate.Usage node = certificate.tree().get(read++);
        if (node.vehicle() == 0) {
            leaf(prices(node), fewest, most);
            return;
        }
        InvalidCertificate.require(
                node.vehicle() > 0 && node.vehicle() <= problem.vehicles(), "it names a vehicle that there is not");
        int type = problem.typeNumber(node.vehicle() - 1);
        InvalidCertificate.require(
                node.most() >= fewest[type] && node.most() < most[type], "a node does not split its case");
        int[] fewer = most.clone();
        fewer[type] = node.most();
        visit(fewest, fewer);
        int[] more = fewest.clone();
        more[type] = node.most() + 1;
        visit(more, most);
    }

    private void leaf(CustomerPrices prices, int[] fewest, int[] most) throws UnfinishedReplay {
        Map<Integer, Prefixes> labelled = new TreeMap<>();
        long[] least = new long[types.size()];
        long value = prices.sum();
        for (int type = 0; type < types.size(); type++) {
            Prefixes prefixes = most[type] == 0 ? null : prefixes(type, prices);
            if (prefixes != null && prefixes.least().isPresent()) {
                least[type] = prefixes.least().getAsLong();
                value = Math.addExact(
                        value, Math.multiplyExact(least[type], least[type] < 0 ? most[type] : fewest[type]));
                if (certificate.closing()) {
                    labelled.put(type, prefixes);
                }
            } else if (fewest[type] > 0) {
                return;
            }
        }
        long gap = Math.subtractExact(Math.multiplyExact(bound - 1, prices.scale), value);
        if (gap < 0 || !certificate.closing()) {
            bound = Math.min(bound, -Math.floorDiv(Math.negateExact(value), prices.scale));
            return;
        }
        List<Assignment.Slot> slots = new ArrayList<>();
        for (Map.Entry<Integer, Prefixes> entry : labelled.entrySet()) {
            int type = entry.getKey();
            long dearest = Math.addExact(gap, fewest[type] > 0 ? least[type] : Math.min(0, least[type]));
            // No real route has a higher reduced cost than this limit, and sums with it cannot overflow.
            List<Suffixes.Listed> routes = new Suffixes(
                            terms(type), prices, entry.getValue(), Math.min(dearest, ProblemData.UNLIMITED))
                    .routes(limits);
            for (int slot = 0; slot < most[type]; slot++) {
                boolean needed = slot < fewest[type];
                slots.add(new Assignment.Slot(routes, needed ? least[type] : Math.min(0, least[type]), needed));
            }
        }
        slots.sort(Comparator.comparingInt(slot -> slot.routes().size()));
        OptionalLong excess = new Assignment(problem, prices, slots, gap).best(limits);
        if (excess.isPresent()) {
            bound = (value + excess.getAsLong()) / prices.scale;
        }
    }

    private CustomerPrices prices(Certificate.Usage node) throws InvalidCertificate {
        return new CustomerPrices(problem, claim, certificate.scale(), node.multipliers());
    }

    private Prefixes prefixes(int type, CustomerPrices prices) throws UnfinishedReplay {
        return new Prefixes(terms(type), prices, certificate.ngSets(), distances.back(types.get(type)), limits);
    }

    private RouteTerms terms(int type) {
        return new RouteTerms(problem, types.get(type), claim, travel);
    }
}
