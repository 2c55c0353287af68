package dev.hybrid.io.matrix;

import dev.hybrid.io.text.CsvTable;
import dev.hybrid.io.text.IdIndex;
import dev.hybrid.io.text.NumberParser;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.io.text.TimeWords;
import dev.hybrid.io.text.Tokens;
import dev.hybrid.problem.ProblemBuilder;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A matrix as a CSV with a row for each leg: where from, where to, and the time or the distance or both. */
final class LegList {
    private static final Pattern FROM = Pattern.compile("(?i)(from|origin|source|start|input)\\W?_?(id|name|stop)?");
    private static final Pattern TO = Pattern.compile("(?i)(to|destination|dest|target|end)\\W?_?(id|name|stop)?");
    private static final Pattern TIME = Pattern.compile("(?i).{0,20}(time|duration|minutes|seconds|cost).{0,20}");

    private static final Pattern DISTANCE = Pattern.compile(
            "(?i)(?!.*(time|duration|cost|/)).{0,20}(dist|length|kilomet|met(re|er)s|miles).{0,20}|km|mi");
    private static final Pattern TIME_OF_DAY =
            Pattern.compile("(?i).{0,20}(depart|hour.of|time.?of.?day|period|peak|rush|slot).{0,20}|hour");

    /** Of several columns that could be the time, the first kind counts. */
    private static final List<Pattern> PLAINEST = List.of(
            Pattern.compile("(?i)(time|duration)(\\h?[(\\[].*)?"),
            Pattern.compile("(?i).*(duration|(travel|driv\\w{1,3}).?time|minutes|seconds).*"),
            Pattern.compile("(?i).*time.*"),
            TIME);

    private LegList() {}

    /** The unit that the heading of the times names, or null. */
    static @Nullable MatrixUnit unit(CsvTable.Row header) {
        String[] words = header.cell(timeColumn(header))
                .replaceAll("(?<=[a-z])(?=[A-Z])", " ")
                .toLowerCase(Locale.ROOT)
                .split("\\P{L}+", -1);
        return Stream.of(words)
                .map(TimeWords::symbol)
                .filter(word -> word.matches("h|min|s"))
                .findFirst()
                .map(word -> MatrixUnit.valueOf(word.toUpperCase(Locale.ROOT)))
                .orElse(null);
    }

    private static int timeColumn(CsvTable.Row header) {
        return PLAINEST.stream()
                .mapToInt(heading -> column(header, heading))
                .filter(column -> column >= 0)
                .findFirst()
                .orElseThrow();
    }

    static boolean hasHeader(CsvTable.Row row) {
        return row.cells().size() < 20 && Stream.of(FROM, TO, TIME).allMatch(heading -> column(row, heading) >= 0);
    }

    /** The column of the distances, or -1. */
    static int distanceColumn(CsvTable.Row row) {
        return row.cells().size() < 20 && column(row, FROM) >= 0 && column(row, TO) >= 0 ? column(row, DISTANCE) : -1;
    }

    /** A sheet of stops may have windows under "from" and "to", but it begins with something else. */
    static boolean beginsWithLeg(CsvTable.Row row) {
        return hasHeader(row) && column(row, FROM) == 0;
    }

    /** How many rows lead from one of these stops to another. */
    static int count(CsvTable.Header header, List<String> ids) {
        IdIndex stops = new IdIndex(ids);
        int fromColumn = column(header.row(), FROM);
        int toColumn = column(header.row(), TO);
        int[] count = {0};
        header.forEachBelow(row -> {
            int from = stops.find(row.cell(fromColumn));
            int to = stops.find(row.cell(toColumn));
            count[0] += from >= 0 && to >= 0 && from != to ? 1 : 0;
        });
        return count[0];
    }

    static double[][] times(CsvTable.Header header, ProblemBuilder builder) {
        int[] columns = {
            column(header.row(), FROM), column(header.row(), TO), timeColumn(header.row()), distanceColumn(header.row())
        };
        double[][] rows = read(header, columns[2], "time", builder.ids());
        if (header.row().cells().stream().filter(TIME.asMatchPredicate()).count() > 1) {
            builder.warn("The travel times are those of the column "
                    + Tokens.quote(header.row().cell(columns[2])) + ". If another should count, remove this one.");
        }
        IntStream.range(0, header.row().cells().size())
                .filter(column -> IntStream.of(columns).noneMatch(used -> used == column))
                .mapToObj(header.row()::cell)
                .filter(heading -> !heading.isEmpty())
                .forEach(builder::unused);
        return rows;
    }

    /** The entries of one column. Legs of other places are left out. */
    static double[][] read(CsvTable.Header header, int entries, String what, List<String> ids) {
        TextFile file = header.table().file;
        int[] columns = {column(header.row(), FROM), column(header.row(), TO), entries};
        IdIndex stops = new IdIndex(ids);
        NumberParser numerals = new NumberParser(
                header.table().separator, action -> header.forEachBelow(row -> action.accept(row.cell(columns[2]))));
        double[][] rows = MatrixReply.unfilled(ids.size());
        header.forEachBelow(row -> {
            int from = stops.find(row.cell(columns[0]));
            int to = stops.find(row.cell(columns[1]));
            if (from >= 0 && to >= 0 && from != to) {
                double time = file.located(row.line(), () -> MatrixEntries.parse(row.cell(columns[2]), numerals));
                if (!Double.isNaN(rows[from][to]) && rows[from][to] != time) {
                    throw file.error(
                            row.line(),
                            "this leg has another " + what + " in an earlier row"
                                    + (column(header.row(), TIME_OF_DAY) < 0
                                            ? ""
                                            : ", and hybrid does not plan travel by time of day")
                                    + ". Keep one.");
                }
                rows[from][to] = time;
            }
        });
        return file.located(
                header.row().line(), () -> MatrixReply.requireFilled(rows, at -> Tokens.quote(ids.get(at))));
    }

    private static int column(CsvTable.Row row, Pattern heading) {
        return IntStream.range(0, row.cells().size())
                .filter(column -> heading.matcher(row.cell(column)).matches())
                .findFirst()
                .orElse(-1);
    }
}
