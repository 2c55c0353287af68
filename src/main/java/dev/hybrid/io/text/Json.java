package dev.hybrid.io.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.hybrid.problem.EnumNames;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Problem;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** A JSON value that knows its place in the file, so that a wrong type becomes a message with a line. */
public final class Json {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build();

    /** Under these keys, a list in a list is a row of numbers, and is kept as an array. */
    private static final Set<String> MATRICES = Set.of(
            "\"matrix\"",
            "\"delays\"",
            "\"durations\"",
            "\"distances\"",
            "\"times\"",
            "\"weights\"",
            "\"costs\"",
            "the matrix");

    /** How the members of "profiles" are called, each of which is such a matrix. */
    private static final String PROFILE = "the profile ";

    private static final Pattern START = Pattern.compile("\\s*+(\\{|\\[\\s*+[\\[\\]{\"\\d])");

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

    public static JsonGenerator writer(Writer out) throws IOException {
        return FACTORY.createGenerator(out);
    }

    /** A bracket may also open a title, so it counts only before what can be a value. */
    public static boolean startsIn(TextFile file) {
        return START.matcher(file.text()).lookingAt();
    }

    public static Json parse(TextFile file) {
        return parse(file, false);
    }

    /** The same, but the file may itself be a list of rows, and have Python's NaN and Infinity in them. */
    public static Json parseMatrix(TextFile file) {
        return parse(file, true);
    }

