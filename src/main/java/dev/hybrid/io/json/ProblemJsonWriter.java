package dev.hybrid.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.hybrid.io.text.Json;
import dev.hybrid.model.FeatureGroup;
import dev.hybrid.problem.Part;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.Stop;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Writes a problem as its options leave it: the depot first, every key present, and all travel in a matrix. A reader
 * thus needs no rule for distances, rounding or defaults.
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

    /** The numbers of the stops to write. */
    private final int[] places;

    private ProblemJsonWriter(Problem problem, JsonGenerator json, BooleanSupplier proceed) {
        this.problem = problem;
        this.json = json;
        this.proceed = proceed;
        ownFleet = problem.roster().fleet().isOwn();
        places = IntStream.concat(
                        IntStream.range(0, problem.data().end()),
                        Arrays.stream(problem.roster().bases()))
                .distinct()
                .toArray();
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
            json.writeObjectField(key, rules.get(key));
        }
        boolean priced = !problem.rules().ignored().contains(Part.PRICES);
        for (String key : priced ? List.of("maxDuration", "fixedCost", "travelCost") : List.of("maxDuration")) {
            if (rules.containsKey(key)) {
                json.writeObjectField(key, rules.get(key));
            }
        }
        json.writeArrayFieldStart("stops");
        for (int stop : places) {
            Stop used = problem.effectiveStop(stop);
            stop(ownFleet && !problem.data().isCustomer(stop) ? used.window(0, Double.POSITIVE_INFINITY) : used);
        }
        json.writeEndArray();
        matrix(
                "matrix",
                (from, to) -> problem.data().hasRoad(from, to) ? problem.data().travel(from, to) : -1);
        if (problem.rules().delayBudget() > 0) {
            matrix(
                    "delays",
                    (from, to) ->
                            problem.data().hasRoad(from, to) ? problem.data().delay(from, to) : 0);
        }
        json.writeEndObject();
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
        amount("demand", stop.demand());
        amount("weight", stop.weight());
        amount("prize", stop.prize());
        json.writeBooleanField("required", stop.required());
        if (!Collections.disjoint(problem.data().features(), FeatureGroup.REAL_FLEET.features())) {
            json.writeFieldName("skills");
            json.writeArray(
                    stop.skills().toArray(String[]::new), 0, stop.skills().size());
            amount("latePrice", stop.latePrice().orElse(Double.NaN));
            amount("penalty", stop.penalty().orElse(Double.NaN));
        }
        json.writeEndObject();
    }

    private void amount(String key, double value) throws IOException {
        json.writeNumberField(key, RulesJson.amount(value));
    }

    /** A negative entry is written as null. */
    private void matrix(String key, Entry entry) throws IOException {
        long perUnit = problem.timeUnit().perUnit();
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
                    json.writeNumber(
                            decimal
                                    ? BigDecimal.valueOf(ticks, decimals)
                                    : problem.timeUnit().value(ticks));
                }
            }
            json.writeEndArray();
        }
        json.writeEndArray();
    }
}
