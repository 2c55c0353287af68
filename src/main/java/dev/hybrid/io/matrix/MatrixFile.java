package dev.hybrid.io.matrix;

import dev.hybrid.io.text.CsvTable;
import dev.hybrid.io.text.IdIndex;
import dev.hybrid.io.text.Json;
import dev.hybrid.io.text.NumberParser;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.io.text.Tokens;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.MatrixDraft;
import dev.hybrid.problem.Measure;
import dev.hybrid.problem.NamedUnit;
import dev.hybrid.problem.ProblemBuilder;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A square matrix in a file of its own: a table, numbers between spaces, lists in JSON, or a service's reply. */
public final class MatrixFile {
    /** An array as NumPy prints it, which is no JSON. */
    private static final Pattern PRINTED = Pattern.compile("\\s*+(array\\(|\\[\\[[^,\\]]*+\\])");

    private static final Pattern LEADING_ZERO = Pattern.compile("[\\s\"]*+0");
    private static final int FIRST_ROWS = 5;

    private final TextFile file;
    private final ProblemBuilder builder;
    private final List<String> ids;

    /** The unit that a list of legs names in its header. */
    private @Nullable MatrixUnit headed;

    /** Gives the builder the distances that the file has beside its times, if any. */
    private Runnable distances = () -> {};

    /** A matrix with the unit that its file or a flag names, if any. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Times(double[][] rows, @Nullable NamedUnit unit, Runnable distances) {}

    private MatrixFile(TextFile file, ProblemBuilder builder) {
        this.file = file;
        this.builder = builder;
        ids = builder.ids();
    }

    /** Gives the builder its travel times, and the distances that stand beside them. */
    public static ProblemBuilder readTravel(TextFile file, ProblemBuilder builder, @Nullable MatrixUnit unit) {
        Times times = read(file, builder, unit);
        try {
            times.distances.run();
        } catch (InputException e) {
            builder.unused("distances").warn("The distances beside the travel times were not used. " + e.getMessage());
        }
        return builder.adoptMatrix(times.rows, times.unit, MatrixEntries.standIn(times.rows));
    }

    /** Gives the builder its distances, which are kilometres unless the file says otherwise. */
    public static ProblemBuilder readDistances(TextFile given, ProblemBuilder builder) {
        TextFile file = given.best(sheet -> MatrixSheets.likelihoodOfDistances(sheet, builder.ids()));
        file.warnings().forEach(builder::warn);
        new Tokens(file).requireWithinLimit(builder.ids().size(), true);
        MatrixSheets.withdraw(file, builder);
        MatrixFile matrix = new MatrixFile(file, builder);
        boolean printed = PRINTED.matcher(file.text()).lookingAt();
        Json json = !printed && Json.startsIn(file) ? Json.parseMatrix(file) : null;
        CsvTable.Header widest = printed || json != null
                ? null
                : CsvTable.find(file, row -> row.cells().size() - 1);
        if (json != null && isReply(json)) {
            matrix.adopt(new MatrixReply(json, builder).distances(), new ReplyDistances(json).unit());
        } else if (widest != null && LegList.distanceColumn(widest.row()) >= 0) {
            matrix.adoptLegs(widest);
        } else if (widest != null && LegList.hasHeader(widest.row())) {
            throw file.error(widest.row().line(), "no column has the distances. Head one with distance (km).");
        } else {
            // The corner of a labelled table, a title above it or the name of its sheet may have the unit.
            String corner =
                    widest == null ? "" : widest.table().firstRows().get(0).cell(0);
            String words = (new IdIndex(matrix.ids).find(corner) < 0 ? corner : "") + " " + file.title();
            matrix.adopt(
                    json != null ? json.matrix(matrix.ids.size(), true) : matrix.table(printed),
                    DistanceUnits.named(words));
        }
        return builder;
    }

    private void adoptLegs(CsvTable.Header header) {
        int column = LegList.distanceColumn(header.row());
        adopt(
                LegList.read(header, column, "distance", ids),
                DistanceUnits.named(header.row().cell(column)));
    }

