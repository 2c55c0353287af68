package dev.hybrid.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.hybrid.io.text.Json;
import dev.hybrid.io.text.Tokens;
import dev.hybrid.model.ProblemData;
import dev.hybrid.result.Certificate;
import dev.hybrid.result.PathTree;
import dev.hybrid.result.PricingCertificate;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Certificates in the format of docs/certificates.md. */
final class CertificateJson {
    private static final int FORMAT = 1;

    private CertificateJson() {}

    /** Writes an object, which is empty if there is no certificate. The kinds that no engine gives are only read. */
    static void write(@Nullable Certificate certificate, JsonGenerator json) throws IOException {
        json.writeStartObject();
        if (certificate != null) {
            json.writeNumberField("format", FORMAT);
            if (certificate instanceof PricingCertificate pricing) {
                PricingJson.write(pricing, json);
            } else if (certificate instanceof Certificate.Serving serving) {
                ServingJson.write(serving, json);
            } else if (certificate instanceof Certificate.Paths paths) {
                writePaths(paths, json);
            } else if (certificate instanceof PathTree tree) {
                writePathTree(tree, json);
            } else if (certificate instanceof Certificate.Trees trees) {
                TreesJson.write(trees, json);
            } else if (certificate instanceof Certificate.Windows windows) {
                writeWindows(windows, json);
            } else {
                json.writeStringField(
                        "kind", certificate.getClass().getSimpleName().toLowerCase(Locale.ROOT));
            }
        }
        json.writeEndObject();
    }

    static @Nullable Certificate read(Json json) {
        if (json.keys().isEmpty()) {
            return null;
        }
        ResultJson.requireFormat(json, FORMAT, "certificate");
        Json kind = json.get("kind");
        return switch (kind.text()) {
            case "forest" -> new Certificate.Forest();
            case "subsets" -> new Certificate.Subsets();
            case "trees" -> TreesJson.read(json);
            case "reach" -> new Certificate.Reach();
            case "exhaustive" -> new Certificate.Exhaustive();
            case "alone" -> new Certificate.Alone();
            case "fleet" -> readFleet(json);
            case "pricing" -> PricingJson.read(json);
            case "path-tree" -> readPathTree(json);
            case "serving" -> ServingJson.read(json);
            case "cuts" -> CutsJson.read(json);
            case "routes" ->
                new Certificate.Routes(
                        json.get("scale").whole(),
                        json.get("limits").flag(),
                        round(json),
                        json.get("tree").list().stream()
                                .map(node -> new Certificate.Node(
                                        multipliers(node),
                                        node.get("first").small(),
                                        node.get("second").small()))
                                .toList());
            case "windows" ->
                new Certificate.Windows(
                        json.get("sweeps").list().stream()
                                .map(CertificateJson::sweep)
                                .toList(),
                        json.get("grain").whole(),
                        json.get("scale").whole(),
                        rounds(json.get("rounds")),
                        json.get("closing").flag());
            case "paths" ->
                new Certificate.Paths(
                        numbers(json.get("steps")),
                        json.get("scale").whole(),
                        rounds(json.get("rounds")),
                        json.get("closing").flag());
            default ->
                throw kind.error(
                        "the certificate's kind " + Tokens.quote(kind.text()) + " is unknown. Upgrade hybrid.");
        };
    }

    private static Certificate readFleet(Json json) {
        return new Certificate.MixedFleet(
                json.get("scale").whole(),
                json.get("ngSets").list().stream().map(CertificateJson::numbers).toArray(int[][]::new),
                json.get("tree").list().stream()
                        .map(node -> new Certificate.Usage(
                                multipliers(node),
                                node.get("vehicle").small(),
                                node.get("most").small()))
                        .toList(),
                json.get("closing").flag());
    }

    private static void writePaths(Certificate.Paths paths, JsonGenerator json) throws IOException {
        json.writeStringField("kind", "paths");
        json.writeFieldName("steps");
        json.writeArray(paths.steps(), 0, paths.steps().length);
        json.writeNumberField("scale", paths.scale());
        json.writeBooleanField("closing", paths.closing());
        writeRounds(paths.rounds(), json);
    }

    private static void writePathTree(PathTree tree, JsonGenerator json) throws IOException {
        json.writeStringField("kind", "path-tree");
        json.writeFieldName("steps");
        json.writeArray(tree.steps(), 0, tree.steps().length);
        json.writeNumberField("scale", tree.scale());
        json.writeArrayFieldStart("tree");
        for (PathTree.Node node : tree.tree()) {
            json.writeStartObject();
            json.writeNumberField("customer", node.customer());
            json.writeNumberField("level", node.level());
            json.writeBooleanField("closing", node.closing());
            writeRounds(node.rounds(), json);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static Certificate readPathTree(Json json) {
        return new PathTree(
                numbers(json.get("steps")),
                json.get("scale").whole(),
                json.get("tree").list().stream()
                        .map(node -> new PathTree.Node(
                                rounds(node.get("rounds")),
                                node.get("closing").flag(),
                                node.get("customer").small(),
                                node.get("level").small()))
                        .toList());
    }

    private static void writeWindows(Certificate.Windows windows, JsonGenerator json) throws IOException {
        json.writeStringField("kind", "windows");
        json.writeArrayFieldStart("sweeps");
        for (Certificate.Sweep sweep : windows.sweeps()) {
            json.writeStartObject();
            json.writeFieldName("customers");
            json.writeArray(sweep.customers(), 0, sweep.customers().length);
            json.writeBooleanField("backward", sweep.backward());
            json.writeNumberField("leaveFrom", sweep.leaveFrom());
            if (sweep.endBy() != ProblemData.UNLIMITED) {
                json.writeNumberField("endBy", sweep.endBy());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeNumberField("grain", windows.grain());
        json.writeNumberField("scale", windows.scale());
        json.writeBooleanField("closing", windows.closing());
        writeRounds(windows.rounds(), json);
    }

    private static Certificate.Sweep sweep(Json sweep) {
        return new Certificate.Sweep(
                numbers(sweep.get("customers")),
                sweep.get("backward").flag(),
                sweep.get("leaveFrom").whole(),
                sweep.get("endBy").isNull()
                        ? ProblemData.UNLIMITED
                        : sweep.get("endBy").whole());
    }

    private static void writeRounds(List<Certificate.Round> rounds, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("rounds");
        for (Certificate.Round round : rounds) {
            json.writeStartObject();
            json.writeFieldName("multipliers");
            json.writeArray(round.multipliers(), 0, round.multipliers().length);
            json.writeArrayFieldStart("cycles");
            for (int[] cycle : round.cycles()) {
                json.writeArray(cycle, 0, cycle.length);
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static List<Certificate.Round> rounds(Json rounds) {
        return rounds.list().stream().map(CertificateJson::round).toList();
    }

    private static Certificate.Round round(Json round) {
        return new Certificate.Round(
                multipliers(round),
                round.get("cycles").list().stream()
                        .map(CertificateJson::numbers)
                        .toList());
    }

    private static long[] multipliers(Json owner) {
        return owner.get("multipliers").list().stream().mapToLong(Json::whole).toArray();
    }

    static int[] numbers(Json list) {
        return list.list().stream().mapToInt(Json::small).toArray();
    }
}
