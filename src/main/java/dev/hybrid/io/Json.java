package dev.hybrid.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Labels;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A JSON value that knows its place in the file, so that a wrong type becomes a message with a line. */
final class Json {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build();

    private final TextFile file;
    private final int line;
    private final String key;
    private final @Nullable Object value;

    private record Members(Map<String, Json> byKey) {}

    private record Elements(List<Json> list) {}

    private Json(TextFile file, int line, String key, @Nullable Object value) {
        this.file = file;
        this.line = line;
        this.key = key;
        this.value = value;
    }

    static JsonGenerator writer(Writer out) throws IOException {
        return FACTORY.createGenerator(out);
    }

    static boolean startsIn(TextFile file) {
        String text = file.text().stripLeading();
        return text.startsWith("{") || text.startsWith("[");
    }

    static Json parse(TextFile file) {
        try (JsonParser parser = FACTORY.createParser(file.text())) {
            parser.nextToken();
            Json root = read(file, parser, "the file");
            if (parser.nextToken() != null) {
                throw file.error(parser.currentLocation().getLineNr(), "more follows the JSON value. Keep just one.");
            }
            return root;
        } catch (JsonProcessingException e) {
            JsonLocation location = e.getLocation();
            String cause = e.getOriginalMessage().replaceAll("(?s)\\s*(\\(start marker|\\(for |\\n).*", "");
            throw file.error(
                    location == null ? 1 : Math.max(1, location.getLineNr()),
                    "this is not valid JSON: " + cause + ". Check that the file is whole.");
        } catch (IOException | NumberFormatException e) {
            throw file.error("this is not valid JSON: " + e.getMessage() + ". Check that the file is whole.");
        }
    }

    private static Json read(TextFile file, JsonParser parser, String key) throws IOException {
        int line = parser.currentTokenLocation().getLineNr();
        JsonToken token = parser.currentToken();
        if (token == JsonToken.START_OBJECT) {
            Map<String, Json> members = new LinkedHashMap<>();
            for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                parser.nextToken();
                members.put(name, read(file, parser, Tokens.quote(name)));
            }
            return new Json(file, line, key, new Members(members));
        }
        if (token == JsonToken.START_ARRAY) {
            List<Json> elements = new ArrayList<>();
            String inner = key.startsWith("an entry") ? key : "an entry of " + key;
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                elements.add(read(file, parser, inner));
            }
            return new Json(file, line, key, new Elements(elements));
        }
        if (token.isNumeric()) {
            return new Json(file, line, key, parser.getDecimalValue());
        }
        if (token.isBoolean()) {
            return new Json(file, line, key, parser.getBooleanValue());
        }
        return new Json(file, line, key, token == JsonToken.VALUE_NULL ? null : parser.getText());
    }

    /** A member of this object; a missing one reads as null. */
    Json get(String name) {
        Json member =
                value == null ? null : as(Members.class, "an object").byKey().get(name);
        return member == null ? new Json(file, line, "\"" + name + "\"", null) : member;
    }

    Set<String> keys() {
        return value == null ? Set.of() : as(Members.class, "an object").byKey().keySet();
    }

    boolean isNull() {
        return value == null;
    }

    boolean isList() {
        return value instanceof Elements;
    }

    /** The entries of this list; null reads as none. */
    List<Json> list() {
        return value == null ? List.of() : as(Elements.class, "a list").list();
    }

    String text() {
        return as(String.class, "a text");
    }

    /** A text, or a number as it was written. */
    String id() {
        return value instanceof BigDecimal number ? number.toString() : as(String.class, "a stop's id");
    }

    boolean flag() {
        return value != null && as(Boolean.class, "true or false");
    }

    BigDecimal decimal() {
        return as(BigDecimal.class, "a number");
    }

    @Nullable
    BigDecimal decimalOrNull() {
        return value == null ? null : decimal();
    }

    double numberOr(double standard) {
        return value == null ? standard : decimal().doubleValue();
    }

    long whole() {
        try {
            return decimal().longValueExact();
        } catch (ArithmeticException e) {
            throw error(key + " is " + decimal() + ". Give a whole number that fits in 64 bits.");
        }
    }

    /** A whole number; one past 32 bits becomes the nearest that is not, which no range admits. */
    int small() {
        return (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, whole()));
    }

    <E extends Enum<E>> E label(Class<E> type) {
        String label = text();
        return located(() -> Labels.parse(type, label));
    }

    /** Runs a step of the model that may refuse this value, and adds the line to its message. */
    <T> T located(Supplier<T> step) {
        try {
            return step.get();
        } catch (InputException e) {
            throw error(String.valueOf(e.getMessage()));
        }
    }

    InputException error(String message) {
        return file.error(line, message);
    }

    private <T> T as(Class<T> type, String what) {
        if (!type.isInstance(value)) {
            throw error(key + (value == null ? " is missing" : " has the wrong type") + ". Give " + what + ".");
        }
        return type.cast(value);
    }
}
