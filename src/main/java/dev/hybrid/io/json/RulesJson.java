package dev.hybrid.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.hybrid.io.text.Json;
import dev.hybrid.problem.Load;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Part;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Rounding;
import dev.hybrid.problem.Rules;
import dev.hybrid.problem.Serve;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The options of a problem as JSON members. */
public final class RulesJson {
    static final List<String> KEYS = List.of(
            "objective",
            "vehicles",
            "capacity",
            "maxLength",
            "countReturn",
            "open",
            "depot",
            "end",
            "rounding",
            "delayBudget",
            "delayFactor",
            "speed",
            "delays",
            "matrix",
            "fleet",
            "roads",
            "profile",
            "sheet",
            "column",
            "matrixUnit",
            "depotAt",
            "fleetColumn",
            "pin",
            "maxDuration",
            "fixedCost",
            "travelCost",
            "latePrice",
            "penalty",
            "serve",
            "maxStops",
            "maxDistance",
            "distanceCost",
            "durationCost",
            "distances",
            "ignore");

    /** The options that name further inputs, or say how inputs are read. The digest covers what comes of them. */
    static final List<String> FILES = List.of(
            "delays",
            "matrix",
            "fleet",
            "roads",
            "profile",
            "sheet",
            "column",
            "matrixUnit",
            "depotAt",
            "distances",
            "fleetColumn",
            "pin");

    /** The values for all vehicles or stops, which are written only where they are set. */
    static final List<String> TERMS = List.of(
            "maxDuration",
            "fixedCost",
            "travelCost",
            "latePrice",
            "penalty",
            "serve",
            "maxStops",
            "maxDistance",
            "distanceCost",
            "durationCost");

    private RulesJson() {}

    /** Each option's value: a text, a number, a truth value, a list of texts or numbers by name. Nulls are left out. */
    static Map<String, Object> values(Rules rules) {
        Map<String, Object> values = new HashMap<>(rules.files());
        values.put("objective", rules.objective().toString());
        put(values, "vehicles", amount(rules.vehicles()));
        put(values, "capacity", limit(rules.capacities()));
        put(values, "maxLength", amount(rules.maxLength()));
        values.put("countReturn", rules.countReturn());
        values.put("open", rules.open());
        values.put("depot", rules.depot());
        put(values, "end", rules.end());
        put(values, "rounding", Objects.toString(rules.rounding(), null));
        put(values, "delayBudget", amount(rules.delayBudget()));
        put(values, "delayFactor", amount(rules.delayFactor()));
        put(values, "speed", rules.speed() > 0 ? amount(rules.speed()) : null);
        put(values, "maxDuration", amount(rules.terms().maxDuration()));
        put(values, "fixedCost", amount(rules.terms().fixedCost()));
        put(values, "travelCost", amount(rules.terms().travelCost()));
        put(values, "latePrice", amount(rules.terms().latePrice()));
        put(values, "penalty", amount(rules.terms().penalty()));
        put(values, "maxStops", amount(rules.terms().maxStops()));
        put(values, "maxDistance", amount(rules.terms().maxDistance()));
        put(values, "distanceCost", amount(rules.terms().distanceCost()));
        put(values, "durationCost", amount(rules.terms().durationCost()));

        put(values, "serve", rules.serve() == Serve.ALL ? null : rules.serve().toString());
        values.put("ignore", rules.ignored().stream().map(Part::toString).toList());
        return values;
    }

    /** An option's value in a file, in the form of {@link #values}. */
    static @Nullable Object value(Json rules, String key) {
        Json value = rules.get(key);
        return switch (key) {
            case "countReturn", "open" -> value.flag();
            case "ignore" ->
                value.list().stream()
                        .map(part -> part.label(Part.class))
                        .distinct()
                        .sorted()
                        .map(Part::toString)
                        .toList();
            case "objective" -> value.label(Objective.class).toString();
            case "rounding" ->
                value.isNull() ? null : value.label(Rounding.class).toString();
            case "capacity" -> limit(LoadJson.read(value, Double.POSITIVE_INFINITY));
            case "serve" -> value.isNull() || value.label(Serve.class) == Serve.ALL ? null : Serve.MOST.toString();
            case "depot", "end" -> value.isNull() ? null : value.id();
            default ->
                !FILES.contains(key)
                        ? amount(value.numberOr(Double.POSITIVE_INFINITY))
                        : value.isNull() ? null : value.id();
        };
    }

    static boolean agrees(Json rules, String key, Map<String, Object> values) {
        return (key.equals("depot") && rules.get(key).isNull()) || Objects.equals(value(rules, key), values.get(key));
    }

    /** Writes the options, and under "flags" the keys of those that are not the instance's own. */
    static void write(Problem problem, JsonGenerator json) throws IOException {
        Map<String, Object> values = values(problem.rules());
        Map<String, Object> own = values(problem.stated().rules());
        for (String key : KEYS) {
            boolean cleared = TERMS.contains(key) && own.containsKey(key);
            if (values.containsKey(key)
                    || cleared
                    || !(key.equals("speed") || FILES.contains(key) || TERMS.contains(key))) {
                json.writeFieldName(key);
                write(values.get(key), json);
            }
        }

        json.writeFieldName("flags");
        write(
                KEYS.stream()
                        .filter(key -> !Objects.equals(values.get(key), own.get(key))
                                || problem.roster().fleet().hasReplaced(key))
                        .filter(key -> values.containsKey(key) || !key.equals("speed"))
                        .toList(),
                json);
    }

