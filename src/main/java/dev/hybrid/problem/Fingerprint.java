package dev.hybrid.problem;

import dev.hybrid.model.ProblemData;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;

/**
 * The digest of a problem. Result files hold its value, so it keeps its own arithmetic, whatever ticks the problem
 * uses: powers of ten, rounded to the nearest.
 */
final class Fingerprint {
    private final Digest digest = new Digest();
    private final StopTable table;

    private final Dimensions dimensions;

    private Fingerprint(StopTable table, Dimensions dimensions) {
        this.dimensions = dimensions;
        this.table = table;
    }

    static String of(List<Stop> stops, Fleet fleet, StopTable table, Profiles profiles, Delays delays, Rules rules) {
        Fingerprint fingerprint = new Fingerprint(table, fleet.goods().dimensions());
        stops.forEach(stop -> fingerprint.digest.add(stop.id()));
        fingerprint.describeStops();
        profiles.travel().describe(fingerprint.digest);
        delays.describe(fingerprint.digest);
        for (int at = 1; at < table.end; at++) {
            fingerprint.describeTerms(table.stops.get(at));
        }
        if (fleet.isOwn()) {
            fleet.members().forEach(fingerprint::describeVehicle);
        }
        new GoodsFingerprint(fingerprint.digest, fleet.goods().dimensions()).describe(table, fleet, profiles);
        if (rules.serve() == Serve.MOST && rules.tiers()) {
            fingerprint.digest.add("tiers");
        }
        return fingerprint.digest.finish();
    }

    /** Describes each quantity that differs from its default, so that adding a kind of quantity changes no digest. */
    private void describeStops() {
        Units units = table.units;
        ToLongFunction<Stop> open = ticks(Stop::open, units.time);
        ToLongFunction<Stop> close = ticks(Stop::close, units.time);
        long origin = open.applyAsLong(table.stops.get(0));
        digest.add(origin).add(units.time.decimals());
        describe("open", stop -> Math.max(0, open.applyAsLong(stop) - origin), 0, units.time);
        describe(
                "close",
                stop -> Double.isInfinite(stop.close()) ? ProblemData.UNLIMITED : close.applyAsLong(stop) - origin,
                ProblemData.UNLIMITED,
                units.time);
        describe("service", ticks(Stop::service, units.time), 0, units.time);
        Precision load = units.loads.get(0);
        describe("demand", ticks(stop -> dimensions.amount(stop.demands(), 0), load), 0, load);
        describe("weight", ticks(Stop::weight, units.weight), 0, units.weight);
        describe("prize", ticks(Stop::prize, units.prize), 0, units.prize);
        for (int at = 0; at < table.source.length; at++) {
            if (table.required[at]) {
                digest.add("required").add(table.source[at]);
            }
        }
    }

    private void describeTerms(Stop stop) {
        if (stop.ends().length > 2) {
            digest.add("windows").add(stop.id()).add(stop.ends().length);
            digest.addReals(stop.ends());
        }
        stop.skills().forEach(skill -> digest.add("skill").add(stop.id()).add(skill));
        stop.latePrice().ifPresent(price -> describePrice("latePrice", stop, price));
        stop.penalty().ifPresent(price -> describePrice("penalty", stop, price));
    }

    private void describePrice(String name, Stop stop, double price) {
        digest.add(name).add(stop.id());
        digest.addReals(price);
    }

    private void describeVehicle(Fleet.Member member) {
        digest.add("vehicle").add(member.id()).add(member.start()).add(Objects.toString(member.end(), ""));
        digest.addReals(member.open(), member.close(), member.capacity(), member.maxDuration());
        digest.addReals(member.fixedCost(), member.travelCost());
        member.skills().forEach(skill -> digest.add("skill").add(skill));
        for (Vehicle.Pause pause : member.pauses()) {
            digest.add("break");
            digest.addReals(pause.open(), pause.close(), pause.length());
            if (pause.lapse() != pause.close()) {
                digest.addReals(pause.lapse());
            }
        }
    }

    private static ToLongFunction<Stop> ticks(ToDoubleFunction<Stop> quantity, Precision precision) {
        double perUnit = (double) Unit.ofDecimals(precision.decimals()).perUnit();
        return stop -> Math.round(quantity.applyAsDouble(stop) * perUnit);
    }

    private void describe(String name, ToLongFunction<Stop> ticks, long standard, Precision precision) {
        for (int at = 0; at < table.source.length; at++) {
            long value = ticks.applyAsLong(table.stops.get(at));
            if (value != standard) {
                digest.add(name).add(table.source[at]).add(value).add(precision.decimals());
            }
        }
    }
}
