package dev.hybrid.problem;

import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The last part of a {@link Fingerprint}: the rules of goods and vehicles. A rule that is not used adds nothing. */
record GoodsFingerprint(Digest digest, Dimensions dimensions) {
    void describe(StopTable table, Fleet fleet, Profiles profiles) {
        if (isSeveral()) {
            words("dimensions", "", dimensions.names());
        }
        boolean handled = table.stops.stream().anyMatch(stop -> stop.handling().takesTime());
        for (Stop stop : table.stops) {
            describe(stop);
            if (handled) {
                describeHandling(stop);
            }
        }
        for (Shipment shipment : fleet.shipments()) {
            digest.add("shipment")
                    .add(shipment.pickup())
                    .add(shipment.delivery())
                    .addReals(amounts(shipment.amount()));
        }
        for (Fleet.Member member : fleet.members()) {
            describe(member);
            if (handled) {
                digest.add("kind").add(member.id()).add(member.kind());
            }
            if (profiles.names().size() > 1) {
                digest.add("profile").add(member.id()).add(profiles.names().indexOf(member.profile()));
            }
        }
        for (String id : fleet.reloads()) {
            digest.add("hours")
                    .add(id)
                    .addReals(table.stops.get(table.numberInRoute(id)).ends());
        }
        describe(profiles, fleet.members().stream().anyMatch(Fleet.Member::countsDistance));
    }

    private void describe(Stop stop) {
        if (isSeveral() && stop.demands().isPositive()) {
            digest.add("demands").add(stop.id()).addReals(amounts(stop.demands()));
        }
        if (stop.pickups().isPositive()) {
            digest.add("pickup").add(stop.id()).addReals(amounts(stop.pickups()));
        }
        if (stop.release() > 0) {
            digest.add("release").add(stop.id()).addReals(stop.release());
        }
        words("vehicles", stop.id(), stop.vehicles());
    }

    private void describeHandling(Stop stop) {
        Handling handling = stop.handling();
        digest.add("setup").add(stop.id()).add(Math.max(-1, handling.site())).addReals(handling.setup());
        byKind("setups", handling.setups());
        byKind("services", handling.services());
    }

    private void byKind(String name, Map<String, Double> times) {
        new TreeMap<>(times).forEach((kind, time) -> digest.add(name).add(kind).addReals(time));
    }

    private void describe(Fleet.Member member) {
        Fleet.Bounds bounds = member.bounds();
        Fleet.Prices prices = member.prices();
        if (isSeveral()) {
            digest.add("capacities").add(member.id()).addReals(member.capacities());
        }
        if (bounds.stops() < Integer.MAX_VALUE || Double.isFinite(Math.min(bounds.distance(), bounds.travel()))) {
            digest.add("limits").add(member.id()).add(bounds.stops()).addReals(bounds.distance(), bounds.travel());
        }
        if (prices.exist()) {
            digest.add("prices")
                    .add(member.id())
                    .addReals(prices.distance(), prices.duration(), prices.toll(), prices.work());
        }
        for (Vehicle.Pause pause : member.pauses()) {
            if (pause.isCompulsory()) {
                digest.add("compulsory")
                        .add(member.id())
                        .add(pause.windows().length)
                        .addReals(pause.windows())
                        .addReals(dimensions.limits(pause.maxLoad()));
            }
        }
        words("reloads", member.id(), member.reloads());
        words("first", member.id(), member.first());
    }

    private void describe(Profiles profiles, boolean distancesCount) {
        for (int at = 0; at < profiles.sources().size(); at++) {
            Profiles.Sources sources = profiles.sources().get(at);
            if (at > 0) {
                sources.times().describe(digest.add("times").add(at));
            }
            if (distancesCount && sources.distances() != null) {
                sources.distances().describe(digest.add("distances").add(at));
            }
            if (sources.tolls() != null) {
                sources.tolls().describe(digest.add("tolls").add(at));
            }
        }
    }

    private void words(String name, String owner, Collection<String> words) {
        if (!words.isEmpty()) {
            digest.add(name).add(owner).add(words.size());
            words.forEach(digest::add);
        }
    }

    private boolean isSeveral() {
        return dimensions.names().size() > 1;
    }

    private double[] amounts(Load load) {
        return IntStream.range(0, dimensions.names().size())
                .mapToDouble(at -> dimensions.amount(load, at))
                .toArray();
    }
}