    private void adopt(double @Nullable [][] lengths, @Nullable Measure named) {
        if (lengths == null) {
            return;
        }
        double standIn = MatrixEntries.standIn(lengths);
        for (double[] row : lengths) {
            Arrays.setAll(
                    row,
                    to -> row[to] == standIn || MatrixEntries.isNoRoad(row[to]) ? Double.POSITIVE_INFINITY : row[to]);
        }
        NamedUnit unit = new NamedUnit(named == null ? Measure.KILOMETRE : named, file.name());
        if (named == null) {
            DistanceUnits.check(lengths, unit, builder);
        }
        builder.matrices().distances(MatrixDraft.STANDARD, lengths, unit);
    }

    private static boolean isReply(Json json) {
        return json.isObject() || json.list().stream().anyMatch(Json::isObject);
    }

    private double[][] reply(Json json) {
        MatrixReply reply = new MatrixReply(json, builder);
        distances = () -> adopt(reply.distancesBesideTimes(), new ReplyDistances(json).unit());
        return reply.read();
    }

    /** Gives the builder the most by which each leg may run late. */
    public static ProblemBuilder readDelays(TextFile file, ProblemBuilder builder, @Nullable MatrixUnit unit) {
        Times times = read(file, builder, unit);
        return builder.adoptDelays(times.rows, times.unit);
    }

    /** The rows and columns in the order of the builder's stops. An infinite entry means that there is no road. */
    private static Times read(TextFile given, ProblemBuilder builder, @Nullable MatrixUnit flag) {
        TextFile file = given.best(sheet -> MatrixSheets.likelihoodOfTimes(sheet, builder.ids()));
        file.warnings().forEach(builder::warn);
        new Tokens(file).requireWithinLimit(builder.ids().size(), true);
        boolean printed = PRINTED.matcher(file.text()).lookingAt();
        Json json = !printed && Json.startsIn(file) ? Json.parseMatrix(file) : null;
        boolean reply = json != null && isReply(json);
        if (reply && flag != null && flag != MatrixUnit.S) {
            throw file.error("a service's reply is in seconds. Leave out --matrix-unit.");
        }
        MatrixFile matrix = new MatrixFile(file, builder);
        double[][] rows = json == null
                ? matrix.table(printed)
                : reply ? matrix.reply(json) : json.matrix(matrix.ids.size(), true);

        if (flag != null && matrix.headed != null && flag != matrix.headed) {
            throw file.error("its header says that the unit is " + matrix.headed
                    + ". Give that as --matrix-unit, or change the header.");
        }
        if (flag != null) {
            builder.minutes();
        }
        MatrixUnit unit = flag != null ? flag : reply ? MatrixUnit.S : matrix.headed;
        if (flag != null || (unit != null && unit != MatrixUnit.MIN)) {
            // Once converted, these numbers would no longer be known for what they are.
            for (double[] row : rows) {
                Arrays.setAll(row, to -> MatrixEntries.isNoRoad(row[to]) ? Double.POSITIVE_INFINITY : row[to]);
            }
        }
        return new Times(rows, unit == null ? null : new NamedUnit(unit.measure(), file.name()), matrix.distances);
    }

    /** The ids of a table that has them above its columns and, in the same order, before its rows; else none. */
    public static List<String> labels(TextFile file) {
        CsvTable.Header widest = CsvTable.find(file, row -> row.cells().size() - 1);
        if (widest == null) {
            return List.of();
        }
        List<CsvTable.Row> rows = widest.table().firstRows().stream()
                .filter(row -> row.cells().size() > 1)
                .toList();
        List<String> top = rows.get(0).cells();
        int corner = rows.size() > 1
                        && top.get(0).equals(rows.get(1).cell(0))
                        && rows.get(1).cells().size() > top.size()
                ? 0
                : 1;
        List<String> labels = top.subList(corner, top.size());
        boolean numeric = corner == 1 && top.get(0).matches("[\\d.,]+");
        return !numeric
                        && labels.size() > 1
                        && rows.size() > Math.min(labels.size(), 2)
                        && rows.size() <= labels.size() + 1
                        && IntStream.range(1, rows.size())
                                .allMatch(at -> rows.get(at).cell(0).equalsIgnoreCase(labels.get(at - 1)))
                ? labels
                : List.of();
    }

