package dev.hybrid.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.hybrid.io.sheet.FleetSheet;
import dev.hybrid.io.sheet.VehicleField;
import dev.hybrid.io.text.Json;
import dev.hybrid.io.text.NumberParser;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.model.Feature;
import dev.hybrid.problem.Fleet;
import dev.hybrid.problem.MatrixDraft;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Vehicle;
import java.io.IOException;
import java.text.Normalizer;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The list of vehicles in a JSON problem. */
public final class FleetJson {
    /** The keys that are read as a sheet's cells are. */
    private static final List<VehicleField> CELLS = List.of(
            VehicleField.ID,
            VehicleField.START,
            VehicleField.END,
            VehicleField.RETURNS,
            VehicleField.OPEN,
            VehicleField.CLOSE,
            VehicleField.MAX_DURATION,
            VehicleField.FIXED_COST,
            VehicleField.TRAVEL_COST);

    private static final List<String> KEYS = Stream.concat(
                    CELLS.stream().map(VehicleField::toString),
                    Stream.of(
                            "capacity",
                            "skills",
                            "break",
                            "breaks",
                            "maxStops",
                            "maxDistance",
                            "distanceCost",
                            "durationCost",
                            "profile",
                            "reloads",
                            "first"))
            .toList();
    private static final List<String> BREAK_KEYS = List.of("open", "close", "length");

    private FleetJson() {}

    /** Lists them in the builder, which must have its stops. */
    public static void read(Json fleet, TextFile file, ProblemBuilder builder) {
        if (fleet.list().isEmpty()) {
            throw fleet.error("the fleet has no vehicle. List at least one, or leave the key out.");
        }
        FleetSheet sheet = new FleetSheet(builder, new NumberParser(',', cells -> {}), field -> "");
        int number = 0;
        for (Json vehicle : fleet.list()) {
            add(vehicle, ++number, file, sheet);
        }
        sheet.finish();
    }

    private static void add(Json vehicle, int number, TextFile file, FleetSheet sheet) {
        ProblemJson.refuseByName(vehicle);
        vehicle.requireKeys(KEYS);
        Map<VehicleField, String> cells = new EnumMap<>(VehicleField.class);
        CELLS.forEach(field -> cells.put(field, vehicle.get(field.toString()).cell()));
        cells.put(VehicleField.CAPACITY, LoadJson.cell(vehicle.get("capacity")));
        if (vehicle.get("id").isNull()) {
            cells.put(VehicleField.ID, Integer.toString(number));
        }
        List<String> skills = skills(vehicle.get("skills"));
        vehicle.located(() -> {
            sheet.add(file.name() + " line " + vehicle.line(), field -> cells.getOrDefault(field, ""), skills);
            return sheet;
        });
        if (!vehicle.get("break").isNull() && !vehicle.get("breaks").list().isEmpty()) {
            throw vehicle.error("the vehicle has \"break\" and \"breaks\". List them all under \"breaks\".");
        }
        (vehicle.get("break").isNull() ? vehicle.get("breaks").list() : List.of(vehicle.get("break")))
                .forEach(pause -> addBreak(pause, sheet));
        for (String key : vehicle.keys()) {
            Json value = vehicle.get(key);
            if (!value.isNull()) {
                UnaryOperator<Vehicle> setter = setter(key, value);
                sheet.changeLast(before -> value.located(() -> setter.apply(before)));
            }
        }
    }

    private static void addBreak(Json pause, FleetSheet sheet) {
        pause.requireKeys(BREAK_KEYS);
        if (BREAK_KEYS.stream().anyMatch(key -> pause.get(key).isNull())) {
            throw pause.error("the break lacks a key. Give its open, close and length.");
        }
        Map<VehicleField, String> cells = Map.of(
                VehicleField.BREAK_OPEN, pause.get("open").cell(),
                VehicleField.BREAK_CLOSE, pause.get("close").cell(),
                VehicleField.BREAK_LENGTH, pause.get("length").cell());
        pause.located(() -> {
            sheet.addBreak(field -> cells.getOrDefault(field, ""));
            return sheet;
        });
    }

