package dev.hybrid.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.hybrid.io.text.Json;
import dev.hybrid.result.Certificate;
import java.io.IOException;

/** The members of a certificate of the kind {@code trees}. */
final class TreesJson {
    private TreesJson() {}

    static void write(Certificate.Trees trees, JsonGenerator json) throws IOException {
        json.writeStringField("kind", "trees");
        json.writeNumberField("scale", trees.scale());
        json.writeNumberField("grain", trees.grain());
        json.writeFieldName("potentials");
        json.writeArray(trees.potentials(), 0, trees.potentials().length);
        json.writeArrayFieldStart("cuts");
        for (Certificate.CapacityCut cut : trees.cuts()) {
            json.writeStartObject();
            json.writeNumberField("price", cut.price());
            json.writeFieldName("stops");
            json.writeArray(cut.stops(), 0, cut.stops().length);
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("cases");
        for (Certificate.Case node : trees.cases()) {
            json.writeStartObject();
            json.writeNumberField("first", node.first());
            json.writeNumberField("second", node.second());
            json.writeFieldName("leave");
            json.writeArray(node.leave(), 0, node.leave().length);
            json.writeFieldName("enter");
            json.writeArray(node.enter(), 0, node.enter().length);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    static Certificate.Trees read(Json json) {
        return new Certificate.Trees(
                json.get("scale").whole(),
                json.get("grain").whole(),
                json.get("potentials").list().stream().mapToLong(Json::whole).toArray(),
                json.get("cuts").list().stream().map(TreesJson::cut).toList(),
                json.get("cases").list().stream().map(TreesJson::node).toList());
    }

    private static Certificate.CapacityCut cut(Json cut) {
        return new Certificate.CapacityCut(
                cut.get("stops").list().stream().mapToInt(Json::small).toArray(),
                cut.get("price").whole());
    }

    private static Certificate.Case node(Json node) {
        return new Certificate.Case(
                node.get("leave").list().stream().mapToLong(Json::whole).toArray(),
                node.get("enter").list().stream().mapToLong(Json::whole).toArray(),
                node.get("first").small(),
                node.get("second").small());
    }
}
