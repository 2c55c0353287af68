package dev.hybrid.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.hybrid.io.text.Json;
import dev.hybrid.model.Feature;
import dev.hybrid.model.FeatureGroup;
import dev.hybrid.model.ProblemData;
import dev.hybrid.model.Profile;
import dev.hybrid.problem.Fleet;
import dev.hybrid.problem.MatrixDraft;
import dev.hybrid.problem.Part;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.Shipment;
import dev.hybrid.problem.Stop;
import dev.hybrid.problem.Unit;
import dev.hybrid.problem.Vehicle;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes a problem as its options leave it: the depot first, every key present, and all travel in a matrix. A reader
 * thus needs no rule for distances, rounding or defaults. The keys of goods and vehicles stand where they are in use.
 */
public final class ProblemJsonWriter {
    private static final List<String> RULES = List.of(
            "objective", "vehicles", "capacity", "maxLength", "countReturn", "open", "depot", "end", "delayBudget");

    private interface Entry {
        long ticks(int from, int to);
    }

    private final Problem problem;
    private final JsonGenerator json;
    private final BooleanSupplier proceed;
    private final boolean ownFleet;
    private final Fleet fleet;

    /** The numbers of the stops to write. */
    private final int[] places;

    private ProblemJsonWriter(Problem problem, JsonGenerator json, BooleanSupplier proceed) {
        this.problem = problem;
        this.json = json;
        this.proceed = proceed;
        ownFleet = problem.roster().fleet().isOwn();
        fleet = problem.roster().fleet();
        places = Stream.of(
                        IntStream.range(0, problem.data().end()),
                        Arrays.stream(problem.roster().bases()),
                        Arrays.stream(problem.roster().reloadsApart()))
                .flatMapToInt(numbers -> numbers)
                .distinct()
                .toArray();
    }

    /** The problem's rules for which this format has no keys, in words. */
    public static List<String> unwritten(Problem problem) {
        List<Fleet.Member> members = problem.roster().fleet().members();
        Map<String, Boolean> rules = new LinkedHashMap<>();
        rules.put("setup and service by vehicle", problem.data().has(Feature.SETUPS));
        rules.put("a longest travel", problem.data().has(Feature.TRAVEL_LIMIT));
        rules.put(
                "costs by leg or for work",
                members.stream()
                        .anyMatch(one -> one.prices().toll() + one.prices().work() > 0));
        rules.put(
                "breaks that every route takes",
                members.stream().flatMap(one -> one.pauses().stream()).anyMatch(Vehicle.Pause::isCompulsory));
        rules.put("distances by profile", haveUnlikeDistances(problem));
        rules.values().removeIf(used -> !used);
        return List.copyOf(rules.keySet());
    }

    private static boolean haveUnlikeDistances(Problem problem) {
        List<Profile> profiles = measured(problem);
        int size = problem.data().end();
        return profiles.stream()
                .skip(1)
                .anyMatch(other -> IntStream.range(0, size * size)
                        .anyMatch(leg -> other.distance(leg / size, leg % size)
                                != profiles.get(0).distance(leg / size, leg % size)));
    }

    /** The profiles of the vehicles with a limit or a price for distance. */
    private static List<Profile> measured(Problem problem) {
        return problem.roster().fleet().members().stream()
                .filter(Fleet.Member::countsDistance)
                .map(member -> problem.typeOf(member.id()).profile())
                .distinct()
                .toList();
    }

    /** Once {@code proceed} answers false, the remaining rows are left out. */
    public static void write(Problem problem, Writer out, BooleanSupplier proceed) throws IOException {
        try (JsonGenerator json = Json.writer(out)) {
            new ProblemJsonWriter(problem, json, proceed).write();
        }
    }

    private void write() throws IOException {
        json.writeStartObject();
        json.writeNumberField("format", ProblemJson.FORMAT);
        json.writeStringField("name", problem.name());
        Map<String, Object> rules = RulesJson.values(problem.rules());
        if (ownFleet) {
            // Each vehicle has these itself.
            rules.keySet().removeAll(List.of("capacity", "end", "maxDuration", "fixedCost", "travelCost"));
            rules.put("open", false);
            rules.put("depot", problem.id(0));
            rules.put("vehicles", FleetJson.write(problem, json));
        }
        for (String key : RULES) {
            if (key.equals("capacity") && !ownFleet) {
                LoadJson.write(key, fleet.members().get(0).capacities(), problem, json);
            } else {
                json.writeObjectField(key, rules.get(key));
            }
        }
        if (problem.data().has(Feature.MOST_SERVED)) {
            json.writeObjectField("serve", rules.get("serve"));
            json.writeBooleanField("tiers", problem.rules().tiers());
        }
        boolean priced = !problem.rules().ignored().contains(Part.PRICES);
        for (String key : priced ? List.of("maxDuration", "fixedCost", "travelCost") : List.of("maxDuration")) {
            if (rules.containsKey(key)) {
                json.writeObjectField(key, rules.get(key));
            }
        }
        if (!ownFleet) {
            FleetJson.writeGoodsRules(fleet.members().get(0), problem, json);
        }
        json.writeArrayFieldStart("stops");
        for (int stop : places) {
            boolean reload = fleet.reloads().contains(problem.id(stop));
            Stop used = problem.effectiveStop(reload ? problem.numberInRoute(problem.id(stop)) : stop);
            boolean inShifts = ownFleet && !reload && !problem.data().isCustomer(stop);
            stop(inShifts ? used.window(0, Double.POSITIVE_INFINITY) : used);
        }
        json.writeEndArray();
        shipments();
        matrices();
        json.writeEndObject();
    }

