package dev.hybrid.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.hybrid.io.text.Json;
import dev.hybrid.problem.EnumNames;
import dev.hybrid.result.PricingCertificate;
import dev.hybrid.result.PricingCertificate.CapacityCut;
import dev.hybrid.result.PricingCertificate.Graph;
import dev.hybrid.result.PricingCertificate.Node;
import dev.hybrid.result.PricingCertificate.Prices;
import dev.hybrid.result.PricingCertificate.Resource;
import dev.hybrid.result.PricingCertificate.Split;
import dev.hybrid.result.PricingCertificate.Step;
import dev.hybrid.result.PricingCertificate.SubsetRow;
import dev.hybrid.result.PricingCertificate.Use;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;

/** The certificate of docs/pricing.md. */
final class PricingJson {
    /** Writes the members of one object. */
    private interface Members<T> {
        void write(T value) throws IOException;
    }

    private final JsonGenerator json;

    private PricingJson(JsonGenerator json) {
        this.json = json;
    }

    static PricingCertificate read(Json json) {
        return new PricingCertificate(
                json.get("scale").whole(), sets(json.get("groups")), each(json.get("tree"), PricingJson::node));
    }

    private static Node node(Json node) {
        Json split = node.get("split");
        return new Node(
                each(node.get("steps"), PricingJson::step),
                split.isNull()
                        ? null
                        : new Split(
                                split.get("group").small(),
                                CertificateJson.numbers(split.get("stops")),
                                split.get("most").small()));
    }

    private static Step step(Json step) {
        return new Step(
                step.get("use").label(Use.class),
                new Prices(
                        wholes(step.get("multipliers")),
                        wholes(step.get("decisions")),
                        each(step.get("capacityCuts"), PricingJson::capacityCut),
                        each(step.get("subsetRows"), PricingJson::subsetRow)),
                sets(step.get("ngSets")),
                each(step.get("graphs"), PricingJson::graph));
    }

    private static CapacityCut capacityCut(Json cut) {
        return new CapacityCut(
                CertificateJson.numbers(cut.get("stops")),
                cut.get("resource").small(),
                cut.get("unit").whole(),
                cut.get("limit").small(),
                cut.get("price").whole());
    }

    private static SubsetRow subsetRow(Json row) {
        return new SubsetRow(
                CertificateJson.numbers(row.get("stops")),
                CertificateJson.numbers(row.get("memory")),
                row.get("price").whole());
    }

    private static Graph graph(Json graph) {
        return new Graph(
                graph.get("least").whole(),
                graph.get("grain").whole(),
                graph.get("middle").whole(),
                graph.get("shipments").flag(),
                each(graph.get("resources"), PricingJson::resource));
    }

    private static Resource resource(Json resource) {
        return new Resource(
                resource.get("number").small(),
                resource.get("grain").whole(),
                resource.get("tracked").flag(),
                resource.get("price").whole());
    }

    private static <T> List<T> each(Json list, Function<Json, T> reader) {
        return list.list().stream().map(reader).toList();
    }

    private static int[][] sets(Json list) {
        return each(list, CertificateJson::numbers).toArray(int[][]::new);
    }

    private static long[] wholes(Json list) {
        return list.list().stream().mapToLong(Json::whole).toArray();
    }

    static void write(PricingCertificate certificate, JsonGenerator json) throws IOException {
        PricingJson writer = new PricingJson(json);
        json.writeStringField("kind", "pricing");
        json.writeNumberField("scale", certificate.scale());
        writer.writeSets("groups", certificate.groups());
        writer.writeEach("tree", certificate.tree(), writer::writeNode);
    }

    private void writeNode(Node node) throws IOException {
        Split split = node.split();
        if (split != null) {
            json.writeObjectFieldStart("split");
            json.writeNumberField("group", split.group());
            writeSet("stops", split.stops());
            json.writeNumberField("most", split.most());
            json.writeEndObject();
        }
        writeEach("steps", node.steps(), this::writeStep);
    }

    private void writeStep(Step step) throws IOException {
        Prices prices = step.prices();
        json.writeStringField("use", EnumNames.of(step.use()));
        json.writeFieldName("multipliers");
        json.writeArray(prices.multipliers(), 0, prices.multipliers().length);
        json.writeFieldName("decisions");
        json.writeArray(prices.decisions(), 0, prices.decisions().length);
        writeEach("capacityCuts", prices.capacityCuts(), cut -> {
            writeSet("stops", cut.stops());
            json.writeNumberField("resource", cut.resource());
            json.writeNumberField("unit", cut.unit());
            json.writeNumberField("limit", cut.limit());
            json.writeNumberField("price", cut.price());
        });
        writeEach("subsetRows", prices.subsetRows(), row -> {
            writeSet("stops", row.stops());
            writeSet("memory", row.memory());
            json.writeNumberField("price", row.price());
        });
        if (!step.graphs().isEmpty()) {
            writeSets("ngSets", step.ngSets());
            writeEach("graphs", step.graphs(), this::writeGraph);
        }
    }

    private void writeGraph(Graph graph) throws IOException {
        json.writeNumberField("least", graph.least());
        json.writeNumberField("grain", graph.grain());
        json.writeNumberField("middle", graph.middle());
        json.writeBooleanField("shipments", graph.shipments());
        writeEach("resources", graph.resources(), resource -> {
            json.writeNumberField("number", resource.number());
            json.writeNumberField("grain", resource.grain());
            json.writeBooleanField("tracked", resource.tracked());
            json.writeNumberField("price", resource.price());
        });
    }

    private <T> void writeEach(String key, List<T> values, Members<T> members) throws IOException {
        json.writeArrayFieldStart(key);
        for (T value : values) {
            json.writeStartObject();
            members.write(value);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeSets(String key, int[][] sets) throws IOException {
        json.writeArrayFieldStart(key);
        for (int[] set : sets) {
            json.writeArray(set, 0, set.length);
        }
        json.writeEndArray();
    }

    private void writeSet(String key, int[] set) throws IOException {
        json.writeFieldName(key);
        json.writeArray(set, 0, set.length);
    }
}
