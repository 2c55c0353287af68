package dev.hybrid.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.hybrid.io.text.Json;
import dev.hybrid.problem.Load;
import dev.hybrid.problem.Problem;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A load in JSON: a number, or an object with a number for each named dimension. */
public final class LoadJson {
    private LoadJson() {}

    /** A null stands for the standard amount, and a dimension that is null is not named. */
    static Load read(Json json, double standard) {
        requireNames(json);
        if (!json.isObject()) {
            return Load.of(json.numberOr(standard));
        }
        Load load = null;
        for (String name : json.keys()) {
            if (!json.get(name).isNull()) {
                double amount = json.get(name).numberOr(standard);
                Load earlier = load;
                load = json.located(() -> earlier == null ? Load.of(name, amount) : earlier.and(name, amount));
            }
        }
        return load == null ? Load.of(standard) : load;
    }

    /** The load as a sheet's cell; empty if it names its dimensions. */
    static String cell(Json json) {
        requireNames(json);
        return json.isObject() ? "" : json.cell();
    }

    private static void requireNames(Json json) {
        if (json.isList()) {
            throw json.error("a load is a list. Give one number, or name several load dimensions, as in"
                    + " {\"kg\": 300, \"m3\": 1.5}.");
        }
    }

    /** The amounts are in the order of the problem's dimensions. */
    public static void write(String key, List<BigDecimal> amounts, Problem problem, JsonGenerator json)
            throws IOException {
        write(key, amounts::get, problem, json);
    }

    /** For a load under the problem's own names. */
    static void write(String key, Load load, Problem problem, JsonGenerator json) throws IOException {
        double bare = load.amounts().getOrDefault("", 0.0);
        write(
                key,
                at -> RulesJson.amount(
                        load.amounts().getOrDefault(problem.dimensions().get(at), bare)),
                problem,
                json);
    }

    /** An infinite limit is written as null. */
    static void write(String key, double[] limits, Problem problem, JsonGenerator json) throws IOException {
        write(key, at -> RulesJson.amount(limits[at]), problem, json);
    }

    private static void write(
            String key, IntFunction<@Nullable BigDecimal> amounts, Problem problem, JsonGenerator json)
            throws IOException {
        List<String> names = problem.dimensions();
        if (names.size() == 1) {
            json.writeNumberField(key, amounts.apply(0));
            return;
        }
        json.writeObjectFieldStart(key);
        for (int at = 0; at < names.size(); at++) {
            json.writeNumberField(names.get(at), amounts.apply(at));
        }
        json.writeEndObject();
    }
}