    private static void write(@Nullable Object value, JsonGenerator json) throws IOException {
        if (value instanceof List<?> list) {
            json.writeArray(list.stream().map(String::valueOf).toArray(String[]::new), 0, list.size());
        } else if (value instanceof Map<?, ?> named) {
            json.writeStartObject();
            for (Map.Entry<?, ?> entry : named.entrySet()) {
                json.writeObjectField(String.valueOf(entry.getKey()), entry.getValue());
            }
            json.writeEndObject();
        } else {
            json.writeObject(value);
        }
    }

    /** Sets these options to the object's values. A null limit means none. */
    static void read(Json rules, Collection<String> keys, ProblemBuilder builder) {
        for (String key : keys) {
            Json value = rules.get(key);
            switch (key) {
                case "objective" -> builder.objective(value.label(Objective.class));
                case "vehicles" -> {
                    int vehicles = value.small();
                    value.located(() -> builder.vehicles(vehicles));
                }
                case "capacity" -> {
                    Load capacity = LoadJson.read(value, Double.POSITIVE_INFINITY);
                    value.located(() -> builder.capacity(capacity));
                }
                case "maxLength" -> readAmount(value, builder::maxLength);
                case "maxDuration" -> readAmount(value, builder::maxDuration);
                case "delayBudget" -> readAmount(value, builder::delayBudget);
                case "delayFactor" -> readAmount(value, builder::delayFactor);
                case "countReturn" -> builder.countReturn(value.flag());
                case "serve" -> builder.serve(value.isNull() ? Serve.ALL : value.label(Serve.class));
                case "tiers" -> builder.tiers(value.flag());
                case "open" -> builder.open(value.flag());
                case "ignore" -> value.list().forEach(part -> builder.ignore(part.label(Part.class)));
                default -> readOptional(key, value, builder);
            }
        }
    }

    private static void readOptional(String key, Json value, ProblemBuilder builder) {
        switch (value.isNull() ? "" : key) {
            case "speed" -> readAmount(value, builder::speed);
            case "fixedCost" -> readAmount(value, builder::fixedCost);
            case "travelCost" -> readAmount(value, builder::travelCost);
            case "latePrice" -> readAmount(value, builder::latePrice);
            case "penalty" -> readAmount(value, builder::penalty);
            case "maxStops" -> {
                int stops = value.small();
                value.located(() -> builder.maxStops(stops));
            }
            case "maxDistance" -> readAmount(value, builder::maxDistance);
            case "distanceCost" -> readAmount(value, builder::distanceCost);
            case "durationCost" -> readAmount(value, builder::durationCost);

            case "depot" -> builder.depot(value.id());
            case "end" -> builder.end(value.id());
            case "rounding" -> builder.rounding(value.label(Rounding.class));
            default -> {}
        }
    }

    private static void readAmount(Json value, DoubleFunction<ProblemBuilder> setter) {
        double amount = value.numberOr(Double.POSITIVE_INFINITY);
        value.located(() -> setter.apply(amount));
    }

    /** The option as a flag with its value. */
    static String flag(String key, Map<String, Object> values) {
        Object value = values.get(key);
        return Boolean.TRUE.equals(value)
                ? name(key)
                : name(key) + " " + words(value).replace("\n", " " + name(key) + " ");
    }

    static String words(@Nullable Object value) {
        if (value instanceof List<?> list) {
            return list.isEmpty() ? "none" : list.stream().map(String::valueOf).collect(Collectors.joining(","));
        }
        if (value instanceof Map<?, ?> named) {
            return named.entrySet().stream()
                    .map(entry -> entry.getKey() + "=" + words(entry.getValue()))
                    .collect(Collectors.joining(","));
        }
        return value instanceof BigDecimal number ? number.toPlainString() : Objects.toString(value, "none");
    }

    /** Of the flags that shape a plan most, those whose recorded values differ from these rules. */
    public static List<String> differences(Json recorded, Rules rules) {
        Map<String, Object> values = values(rules);
        return KEYS.subList(0, KEYS.indexOf("maxLength") + 1).stream()
                .filter(key -> !(key.equals("vehicles") && values.containsKey("fleet")))
                .filter(key -> !recorded.get(key).isNull() && !agrees(recorded, key, values))
                .map(RulesJson::name)
                .toList();
    }

    private static String name(String key) {
        return key.equals("depotAt")
                ? "--depot"
                : "--" + key.replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT);
    }

    /** A number, or the numbers by their names; null if nothing is limited. */
    private static @Nullable Object limit(Load load) {
        Map<String, Object> limits = new TreeMap<>();
        load.amounts().forEach((name, most) -> put(limits, name, amount(most)));
        return limits.isEmpty() ? null : limits.getOrDefault("", limits);
    }

    static @Nullable BigDecimal amount(double amount) {
        return !Double.isFinite(amount) ? null : BigDecimal.valueOf(amount).stripTrailingZeros();
    }

    private static void put(Map<String, Object> values, String key, @Nullable Object value) {
        if (value != null) {
            values.put(key, value);
        }
    }
}