    /** The size of a square of bare numbers with zeros on its diagonal, as far as its first rows show; else 0. */
    public static int bareSize(TextFile file) {
        if (!LEADING_ZERO.matcher(file.text()).lookingAt()) {
            return 0;
        }
        CsvTable.Header widest = CsvTable.find(file, row -> row.cells().size() - 1);
        List<List<String>> rows = widest != null
                ? widest.table().firstRows().stream().map(CsvTable.Row::cells).toList()
                : file.text()
                        .lines()
                        .filter(line -> !line.isBlank())
                        .limit(FIRST_ROWS)
                        .map(line -> List.of(line.strip().split("\\s+", -1)))
                        .toList();
        int size = rows.size() < 2 ? 0 : rows.get(0).size();
        // The last of the first rows may be cut short.
        return rows.size() <= size
                        && IntStream.range(0, rows.size() - 1)
                                .allMatch(at -> rows.get(at).size() == size
                                        && rows.get(at).get(at).matches("0+([.,]0+)?(e[+-]?0+)?"))
                ? size
                : 0;
    }

    private double[][] table(boolean printed) {
        CsvTable.Header widest =
                printed ? null : CsvTable.find(file, row -> row.cells().size() - 1);
        if (widest == null) {
            return spaced(
                    printed
                            ? new TextFile(file.name(), file.text().replaceAll("array|dtype=\\w+|[\\[\\](),]", " "))
                            : file);
        }
        if (LegList.hasHeader(widest.row())) {
            headed = LegList.unit(widest.row());
            if (LegList.distanceColumn(widest.row()) >= 0) {
                distances = () -> adoptLegs(widest);
            }
            return LegList.times(widest, builder);
        }
        List<String> labels = labels(file);
        // A stop whose name came twice is at the place of that name.
        IdIndex known = new IdIndex(labels);
        int[] places = known.findAll(ids.stream()
                .map(id -> known.find(id) >= 0 ? id : id.replaceFirst(" \\(\\d+\\)$", ""))
                .toList());
        if (places == null || (labels.size() == ids.size() && known.findAll(ids) != null)) {
            return new MatrixCsv(widest.table(), ids).read();
        }
        new Tokens(file).requireWithinLimit(labels.size(), true);
        builder.remark("The matrix has " + labels.size() + " places, of which the stops took those with their ids.");
        return MatrixEntries.select(new MatrixCsv(widest.table(), labels).read(), places);
    }

    /** The number of stops may stand on a line above. */
    private double[][] spaced(TextFile text) {
        int size = ids.size();
        Tokens first = new Tokens(text);
        first.word("an entry");
        Tokens tokens = size == 1 || first.hasNextOnLine() ? new Tokens(text) : first;
        NumberParser numerals = new NumberParser(' ', cells -> {});
        double[][] rows = new double[size][];
        for (int from = 0; from < size; from++) {
            rows[from] = new double[size];
            for (int to = 0; to < size; to++) {
                String word = tokens.atWord() ? tokens.word("an entry") : "";
                double time = word.isEmpty() ? tokens.number("an entry") : 0;
                rows[from][to] = from == to
                        ? 0
                        : word.isEmpty() && time >= 0
                                ? time
                                : tokens.located(() -> word.isEmpty()
                                        ? MatrixEntries.checked(time)
                                        : MatrixEntries.parse(word, numerals));
            }
        }
        if (tokens.hasNext()) {
            throw tokens.errorAhead("the matrix goes on after " + size + " rows of " + size
                    + ". Give one row and one column for each stop.");
        }
        return rows;
    }
}
