package dev.hybrid.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.hybrid.io.text.Json;
import dev.hybrid.problem.EnumNames;
import dev.hybrid.result.Certificate;
import java.io.IOException;
import java.util.List;

/** The certificate of branch, cut and price. */
final class CutsJson {
    private CutsJson() {}

    static Certificate.Cuts read(Json json) {
        return new Certificate.Cuts(
                json.get("scale").whole(),
                json.get("tree").list().stream()
                        .map(node -> new Certificate.Branch(
                                node.get("steps").list().stream()
                                        .map(CutsJson::step)
                                        .toList(),
                                CertificateJson.numbers(node.get("stops")),
                                node.get("most").small()))
                        .toList());
    }

    private static Certificate.Step step(Json step) {
        Json labels = step.get("labels");
        return new Certificate.Step(
                step.get("use").label(Certificate.Use.class),
                new Certificate.Prices(
                        wholes(step.get("multipliers")),
                        wholes(step.get("decisions")),
                        cuts(step.get("capacityCuts")),
                        cuts(step.get("subsetRows"))),
                labels.isNull()
                        ? null
                        : new Certificate.Labels(
                                labels.get("least").whole(),
                                labels.get("grain").whole(),
                                labels.get("loads").flag(),
                                labels.get("middle").whole(),
                                labels.get("ngSets").list().stream()
                                        .map(CertificateJson::numbers)
                                        .toArray(int[][]::new)));
    }

    private static List<Certificate.Cut> cuts(Json cuts) {
        return cuts.list().stream()
                .map(cut -> new Certificate.Cut(
                        CertificateJson.numbers(cut.get("stops")),
                        CertificateJson.numbers(cut.get("memory")),
                        cut.get("price").whole()))
                .toList();
    }

    private static long[] wholes(Json list) {
        return list.list().stream().mapToLong(Json::whole).toArray();
    }

    static void write(Certificate.Cuts cuts, JsonGenerator json) throws IOException {
        json.writeStringField("kind", "cuts");
        json.writeNumberField("scale", cuts.scale());
        json.writeArrayFieldStart("tree");
        for (Certificate.Branch node : cuts.tree()) {
            json.writeStartObject();
            write("stops", node.stops(), json);
            json.writeNumberField("most", node.most());
            json.writeArrayFieldStart("steps");
            for (Certificate.Step step : node.steps()) {
                write(step, json);
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void write(Certificate.Step step, JsonGenerator json) throws IOException {
        Certificate.Prices prices = step.prices();
        json.writeStartObject();
        json.writeStringField("use", EnumNames.of(step.use()));
        json.writeFieldName("multipliers");
        json.writeArray(prices.multipliers(), 0, prices.multipliers().length);
        json.writeFieldName("decisions");
        json.writeArray(prices.decisions(), 0, prices.decisions().length);
        write("capacityCuts", prices.capacityCuts(), json);
        write("subsetRows", prices.subsetRows(), json);
        Certificate.Labels labels = step.labels();
        if (labels != null) {
            json.writeObjectFieldStart("labels");
            json.writeNumberField("least", labels.least());
            json.writeNumberField("grain", labels.grain());
            json.writeBooleanField("loads", labels.loads());
            json.writeNumberField("middle", labels.middle());
            json.writeArrayFieldStart("ngSets");
            for (int[] set : labels.ngSets()) {
                json.writeArray(set, 0, set.length);
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private static void write(String key, List<Certificate.Cut> cuts, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart(key);
        for (Certificate.Cut cut : cuts) {
            json.writeStartObject();
            write("stops", cut.stops(), json);
            if (cut.memory().length > 0) {
                write("memory", cut.memory(), json);
            }
            json.writeNumberField("price", cut.price());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void write(String key, int[] numbers, JsonGenerator json) throws IOException {
        json.writeFieldName(key);
        json.writeArray(numbers, 0, numbers.length);
    }
}