    /** What the key does to a vehicle, unless it is read as a cell. */
    private static UnaryOperator<Vehicle> setter(String key, Json value) {
        return switch (key) {
            case "capacity" ->
                value.isObject()
                        ? setting(Vehicle::capacity, LoadJson.read(value, Double.POSITIVE_INFINITY))
                        : UnaryOperator.identity();
            case "maxStops" -> setting(Vehicle::maxStops, value.small());
            case "maxDistance" -> setting(Vehicle::maxDistance, value.numberOr(0));
            case "distanceCost" -> setting(Vehicle::distanceCost, value.numberOr(0));
            case "durationCost" -> setting(Vehicle::durationCost, value.numberOr(0));
            case "profile" -> setting(Vehicle::profile, value.text());
            case "reloads" -> setting(Vehicle::reloads, ids(value));
            case "first" -> setting(Vehicle::first, ids(value));
            default -> UnaryOperator.identity();
        };
    }

    private static <T> UnaryOperator<Vehicle> setting(BiFunction<Vehicle, T, Vehicle> setter, T value) {
        return vehicle -> setter.apply(vehicle, value);
    }

    static List<String> skills(Json list) {
        return list.list().stream().map(Json::cell).toList();
    }

    /** In the form in which stops and vehicles keep their ids. */
    static String id(Json id) {
        return Normalizer.normalize(id.id(), Normalizer.Form.NFC);
    }

    static List<String> ids(Json list) {
        return list.list().stream().map(FleetJson::id).toList();
    }

    /** Writes each vehicle that a plan can use with all of its keys, and returns their number. */
    static int write(Problem problem, JsonGenerator json) throws IOException {
        List<Fleet.Member> members = problem.roster().fleet().members();
        int count = Math.min(problem.vehicles(), members.size() * Math.max(1, problem.customers()));
        json.writeArrayFieldStart("fleet");
        for (int vehicle = 0; vehicle < count; vehicle++) {
            Fleet.Member member = members.get(vehicle % members.size());
            json.writeStartObject();
            json.writeStringField("id", problem.roster().id(vehicle));
            json.writeStringField("start", member.start());
            json.writeStringField("end", member.end());
            json.writeBooleanField("returns", member.end() != null);
            json.writeNumberField("open", RulesJson.amount(member.open()));
            json.writeNumberField("close", RulesJson.amount(member.close()));
            LoadJson.write("capacity", member.capacities(), problem, json);
            json.writeNumberField("maxDuration", RulesJson.amount(member.maxDuration()));
            ResultJson.writeTexts("skills", member.skills(), json);
            json.writeNumberField("fixedCost", RulesJson.amount(member.fixedCost()));
            json.writeNumberField("travelCost", RulesJson.amount(member.travelCost()));
            writeBreaks(member, json);
            writeGoodsRules(member, problem, json);
            json.writeEndObject();
        }
        json.writeEndArray();
        return count;
    }

    /** Only those that the vehicle has. A problem has the same keys for vehicles that are not listed. */
    static void writeGoodsRules(Fleet.Member member, Problem problem, JsonGenerator json) throws IOException {
        if (member.bounds().stops() < Integer.MAX_VALUE) {
            json.writeNumberField("maxStops", member.bounds().stops());
        }
        if (member.countsDistance()) {
            json.writeNumberField(
                    "maxDistance", RulesJson.amount(member.bounds().distance()));
            json.writeNumberField(
                    "distanceCost", RulesJson.amount(member.prices().distance()));
        }
        if (member.prices().duration() > 0) {
            json.writeNumberField(
                    "durationCost", RulesJson.amount(member.prices().duration()));
        }
        if (problem.data().has(Feature.PROFILES) && !member.profile().equals(MatrixDraft.STANDARD)) {
            json.writeStringField("profile", member.profile());
        }
        if (!member.reloads().isEmpty()) {
            ResultJson.writeTexts("reloads", member.reloads(), json);
        }
        if (!member.first().isEmpty()) {
            ResultJson.writeTexts("first", member.first(), json);
        }
    }

    private static void writeBreaks(Fleet.Member member, JsonGenerator json) throws IOException {
        if (member.pauses().size() <= 1) {
            json.writeFieldName("break");
            writeBreak(member.pause(), json);
            return;
        }
        json.writeArrayFieldStart("breaks");
        for (Vehicle.Pause pause : member.pauses()) {
            writeBreak(pause, json);
        }
        json.writeEndArray();
    }

    private static void writeBreak(Vehicle.@Nullable Pause pause, JsonGenerator json) throws IOException {
        if (pause == null) {
            json.writeNull();
            return;
        }
        json.writeStartObject();
        json.writeNumberField("open", RulesJson.amount(pause.open()));
        json.writeNumberField("close", RulesJson.amount(pause.close()));
        json.writeNumberField("length", RulesJson.amount(pause.length()));
        json.writeEndObject();
    }
}
