package dev.hybrid.io.text;

import dev.hybrid.problem.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** A CSV file as spreadsheets save it. Rows are parsed as they are read, so a large file is never held twice. */
public final class CsvTable {
    /** The separators that are tried; the earlier one wins a tie. */
    private static final String SEPARATORS = ",;\t|";
    /** A title and notes may take up this many rows above the header. */
    private static final int HEADER_WITHIN_ROWS = 30;

    private static final int HEADER_WITHIN_CHARACTERS = 1 << 18;
    private static final Pattern DECLARATION =
            Pattern.compile("(?i)\\s*+\"?sep=([^\\r\\n\"])\"?[,;\\t ]*+(?=[\\r\\n])");

    /** A row that is not empty. Its cells are trimmed, and empty ones at its end are dropped. */
    public record Row(int line, List<String> cells) {
        public String cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }
    }

    /** The row that names the columns. */
    public record Header(CsvTable table, Row row) {
        public void forEachBelow(Consumer<Row> action) {
            table.forEach(other -> {
                if (other.line() > row.line() && !other.cells().equals(row.cells())) {
                    action.accept(other);
                }
            });
        }

        /**
         * The same file without these columns, and with the cells rewritten below the header. Rows keep their lines.
         */
        public TextFile without(Set<Integer> columns, BiFunction<Integer, String, String> rewrite) {
            TextFile file = table.file;
            Matcher declared = DECLARATION.matcher(file.text());
            StringBuilder text = new StringBuilder(declared.lookingAt() ? "sep=" + table.separator : "");
            int[] line = {1};
            table.forEach(other -> {
                text.append("\n".repeat(Math.max(0, other.line() - line[0])));
                String cells = IntStream.range(0, other.cells().size())
                        .filter(column -> other.line() < row.line() || !columns.contains(column))
                        .mapToObj(column -> other.line() > row.line()
                                ? rewrite.apply(column, other.cell(column))
                                : other.cell(column))
                        .map(cell -> '"' + cell.replace("\"", "\"\"") + '"')
                        .collect(Collectors.joining(String.valueOf(table.separator)));
                text.append(cells).append('\n');
                line[0] = other.line() + Math.max(1, (int) cells.lines().count());
            });
            return new TextFile(file.name(), text.toString(), file.warnings(), file.origin(), List.of());
        }
    }

    public final TextFile file;
    public final char separator;

    private CsvTable(TextFile file, char separator) {
        this.file = file;
        this.separator = separator;
    }

    /** The separator and the early row that score best together, or null if no row scores above 0. */
    public static @Nullable Header find(TextFile file, ToIntFunction<Row> score) {
        Matcher declared = DECLARATION.matcher(file.text());
        String separators = declared.lookingAt() ? declared.group(1) : SEPARATORS;
        Header best = null;
        int highest = 0;
        for (int at = 0; at < separators.length(); at++) {
            CsvTable table = new CsvTable(file, separators.charAt(at));
            for (Row row : table.firstRows()) {
                int points = score.applyAsInt(row);
                best = points > highest ? new Header(table, row) : best;
                highest = Math.max(highest, points);
            }
        }
        return best;
    }

    public void forEach(Consumer<Row> action) {
        scan(file.text(), row -> {
            action.accept(row);
            return true;
        });
    }

    /** As far as they can be read with this separator, which may be the wrong one. */
    public List<Row> firstRows() {
        List<Row> rows = new ArrayList<>();
        try {
            scan(
                    file.text().substring(0, Math.min(file.text().length(), HEADER_WITHIN_CHARACTERS)),
                    row -> rows.add(row) && rows.size() < HEADER_WITHIN_ROWS);
            return rows;
        } catch (InputException e) {
            return rows;
        }
    }

    private void scan(String text, Predicate<Row> goesOn) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .get();
        Matcher declared = DECLARATION.matcher(text);
        int line = 1;
        try (CSVParser parser = CSVParser.parse(declared.lookingAt() ? text.substring(declared.end()) : text, format)) {
            for (CSVRecord parsed : parser) {
                List<String> cells = cells(parsed);
                boolean comment = cells.size() == 1 && cells.get(0).startsWith("# ");
                if (!cells.isEmpty() && !comment && !goesOn.test(new Row(line, cells))) {
                    return;
                }
                line = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw file.error(
                    line,
                    "a quotation mark is not closed, or text follows it. Put"
                            + " quotes around the whole cell, and double those inside it.");
        }
    }

    private static List<String> cells(CSVRecord parsed) {
        List<String> cells = new ArrayList<>(parsed.size());
        for (String cell : parsed) {
            cells.add(trimmed(cell));
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    private static String trimmed(String cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && Tokens.isSeparator(cell.charAt(from))) {
            from++;
        }
        while (from < to && Tokens.isSeparator(cell.charAt(to - 1))) {
            to--;
        }
        // Excel's way to keep leading zeros.
        boolean wrapped = to - from > 2 && cell.startsWith("=\"", from) && cell.indexOf('"', from + 2) == to - 1;
        return wrapped ? cell.substring(from + 2, to - 1) : cell.substring(from, to);
    }
}