    private static Json parse(TextFile file, boolean matrix) {
        try (JsonParser parser = FACTORY.createParser(file.text())) {
            parser.configure(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS.mappedFeature(), matrix);
            if (parser.nextToken() == null) {
                throw file.error("it is empty. Give a JSON value.");
            }
            Json root = read(file, parser, matrix ? "the matrix" : "the file");
            if (parser.nextToken() != null) {
                throw file.error(parser.currentLocation().getLineNr(), "more follows the JSON value. Keep just one.");
            }
            return root;
        } catch (JsonProcessingException e) {
            JsonLocation location = e.getLocation();
            String cause = e.getOriginalMessage().replaceAll("(?s)\\s*(: enable `|\\(start marker|\\(for |\\n).*", "");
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
                members.put(name, read(file, parser, (key.equals("\"profiles\"") ? PROFILE : "") + Tokens.quote(name)));
            }
            return new Json(file, line, key, new Members(members));
        }
        if (token == JsonToken.START_ARRAY) {
            List<Json> elements = new ArrayList<>();
            String inner = key.startsWith("an entry") ? key : "an entry of " + key;
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                boolean row = parser.currentToken() == JsonToken.START_ARRAY
                        && (MATRICES.contains(key) || key.startsWith(PROFILE));
                elements.add(row ? readRow(file, parser, inner) : read(file, parser, inner));
            }
            return new Json(file, line, key, new Elements(elements));
        }
        if (token.isNumeric()) {
            return new Json(file, line, key, parser.isNaN() ? null : parser.getDecimalValue());
        }
        if (token.isBoolean()) {
            return new Json(file, line, key, parser.getBooleanValue());
        }
        return new Json(file, line, key, token == JsonToken.VALUE_NULL ? null : parser.getText());
    }

    private static Json readRow(TextFile file, JsonParser parser, String key) throws IOException {
        int line = parser.currentTokenLocation().getLineNr();
        DoubleStream.Builder row = DoubleStream.builder();
        for (JsonToken token = parser.nextToken(); token != JsonToken.END_ARRAY; token = parser.nextToken()) {
            boolean none = token == JsonToken.VALUE_NULL
                    || (token.isNumeric() && parser.getTextCharacters()[parser.getTextOffset()] > '9');
            double time = none ? Double.POSITIVE_INFINITY : token.isNumeric() ? parser.getDoubleValue() : Double.NaN;
            if (!none && !Double.isFinite(time)) {
                throw file.error(
                        parser.currentTokenLocation().getLineNr(),
                        key + " is " + Tokens.quote(parser.getText())
                                + ". Give a number of 0 or more, or null where there is no road.");
            }
            row.add(time);
        }
        return new Json(file, line, key, row.build().toArray());
    }

    /** The numbers of one row of a matrix, in which null is infinite. */
    public double[] row() {
        return as(double[].class, "a list of numbers");
    }

    /** A square matrix of this size, in which null is infinite, and if it is {@code lenient} -1 as well. */
    public double[][] matrix(int size, boolean lenient) {
        located(() -> {
            Problem.requireWithinLimit(size, true);
            return size;
        });
        if (list().size() != size) {
            throw error(key + " has " + list().size() + " rows for " + size
                    + " stops. Give one row for each stop, in their order.");
        }
        double[][] rows = new double[size][];
        for (int at = 0; at < size; at++) {
            Json row = list().get(at);
            rows[at] = row.row();
            if (rows[at].length != size) {
                throw row.error("row " + (at + 1) + " of " + key + " has " + rows[at].length + " entries for " + size
                        + " stops. Give one for each stop.");
            }
            for (int to = 0; to < size; to++) {
                rows[at][to] = lenient && rows[at][to] == -1 ? Double.POSITIVE_INFINITY : rows[at][to];
                if (rows[at][to] < 0) {
                    throw row.error("an entry of " + key + " is \"" + SheetText.number(BigDecimal.valueOf(rows[at][to]))
                            + "\". Give a number of 0 or more, or null where there is no road.");
                }
            }
        }
        return rows;
    }

    /** A text, number or truth value as a spreadsheet's cell would hold it; empty for null. */
    public String cell() {
        return value == null
                ? ""
                : value instanceof BigDecimal || value instanceof Boolean
                        ? value.toString()
                        : as(String.class, "a number or a text");
    }

    /** Refuses a key that is not among these, since a misspelt one would be a constraint lost. */
    public void requireKeys(List<String> known) {
        for (String name : keys()) {
            if (!known.contains(name)) {
                throw get(name)
                        .error("the key " + Tokens.quote(name) + " is unknown. Use one of: " + String.join(", ", known)
                                + ".");
            }
        }
    }

    /** A member of this object; a missing one reads as null. */
    public Json get(String name) {
        Json member =
                value == null ? null : as(Members.class, "an object").byKey().get(name);
        return member == null ? new Json(file, line, "\"" + name + "\"", null) : member;
    }

    public Set<String> keys() {
        return value == null ? Set.of() : as(Members.class, "an object").byKey().keySet();
    }

    public boolean isNull() {
        return value == null;
    }

    public boolean isList() {
        return value instanceof Elements;
    }

    public boolean isObject() {
        return value instanceof Members;
    }

    public boolean isNumber() {
        return value instanceof BigDecimal;
    }

    /** The entries of this list; null reads as none. */
    public List<Json> list() {
        return value == null ? List.of() : as(Elements.class, "a list").list();
    }

    public String text() {
        return as(String.class, "a text");
    }

    /** A text, or a number as it was written. */
    public String id() {
        return value instanceof BigDecimal number ? number.toString() : as(String.class, "a stop's id");
    }

    public boolean flag() {
        return value != null && as(Boolean.class, "true or false");
    }

    public BigDecimal decimal() {
        return as(BigDecimal.class, "a number");
    }

    public @Nullable BigDecimal decimalOrNull() {
        return value == null ? null : decimal();
    }

    public double numberOr(double standard) {
        return value == null ? standard : decimal().doubleValue();
    }

    public long whole() {
        try {
            return decimal().longValueExact();
        } catch (ArithmeticException e) {
            throw error(key + " is " + decimal() + ". Give a whole number that fits in 64 bits.");
        }
    }

    /** A whole number; one past 32 bits becomes the nearest that is not, which no range admits. */
    public int small() {
        return (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, whole()));
    }

    public <E extends Enum<E>> E label(Class<E> type) {
        String label = text();
        return located(() -> EnumNames.parse(type, label));
    }

    /** Runs a step of the model that may refuse this value, and adds the line to its message. */
    public <T> T located(Supplier<T> step) {
        return file.located(line, step);
    }

    public int line() {
        return line;
    }

    /** The file and the line, as a message begins with them. */
    public String place() {
        return file.name() + " " + file.place(line);
    }

    public InputException error(String message) {
        return file.error(line, message);
    }

    private <T> T as(Class<T> type, String what) {
        if (!type.isInstance(value)) {
            throw error(key + (value == null ? " is missing" : " has the wrong type") + ". Give " + what + ".");
        }
        return type.cast(value);
    }
}
