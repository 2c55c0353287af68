package dev.hybrid.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import picocli.CommandLine;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Lists the flags, HTTP routes and JSON keys that a script can rely on, one a line. Run it to record a release. */
final class PublicInterfaces {
    /** Small problems whose results have every optional key between them. */
    private static final List<String> SOLVES = List.of(
            "instances/robot.json",
            "instances/deliveries.csv --delay-budget 15 --delay-factor 0.5 --exact none",
            "instances/repairs.csv --fleet instances/repairs-fleet.csv --objective cost --exact none");

    /** The keys under these are the user's, or belong to one kind of certificate. */
    private static final Set<String> OPAQUE = Set.of("notes", "certificate");

    private final SortedSet<String> lines = new TreeSet<>();

    private PublicInterfaces() {}

    public static void main(String[] arguments) throws IOException {
        lines(Files.createTempDirectory("hybrid")).forEach(System.out::println);
    }

    static SortedSet<String> lines(Path scratch) throws IOException {
        PublicInterfaces all = new PublicInterfaces();
        all.addFlags();
        all.addRoutes();
        all.addOutputs(scratch);
        JsonNode schema = parse(Files.readString(Path.of("docs/problem.schema.json")));
        all.addSchema("json problem ", schema, schema);
        return all.lines;
    }

    private static JsonNode parse(String text) {
        return JsonMapper.shared().readTree(text);
    }

    private void addFlags() {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        CommandLine root =
                Main.commandLine(new Terminal(InputStream.nullInputStream(), nowhere, nowhere, false, 0), "");
        root.getSubcommands()
                .forEach((name, command) -> command.getCommandSpec()
                        .optionsMap()
                        .keySet()
                        .forEach(flag -> lines.add("flag " + name + " " + flag)));
    }

    /** From the API's description, which {@code OpenApiTest} holds against the server. */
    private void addRoutes() throws IOException {
        JsonNode api;
        try (InputStream in = Main.class.getResourceAsStream("/dev/hybrid/server/openapi.json")) {
            api = JsonMapper.shared().readTree(in);
        }
        api.get("paths")
                .forEachEntry((path, methods) -> methods.forEachEntry((method, operation) -> {
                    String route = "http " + method.toUpperCase(Locale.ROOT) + " " + path;
                    lines.add(route);
                    for (JsonNode parameter : operation.path("parameters")) {
                        lines.add(route + " takes "
                                + resolved(parameter, api).get("name").asString());
                    }
                    addContent(route + " body", operation.path("requestBody"), api);
                    operation
                            .get("responses")
                            .forEachEntry((code, answer) -> addContent(route + " " + code, answer, api));
                }));
    }

    private void addContent(String prefix, JsonNode message, JsonNode api) {
        for (JsonNode content : resolved(message, api).path("content")) {
            lines.add(prefix);
            addSchema(prefix + " ", content.path("schema"), api);
        }
    }

    private static JsonNode resolved(JsonNode node, JsonNode document) {
        return node.has("$ref") ? document.at(node.get("$ref").asString().substring(1)) : node;
    }

    private void addSchema(String prefix, JsonNode reference, JsonNode document) {
        JsonNode schema = resolved(reference, document);
        schema.path("properties").forEachEntry((key, member) -> {
            lines.add(prefix + "." + key);
            addSchema(prefix + "." + key, member, document);
        });
        if (schema.has("items")) {
            addSchema(prefix + "[]", schema.get("items"), document);
        }
        for (String choice : List.of("oneOf", "anyOf", "allOf")) {
            schema.path(choice).forEach(option -> addSchema(prefix, option, document));
        }
    }

    private void addOutputs(Path scratch) throws IOException {
        for (String arguments : SOLVES) {
            String result = run("solve " + arguments + " --iterations 200 --budget 100 --json");
            addKeys("json result ", parse(result));
            addKeys(
                    "json verdict ",
                    parse(Run.withInput(result, "verify", arguments.split(" ", 2)[0], "-", "--json")
                            .out()));
        }
        addKeys("json verdict ", parse(run("verify instances/uniform-5-s1.tsp --claim 429 --json --budget 100")));
        for (String request : List.of("shifts-18", "priorities-14", "places-20")) {
            String file = "src/test/resources/released-4d47b8c/instances/vroom-" + request + ".json";
            addKeys("json vroom ", parse(run("solve " + file + " --iterations 50 --exact none --budget 100")));
        }
        Run.of(
                "bench",
                "instances/uniform-5-s1.tsp",
                "--engines=search",
                "--iterations=5",
                "--runs=1",
                "--out",
                scratch);
        addKeys("json run ", parse(Files.readString(scratch.resolve("runs.jsonl"))));
    }

    private static String run(String line) {
        return Run.of((Object[]) line.split(" ")).out();
    }

    private void addKeys(String prefix, JsonNode value) {
        value.forEachEntry((key, member) -> {
            lines.add(prefix + "." + key);
            if (!OPAQUE.contains(key)) {
                addKeys(prefix + "." + key, member);
            }
        });
        if (value.isArray()) {
            value.forEach(element -> addKeys(prefix + "[]", element));
        }
    }
}
