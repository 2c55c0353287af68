package dev.hybrid.io.json;

import dev.hybrid.io.sheet.StopField;
import dev.hybrid.io.sheet.StopSheet;
import dev.hybrid.io.sheet.TypedWindow;
import dev.hybrid.io.text.Json;
import dev.hybrid.io.text.NumberParser;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Stop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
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
            "delays",
            "fleet",
            "maxDuration",
            "fixedCost",
            "travelCost",
            "latePrice",
            "penalty");

    /** Keys of other tools for what hybrid does not plan. */
    private static final Map<String, String> REFUSED = Map.of(
            "shipments",
            "pickup and delivery",
            "pickup",
            "pickup and delivery",
            "delivery",
            "pickup and delivery",
            "matrices",
            "travel by time of day",
            "traffic",
            "travel by time of day");

    private static final List<String> STOP_KEYS = Stream.concat(
                    Arrays.stream(StopField.values()).map(StopField::toString), Stream.of("windows", "notes"))
            .toList();

    private ProblemJson() {}

    public static ProblemBuilder read(TextFile file, Json root, boolean hasMatrix) {
        if (root.isList() || root.get("stops").list().isEmpty()) {
            throw root.error("there are no \"stops\". Give an object with a list"
                    + " of them; a result or a matrix is not a problem.");
        }
        ResultJson.requireFormat(root, FORMAT, "problem");
        refuseByName(root);
        root.requireKeys(KEYS);
        FleetJson.requireOneLoad(root.get("capacity"));
        ProblemBuilder builder = Problem.builder()
                .name(root.get("name").isNull() ? file.stem() : root.get("name").text());
        StopSheet sheet = new StopSheet(
                builder,
                new NumberParser(',', cells -> {}),
                !hasMatrix && root.get("matrix").isNull());
        List<TypedWindow> all = root.get("stops").list().stream()
                .flatMap(stop -> windows(stop).stream())
                .toList();
        UnaryOperator<TypedWindow> dated = root.located(() -> StopSheet.withoutDates(all, builder));
        root.get("stops").list().forEach(stop -> builder.add(stop(stop, sheet, dated)));
        sheet.finish();
        builder.stops().stream()
                .flatMap(stop -> stop.notes().keySet().stream())
                .distinct()
                .forEach(builder::unused);
        int size = root.get("stops").list().size();
        if (!root.get("speed").isNull() && !builder.presentation().geographic()) {
            throw root.get("speed").error("a speed applies to stops with lat and lon. Leave it out.");
        }
        if (!root.get("fleet").isNull()) {
            FleetJson.read(root.get("fleet"), file, builder);
        }
        RulesJson.read(root, root.keys(), builder);
        if (!root.get("matrix").isNull()) {
            builder.adoptMatrix(root.get("matrix").matrix(size, false));
        }
        if (!root.get("delays").isNull()) {
            builder.delays(root.get("delays").matrix(size, false));
        }
        return builder.endOfFile(root.keys());
    }

    private static Stop stop(Json json, StopSheet sheet, UnaryOperator<TypedWindow> dated) {
        refuseByName(json);
        json.requireKeys(STOP_KEYS);
        FleetJson.requireOneLoad(json.get("demand"));
        Map<StopField, String> cells = new EnumMap<>(StopField.class);
        for (StopField field : StopField.values()) {
            cells.put(
                    field,
                    field == StopField.SKILLS || field == StopField.OPEN || field == StopField.CLOSE
                            ? ""
                            : json.get(field.toString()).cell());
        }
        List<TypedWindow> windows = windows(json);
        List<String> skills = FleetJson.skills(json.get("skills"));
        Stop stop = json.located(() -> sheet.read(
                        json.line(),
                        field -> cells.getOrDefault(field, ""),
                        windows.stream().map(dated).toList())
                .skills(skills));
        for (String name : json.get("notes").keys()) {
            stop = stop.note(name, json.get("notes").get(name).cell());
        }
        return stop;
    }

    private static List<TypedWindow> windows(Json stop) {
        List<TypedWindow> windows = new ArrayList<>(List.of(
                new TypedWindow(stop.get("open").cell(), stop.get("close").cell())));
        for (Json pair : stop.get("windows").list()) {
            if (!pair.isList() || pair.list().size() != 2) {
                throw pair.error("a window is not a pair. Write \"windows\" as [[open, close], [open, close]].");
            }
            if (!stop.get("open").isNull() || !stop.get("close").isNull()) {
                throw pair.error("the stop has \"windows\", and \"open\" or \"close\" too. Keep one form.");
            }
            windows.add(new TypedWindow(
                    pair.list().get(0).isNull() ? "0" : pair.list().get(0).cell(),
                    pair.list().get(1).cell()));
        }
        return windows;
    }

    private static void refuseByName(Json object) {
        for (String key : object.keys()) {
            if (REFUSED.containsKey(key)) {
                throw object.get(key)
                        .error("\"" + key + "\" asks for " + REFUSED.get(key)
                                + ", which hybrid does not plan. Remove it to plan without.");
            }
        }
    }
}
