package dev.hybrid.io.json;

import dev.hybrid.io.sheet.StopField;
import dev.hybrid.io.sheet.StopSheet;
import dev.hybrid.io.text.Json;
import dev.hybrid.io.text.NumberParser;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Stop;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads the JSON problem format, which docs/problem.schema.json describes. */
public final class ProblemJson {
    static final int FORMAT = 1;
    private static final List<String> KEYS = List.of(
            "$schema",
            "format",
            "name",
            "stops",
            "matrix",
            "speed",
            "rounding",
            "objective",
            "vehicles",
            "capacity",
            "maxLength",
            "countReturn",
            "open",
            "depot",
            "end",
            "ignore",
            "delayBudget",
            "delayFactor",
            "delays");
    private static final List<String> STOP_KEYS = Stream.concat(
                    Arrays.stream(StopField.values()).map(StopField::toString), Stream.of("notes"))
            .toList();

    private ProblemJson() {}

    public static ProblemBuilder read(TextFile file, boolean hasMatrix) {
        Json root = Json.parse(file);
        if (root.isList() || root.get("stops").list().isEmpty()) {
            throw root.error("there are no \"stops\". Give an object with a list"
                    + " of them; a result or a matrix is not a problem.");
        }
        ResultJson.requireFormat(root, FORMAT, "problem");
        root.requireKeys(KEYS);
        ProblemBuilder builder = Problem.builder()
                .name(root.get("name").isNull() ? file.stem() : root.get("name").text());
        StopSheet sheet = new StopSheet(
                builder,
                new NumberParser(',', cells -> {}),
                !hasMatrix && root.get("matrix").isNull());
        root.get("stops").list().forEach(stop -> builder.add(stop(stop, sheet)));
        sheet.finish();
        int size = root.get("stops").list().size();
        if (!root.get("speed").isNull() && !builder.presentation().geographic()) {
            throw root.get("speed").error("a speed applies to stops with lat and lon. Leave it out.");
        }
        RulesJson.read(root, root.keys(), builder);
        if (!root.get("matrix").isNull()) {
            builder.adoptMatrix(root.get("matrix").matrix(size));
        }
        if (!root.get("delays").isNull()) {
            builder.delays(root.get("delays").matrix(size));
        }
        return builder.endOfFile(root.keys());
    }

    private static Stop stop(Json json, StopSheet sheet) {
        json.requireKeys(STOP_KEYS);
        Map<StopField, String> cells = new EnumMap<>(StopField.class);
        for (StopField field : StopField.values()) {
            cells.put(field, json.get(field.toString()).cell());
        }
        Stop stop = json.located(() -> sheet.read(json.line(), field -> cells.getOrDefault(field, "")));
        for (String name : json.get("notes").keys()) {
            stop = stop.note(name, json.get("notes").get(name).cell());
        }
        return stop;
    }
}
