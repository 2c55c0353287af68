package dev.hybrid.io;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Part;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Rounding;
import dev.hybrid.problem.Rules;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;

/** The options of a problem as JSON members. */
final class RulesJson {
    private RulesJson() {}

    static void write(Rules rules, JsonGenerator json) throws IOException {
        json.writeStringField("objective", rules.objective().toString());
        json.writeNumberField("vehicles", rules.vehicles());
        writeAmount("capacity", rules.capacity(), json);
        writeAmount("maxLength", rules.maxLength(), json);
        json.writeBooleanField("countReturn", rules.countReturn());
        json.writeBooleanField("open", rules.open());
        json.writeStringField("depot", rules.depot());
        json.writeStringField("end", rules.end());
        json.writeStringField(
                "rounding", rules.rounding() == null ? null : rules.rounding().toString());
        writeAmount("delayBudget", rules.delayBudget(), json);
        writeAmount("delayFactor", rules.delayFactor(), json);
        if (rules.speed() > 0) {
            writeAmount("speed", rules.speed(), json);
        }
        for (Map.Entry<String, String> file : rules.files().entrySet()) {
            json.writeStringField(file.getKey(), file.getValue());
        }
        json.writeArrayFieldStart("ignore");
        for (Part part : rules.ignored()) {
            json.writeString(part.toString());
        }
        json.writeEndArray();
    }

    /** Sets the options that the object has. A null limit means none. */
    static void read(Json rules, ProblemBuilder builder) {
        for (String key : rules.keys()) {
            Json value = rules.get(key);
            switch (key) {
                case "objective" -> builder.objective(value.label(Objective.class));
                case "vehicles" -> {
                    int vehicles = value.small();
                    value.located(() -> builder.vehicles(vehicles));
                }
                case "capacity" -> readAmount(value, builder::capacity);
                case "maxLength" -> readAmount(value, builder::maxLength);
                case "delayBudget" -> readAmount(value, builder::delayBudget);
                case "delayFactor" -> readAmount(value, builder::delayFactor);
                case "countReturn" -> builder.countReturn(value.flag());
                case "open" -> builder.open(value.flag());
                case "ignore" -> value.list().forEach(part -> builder.ignore(part.label(Part.class)));
                default -> readOptional(key, value, builder);
            }
        }
    }

    private static void readOptional(String key, Json value, ProblemBuilder builder) {
        switch (value.isNull() ? "" : key) {
            case "speed" -> readAmount(value, builder::speed);
            case "depot" -> builder.depot(value.id());
            case "end" -> builder.end(value.id());
            case "rounding" -> builder.rounding(value.label(Rounding.class));
            default -> {}
        }
    }

    private static void writeAmount(String key, double amount, JsonGenerator json) throws IOException {
        json.writeNumberField(
                key,
                Double.isInfinite(amount) ? null : BigDecimal.valueOf(amount).stripTrailingZeros());
    }

    private static void readAmount(Json value, DoubleFunction<ProblemBuilder> setter) {
        double amount = value.numberOr(Double.POSITIVE_INFINITY);
        value.located(() -> setter.apply(amount));
    }

    /** Of the flags that shape a plan most, those whose recorded values differ from these rules. */
    static List<String> differences(Json recorded, Rules rules) {
        if (recorded.isNull()) {
            return List.of();
        }
        List<String> flags = new ArrayList<>();
        if (!recorded.get("objective").isNull()
                && recorded.get("objective").label(Objective.class) != rules.objective()) {
            flags.add("--objective");
        }
        if (recorded.get("vehicles").numberOr(rules.vehicles()) != rules.vehicles()) {
            flags.add("--vehicles");
        }
        if (recorded.get("capacity").numberOr(rules.capacity()) != rules.capacity()) {
            flags.add("--capacity");
        }
        if (recorded.get("maxLength").numberOr(rules.maxLength()) != rules.maxLength()) {
            flags.add("--max-length");
        }
        return flags;
    }
}