    private void shipments() throws IOException {
        if (fleet.shipments().isEmpty()) {
            return;
        }
        json.writeArrayFieldStart("shipments");
        for (Shipment shipment : fleet.shipments()) {
            json.writeStartObject();
            json.writeStringField("pickup", shipment.pickup());
            json.writeStringField("delivery", shipment.delivery());
            LoadJson.write("amount", shipment.amount(), problem, json);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** The matrix is that of the vehicles without a profile, or else the first vehicle's. */
    private void matrices() throws IOException {
        ProblemData data = problem.data();
        Map<String, Profile> profiles = new LinkedHashMap<>();
        if (data.has(Feature.PROFILES)) {
            fleet.members()
                    .forEach(member -> profiles.put(
                            member.profile(), problem.typeOf(member.id()).profile()));
        }
        Profile standard = profiles.remove(MatrixDraft.STANDARD);
        times("matrix", standard == null ? data.typeOf(0).profile() : standard);
        if (!profiles.isEmpty()) {
            json.writeObjectFieldStart("profiles");
            for (Map.Entry<String, Profile> profile : profiles.entrySet()) {
                times(profile.getKey(), profile.getValue());
            }
            json.writeEndObject();
        }
        List<Profile> measured = measured(problem);
        Unit distance = problem.distanceUnit();
        if (!measured.isEmpty() && distance != null) {
            matrix("distances", distance, measured.get(0)::distance);
        }
        if (problem.rules().delayBudget() > 0) {
            matrix("delays", problem.timeUnit(), (from, to) -> data.hasRoad(from, to) ? data.delay(from, to) : 0);
        }
    }

    private void times(String key, Profile profile) throws IOException {
        matrix(key, problem.timeUnit(), (from, to) -> profile.hasRoad(from, to) ? profile.time(from, to) : -1);
    }

    private void stop(Stop stop) throws IOException {
        json.writeStartObject();
        json.writeStringField("id", stop.id());
        double[] position = stop.position();
        if (position.length == 2) {
            amount(problem.presentation().geographic() ? "lat" : "x", position[0]);
            amount(problem.presentation().geographic() ? "lon" : "y", position[1]);
        }
        if (stop.windows().length == 1) {
            amount("open", stop.open());
            amount("close", stop.close());
        } else {
            json.writeArrayFieldStart("windows");
            for (double[] window : stop.windows()) {
                json.writeStartArray();
                json.writeNumber(RulesJson.amount(window[0]));
                json.writeNumber(RulesJson.amount(window[1]));
                json.writeEndArray();
            }
            json.writeEndArray();
        }
        amount("service", stop.service());
        LoadJson.write("demand", stop.demands(), problem, json);
        if (problem.data().has(Feature.PICKUPS)) {
            LoadJson.write("pickup", stop.pickups(), problem, json);
        }
        if (problem.data().has(Feature.RELEASES)) {
            amount("release", stop.release());
        }
        if (!stop.vehicles().isEmpty()) {
            ResultJson.writeTexts("vehicles", stop.vehicles(), json);
        }
        amount("weight", stop.weight());
        amount("prize", stop.prize());
        json.writeBooleanField("required", stop.required());
        if (!Collections.disjoint(problem.data().features(), FeatureGroup.REAL_FLEET.features())) {
            ResultJson.writeTexts("skills", stop.skills(), json);
            amount("latePrice", stop.latePrice().orElse(Double.NaN));
            amount("penalty", stop.penalty().orElse(Double.NaN));
        }
        json.writeEndObject();
    }

    private void amount(String key, double value) throws IOException {
        json.writeNumberField(key, RulesJson.amount(value));
    }

    /** A negative entry is written as null. */
    private void matrix(String key, Unit unit, Entry entry) throws IOException {
        long perUnit = unit.perUnit();
        int decimals = Long.toString(perUnit).length() - 1;
        boolean decimal = BigDecimal.TEN.pow(decimals).longValue() == perUnit;
        json.writeArrayFieldStart(key);
        for (int row = 0; row < places.length && proceed.getAsBoolean(); row++) {
            json.writeStartArray();
            for (int to : places) {
                long ticks = entry.ticks(places[row], to);
                if (ticks < 0) {
                    json.writeNull();
                } else if (ticks % perUnit == 0) {
                    json.writeNumber(ticks / perUnit);
                } else {
                    json.writeNumber(decimal ? BigDecimal.valueOf(ticks, decimals) : unit.value(ticks));
                }
            }
            json.writeEndArray();
        }
        json.writeEndArray();
    }
}
