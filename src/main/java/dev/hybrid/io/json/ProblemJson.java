package dev.hybrid.io.json;

import dev.hybrid.io.sheet.StopField;
import dev.hybrid.io.sheet.StopSheet;
import dev.hybrid.io.sheet.TypedWindow;
import dev.hybrid.io.text.Json;
import dev.hybrid.io.text.NumberParser;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.problem.Load;
import dev.hybrid.problem.MatrixDraft;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Shipment;
import dev.hybrid.problem.Stop;
import java.util.ArrayList;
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
            "serve",
            "tiers",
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
            "penalty",
            "maxStops",
            "maxDistance",
            "distanceCost",
            "durationCost",
            "shipments",
            "distances",
            "profiles");

    /** Keys of other tools for what hybrid does not plan. */
    private static final Map<String, String> REFUSED = Map.of(
            "matrices", "travel by time of day",
            "traffic", "travel by time of day",
            "maxRide", "a longest ride",
            "maxRideTime", "a longest ride",
            "maxTransitTime", "a longest ride");

    /** The keys of a stop that are read as a sheet's cells are. */
    private static final List<StopField> CELLS = List.of(
            StopField.ID,
            StopField.X,
            StopField.Y,
            StopField.LAT,
            StopField.LON,
            StopField.SERVICE,
            StopField.PRIZE,
            StopField.WEIGHT,
            StopField.REQUIRED,
            StopField.LATE_PRICE,
            StopField.PENALTY);

    private static final List<String> STOP_KEYS = Stream.concat(
                    CELLS.stream().map(StopField::toString),
                    Stream.of("open", "close", "windows", "demand", "pickup", "release", "skills", "vehicles", "notes"))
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
        ProblemBuilder builder = Problem.builder()
                .name(root.get("name").isNull() ? file.stem() : root.get("name").text());
        StopSheet sheet = new StopSheet(
                builder,
                new NumberParser(',', cells -> {}),
                !hasMatrix
                        && root.get("matrix").isNull()
                        && root.get("profiles").keys().isEmpty());
        List<TypedWindow> all = root.get("stops").list().stream()
                .flatMap(stop -> Stream.concat(windows(stop).stream(), Stream.of(release(stop))))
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
        root.get("shipments").list().forEach(shipment -> builder.shipment(shipment(shipment)));
        readMatrices(root, size, builder);
        return builder.endOfFile(root.keys());
    }

    private static void readMatrices(Json root, int size, ProblemBuilder builder) {
        if (!root.get("matrix").isNull()) {
            builder.adoptMatrix(root.get("matrix").matrix(size, false));
        }
        if (!root.get("delays").isNull()) {
            builder.delays(root.get("delays").matrix(size, false));
        }
        if (!root.get("distances").isNull()) {
            builder.matrices()
                    .distances(MatrixDraft.STANDARD, root.get("distances").matrix(size, false), null);
        }
        for (String name : root.get("profiles").keys()) {
            Json profile = root.get("profiles").get(name);
            double[][] times = profile.matrix(size, false);
            profile.located(() -> builder.matrices().times(name, times, null, Double.POSITIVE_INFINITY));
        }
    }

    private static Shipment shipment(Json json) {
        refuseByName(json);
        json.requireKeys(List.of("pickup", "delivery", "amount"));
        if (json.get("pickup").isNull() || json.get("delivery").isNull()) {
            throw json.error(
                    "the shipment lacks one of its stops. Give a \"pickup\" and a \"delivery\". Goods from or to"
                            + " the depot are a stop's \"demand\" or \"pickup\".");
        }
        String pickup = FleetJson.id(json.get("pickup"));
        String delivery = FleetJson.id(json.get("delivery"));
        Load amount = LoadJson.read(json.get("amount"), 0);
        return json.located(() -> new Shipment(pickup, delivery, amount, json.place() + ": "));
    }

    private static Stop withGoods(Json json, Stop stop) {
        Load demand = json.get("demand").isObject() ? LoadJson.read(json.get("demand"), 0) : stop.demands();
        Load pickup = json.get("pickup").isNull() ? stop.pickups() : LoadJson.read(json.get("pickup"), 0);
        List<String> vehicles = FleetJson.ids(json.get("vehicles"));
        return json.located(() -> stop.demand(demand).pickup(pickup).vehicles(vehicles));
    }

    private static TypedWindow release(Json stop) {
        return new TypedWindow(stop.get("release").cell(), "");
    }

    private static Stop stop(Json json, StopSheet sheet, UnaryOperator<TypedWindow> dated) {
        refuseByName(json);
        json.requireKeys(STOP_KEYS);
        Map<StopField, String> cells = new EnumMap<>(StopField.class);
        CELLS.forEach(field -> cells.put(field, json.get(field.toString()).cell()));
        cells.put(StopField.DEMAND, LoadJson.cell(json.get("demand")));
        List<TypedWindow> windows = windows(json);
        TypedWindow release = release(json);
        List<String> skills = FleetJson.skills(json.get("skills"));
        Stop stop = withGoods(
                json,
                json.located(() -> sheet.released(
                        sheet.read(
                                        json.line(),
                                        field -> cells.getOrDefault(field, ""),
                                        windows.stream().map(dated).toList())
                                .skills(skills),
                        dated.apply(release))));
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

    static void refuseByName(Json object) {
        for (String key : object.keys()) {
            if (REFUSED.containsKey(key)) {
                throw object.get(key)
                        .error("\"" + key + "\" asks for " + REFUSED.get(key)
                                + ", which hybrid does not plan. Remove it to plan without.");
            }
        }
    }
}
