package dev.hybrid.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.hybrid.io.sheet.FleetSheet;
import dev.hybrid.io.sheet.VehicleField;
import dev.hybrid.io.text.Json;
import dev.hybrid.io.text.NumberParser;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.problem.Fleet;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Vehicle;
import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The list of vehicles in a JSON problem. */
public final class FleetJson {
    private static final List<String> KEYS = List.of(
            "id",
            "start",
            "end",
            "returns",
            "open",
            "close",
            "capacity",
            "maxDuration",
            "skills",
            "fixedCost",
            "travelCost",
            "break");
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
            vehicle.requireKeys(KEYS);
            requireOneLoad(vehicle.get("capacity"));
            Json pause = vehicle.get("break");
            pause.requireKeys(BREAK_KEYS);
            if (!pause.isNull()
                    && BREAK_KEYS.stream().anyMatch(key -> pause.get(key).isNull())) {
                throw pause.error("the break lacks a key. Give its open, close and length.");
            }
            Map<VehicleField, String> cells = new EnumMap<>(VehicleField.class);
            for (VehicleField field : VehicleField.values()) {
                cells.put(
                        field,
                        switch (field) {
                            case BREAK_OPEN -> pause.get("open").cell();
                            case BREAK_CLOSE -> pause.get("close").cell();
                            case BREAK_LENGTH -> pause.get("length").cell();
                            case BREAK, BREAK_END, SKILLS, COUNT -> "";
                            default -> vehicle.get(field.toString()).cell();
                        });
            }
            number++;
            if (vehicle.get("id").isNull()) {
                cells.put(VehicleField.ID, Integer.toString(number));
            }
            List<String> skills = skills(vehicle.get("skills"));
            vehicle.located(() -> {
                sheet.add(file.name() + " line " + vehicle.line(), field -> cells.getOrDefault(field, ""), skills);
                return sheet;
            });
        }
        sheet.finish();
    }

    static List<String> skills(Json list) {
        return list.list().stream().map(Json::cell).toList();
    }

    static void requireOneLoad(Json load) {
        if (load.isList()) {
            throw load.error("a load is a list, and hybrid does not plan several load dimensions. Give one number.");
        }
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
            json.writeNumberField("capacity", RulesJson.amount(member.capacity()));
            json.writeNumberField("maxDuration", RulesJson.amount(member.maxDuration()));
            json.writeFieldName("skills");
            json.writeArray(
                    member.skills().toArray(String[]::new), 0, member.skills().size());
            json.writeNumberField("fixedCost", RulesJson.amount(member.fixedCost()));
            json.writeNumberField("travelCost", RulesJson.amount(member.travelCost()));
            writeBreak(member.pause(), json);
            json.writeEndObject();
        }
        json.writeEndArray();
        return count;
    }

    private static void writeBreak(Vehicle.@Nullable Pause pause, JsonGenerator json) throws IOException {
        if (pause == null) {
            json.writeNullField("break");
            return;
        }
        json.writeObjectFieldStart("break");
        json.writeNumberField("open", RulesJson.amount(pause.open()));
        json.writeNumberField("close", RulesJson.amount(pause.close()));
        json.writeNumberField("length", RulesJson.amount(pause.length()));
        json.writeEndObject();
    }
}
