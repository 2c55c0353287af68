package dev.hybrid.server;

import static dev.hybrid.server.LocalServer.SQUARE;
import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.hybrid.request.SolveOptions;
import dev.hybrid.request.VerifyOptions;
import dev.hybrid.server.LocalServer.Answer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The API's description against the server itself. */
class OpenApiTest {
    @AutoClose
    private static final LocalServer SERVER = new LocalServer();

    private final JsonNode api = SERVER.get("/openapi.json").json();

    private JsonNode resolved(JsonNode node) {
        return node.has("$ref") ? api.at(node.get("$ref").asString().substring(1)) : node;
    }

    @Test
    void itListsExactlyTheRoutes() {
        List<String> described = new ArrayList<>();
        api.get("paths")
                .forEachEntry((path, methods) -> methods.forEachEntry((method, operation) ->
                        described.add(method.toUpperCase(Locale.ROOT) + " " + path + " " + operation.has("security"))));
        assertThat(SERVER.server.endpoints())
                .map(endpoint -> endpoint.method() + " " + endpoint.path() + " " + endpoint.open())
                .containsExactlyInAnyOrderElementsOf(described);
    }

    @Test
    void itListsExactlyTheKeys() {
        Map.of("/solve", QueryFlags.SOLVE, "/jobs", QueryFlags.SOLVE, "/verify", QueryFlags.VERIFY)
                .forEach((path, keys) -> assertThat(api.get("paths")
                                .get(path)
                                .at("/post/parameters")
                                .values())
                        .map(parameter -> resolved(parameter).get("name").asString())
                        .containsExactlyInAnyOrderElementsOf(keys));
        assertThat(new CommandLine(new SolveOptions())
                        .getCommandSpec()
                        .optionsMap()
                        .keySet())
                .containsAll(QueryFlags.SOLVE.stream().map(key -> "--" + key).toList());
        assertThat(new CommandLine(new VerifyOptions())
                        .getCommandSpec()
                        .optionsMap()
                        .keySet())
                .containsAll(QueryFlags.VERIFY.stream().map(key -> "--" + key).toList());
    }

    @Test
    void realAnswersMeetItsSchemas() throws InterruptedException {
        Answer solved = SERVER.post("/solve", SQUARE);
        check("/solve", solved);
        check("/solve", SERVER.post("/solve?capacity=1", "id,x,y,demand\nD,0,0,0\nA,1,1,2\n"));
        check("/solve", SERVER.post("/solve?vehicles=0", SQUARE));
        check("/verify", SERVER.form("/verify", "stops", SQUARE, "plan", solved.text()));
        check("/inspect", SERVER.post("/inspect", SQUARE));
        check("/inspect", SERVER.post("/inspect", SQUARE + "E,east,0\n"));
        check("/", SERVER.post("/", "{}"));
        check("/", SERVER.post("/", """
                {"vehicles": [{"id": 1, "start": [4, 45]}], "jobs": [{"id": 1, "location": [4.1, 45]}]}"""));
        check("/optimization", SERVER.post("/optimization", """
                {"vehicles": [{"id": 1, "start": [4, 45], "steps": [{"type": "pickup", "id": 1}]}],
                 "options": {"c": true},
                 "shipments": [{"pickup": {"id": 1, "location": [4.1, 45]},
                                "delivery": {"id": 1, "location": [4, 45]}}]}"""));
        Answer submitted = SERVER.post("/jobs", SQUARE);
        check("/jobs", submitted);
        String job = submitted.header("Location");
        check("/jobs/{id}", SERVER.get(job));
        SERVER.awaitEnd(job);
        check("/jobs/{id}", SERVER.delete(job));
        check("/jobs/{id}", SERVER.get("/jobs/none"));
        for (String path : List.of("/health", "/status", "/openapi.json")) {
            check(path, SERVER.get(path));
        }
    }

    private void check(String path, Answer answer) {
        String method = answer.response().request().method().toLowerCase(Locale.ROOT);
        JsonNode response =
                resolved(api.get("paths").get(path).get(method).get("responses").required("" + answer.status()));
        ObjectNode schema = (ObjectNode)
                response.requiredAt("/content/application~1json/schema").deepCopy();
        schema.set("components", api.get("components"));
        assertThat(SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                        .getSchema(schema.toString())
                        .validate(answer.text(), InputFormat.JSON))
                .as(answer.text())
                .isEmpty();
    }
}
