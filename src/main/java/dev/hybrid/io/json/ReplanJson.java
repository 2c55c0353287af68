package dev.hybrid.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.hybrid.io.text.Json;
import dev.hybrid.problem.EarlierPlan;
import dev.hybrid.problem.Past;
import dev.hybrid.result.Change;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The earlier plan of a replanned day: read from a result's schedule, and recorded as {@code problem.replan}. */
public final class ReplanJson {
    private static final double LARGEST = 1e15;
    private static final int DECIMALS = 20;

    private ReplanJson() {}

    /** What the result was replanned from; null if it was not replanned. */
    public static @Nullable EarlierPlan recorded(Json result) {
        Json record = result.get("problem").get("replan");
        if (record.isNull()) {
            return null;
        }
        List<EarlierPlan.Route> routes = routes(record);
        Map<String, String> leftAboard = holders(record.get("leftAboard"));
        double now = number(record.get("now")).doubleValue();
        double since = record.get("since").numberOr(0);
        return new EarlierPlan(routes, now, ResultJson.ids(record.get("without")), leftAboard, since);
    }

    /** The result's own plan, to be replanned; null unless its schedule says when each stop is left. */
    public static @Nullable EarlierPlan followed(Json result, double now, List<String> without) {
        List<Json> schedule =
                result.get("schedule").isList() ? result.get("schedule").list() : List.of();
        List<List<String>> timed = schedule.stream()
                .map(route -> route.get("stops").list().stream()
                        .filter(stop -> stop.get("service").isNumber())
                        .map(stop -> stop.get("id").id())
                        .toList())
                .toList();
        if (schedule.isEmpty()
                || !timed.equals(result.get("routes").list().stream()
                        .map(ResultJson::ids)
                        .toList())
                || !schedule.stream()
                        .map(route -> route.get("vehicle").id())
                        .toList()
                        .equals(ResultJson.ids(result.get("vehicles")))) {
            return null;
        }
        Json record = result.get("problem").get("replan");
        Map<String, String> leftAboard = holders(record.get("aboard"));
        timed.forEach(route -> route.forEach(leftAboard::remove));
        return new EarlierPlan(
                routes(result), now, without, leftAboard, record.get("now").numberOr(0));
    }

    private static Map<String, String> holders(Json object) {
        Map<String, String> holders = new HashMap<>();
        object.keys().forEach(stop -> holders.put(stop, object.get(stop).id()));
        return holders;
    }

    private static List<EarlierPlan.Route> routes(Json holder) {
        return holder.get("schedule").list().stream()
                .map(route -> new EarlierPlan.Route(
                        route.get("vehicle").id(),
                        number(route.get("departure")),
                        number(route.get("end")),
                        load(route.get("startLoad")),
                        route.get("stops").list().stream().map(ReplanJson::call).toList(),
                        route.get("breaks").list().stream()
                                .map(rest -> new EarlierPlan.Rest(
                                        Math.max(0, rest.get("after").small()),
                                        number(rest.get("start")),
                                        number(rest.get("end"))))
                                .toList()))
                .toList();
    }

    private static EarlierPlan.Call call(Json stop) {
        return new EarlierPlan.Call(
                stop.get("id").id(),
                number(stop.get("arrival")),
                number(stop.get("start")),
                number(stop.get("service")),
                load(stop.get("load")),
                !stop.get("reload").isNull() && stop.get("reload").flag(),
                stop.get("position").list().stream()
                        .map(value -> value.numberOr(0))
                        .toList());
    }

    private static Map<String, BigDecimal> load(Json load) {
        if (!load.isObject()) {
            return Map.of("", number(load));
        }
        Map<String, BigDecimal> amounts = new LinkedHashMap<>();
        load.keys().forEach(name -> amounts.put(name, number(load.get(name))));
        return amounts;
    }

    private static BigDecimal number(Json value) {
        BigDecimal number = value.decimal();
        if (Math.abs(number.doubleValue()) > LARGEST || Math.abs((long) number.scale()) > DECIMALS) {
            throw value.error("this time or load has too many digits. Give the result as it was written.");
        }
        return number;
    }

    static void write(Past past, JsonGenerator json) throws IOException {
        EarlierPlan plan = past.plan();
        json.writeObjectFieldStart("replan");
        json.writeNumberField("now", RulesJson.amount(plan.now()));
        ResultJson.writeTexts("without", plan.without(), json);
        writeHolders("aboard", past.aboard(), json);
        json.writeNumberField("since", RulesJson.amount(plan.since()));
        writeHolders("leftAboard", plan.leftAboard(), json);
        json.writeArrayFieldStart("schedule");
        for (EarlierPlan.Route route : plan.routes()) {
            writeRoute(route, json);
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void writeHolders(String key, Map<String, String> holders, JsonGenerator json) throws IOException {
        json.writeObjectFieldStart(key);
        for (Map.Entry<String, String> holder : holders.entrySet()) {
            json.writeStringField(holder.getKey(), holder.getValue());
        }
        json.writeEndObject();
    }

    private static void writeRoute(EarlierPlan.Route route, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("vehicle", route.vehicle());
        json.writeNumberField("departure", route.departure());
        json.writeNumberField("end", route.end());
        writeLoad("startLoad", route.startLoad(), json);
        json.writeArrayFieldStart("breaks");
        for (EarlierPlan.Rest rest : route.rests()) {
            json.writeStartObject();
            json.writeNumberField("after", rest.after());
            json.writeNumberField("start", rest.start());
            json.writeNumberField("end", rest.end());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("stops");
        for (EarlierPlan.Call call : route.calls()) {
            json.writeStartObject();
            json.writeStringField("id", call.id());
            json.writeNumberField("arrival", call.arrival());
            json.writeNumberField("start", call.start());
            json.writeNumberField("service", call.service());
            writeLoad("load", call.load(), json);
            json.writeBooleanField("reload", call.reload());
            writePosition(call.position().stream().mapToDouble(value -> value).toArray(), json);
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    static void writePosition(double[] position, JsonGenerator json) throws IOException {
        if (position.length > 0) {
            json.writeFieldName("position");
            json.writeArray(position, 0, position.length);
        }
    }

    private static void writeLoad(String key, Map<String, BigDecimal> load, JsonGenerator json) throws IOException {
        if (load.containsKey("")) {
            json.writeNumberField(key, load.get(""));
            return;
        }
        json.writeObjectFieldStart(key);
        for (Map.Entry<String, BigDecimal> amount : load.entrySet()) {
            json.writeNumberField(amount.getKey(), amount.getValue());
        }
        json.writeEndObject();
    }

    static void writeChanges(List<Change> changes, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("changes");
        for (Change change : changes) {
            json.writeStartObject();
            json.writeStringField("stop", change.stop());
            json.writeStringField("kind", change.kind().toString());
            json.writeStringField("from", change.from());
            json.writeStringField("to", change.to());
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
