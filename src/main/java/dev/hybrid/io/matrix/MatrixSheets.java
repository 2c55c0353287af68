package dev.hybrid.io.matrix;

import dev.hybrid.io.text.CsvTable;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.io.text.Tokens;
import dev.hybrid.problem.ProblemBuilder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the sheets of a workbook that hold travel times or distances. */
public final class MatrixSheets {
    /** The likelihood of a sheet that has the shape of a matrix, and nothing else of one. */
    private static final int BARE = 1;

    private MatrixSheets() {}

    /** Whether it lists legs, whose headings could be taken for those of stops with windows. */
    public static boolean isLegList(TextFile sheet) {
        CsvTable.Header widest = widest(sheet);
        return widest != null && LegList.beginsWithLeg(widest.row());
    }

    /** Warns of those beside the sheet of stops, where no matrix was given. */
    public static void warnOfUnused(TextFile workbook, TextFile stops, ProblemBuilder builder) {
        workbook.sheets().stream()
                .filter(sheet -> !sheet.title().equals(stops.title())
                        && !sheet.title().matches("(?i).*delay.*")
                        && likelihood(sheet, builder.ids()) > BARE)
                .forEach(sheet -> builder.unused(sheet.title()).warn(unused(sheet)));
    }

    private static String unused(TextFile sheet) {
        return "The sheet " + Tokens.quote(sheet.title()) + " looks like "
                + (isOfDistances(sheet) ? "distances" : "travel times")
                + ", and was not used. To plan with them, give the workbook as "
                + (isOfDistances(sheet) ? "--distances" : "--matrix") + " too.";
    }

    /** Takes back that warning. */
    static void withdraw(TextFile sheet, ProblemBuilder builder) {
        builder.withdraw(unused(sheet), sheet.title());
    }

    private static boolean isOfDistances(TextFile sheet) {
        return sheet.title().matches("(?i).*(distan|entfernung).*") || DistanceUnits.named(sheet.title()) != null;
    }

    /** Among the tables, one whose title or heading says so comes first. */
    static int likelihoodOfDistances(TextFile sheet, List<String> ids) {
        CsvTable.Header widest = widest(sheet);
        boolean listed = widest != null && LegList.distanceColumn(widest.row()) >= 0;
        return listed ? 2 : likelihood(sheet, ids) == 0 ? 0 : isOfDistances(sheet) ? 3 : 1;
    }

    /** Of two tables that are alike, the times are not the one whose title says distances. */
    static int likelihoodOfTimes(TextFile sheet, List<String> ids) {
        int likelihood = likelihood(sheet, ids);
        return likelihood > BARE && isOfDistances(sheet) ? likelihood - 1 : likelihood;
    }

    /** A labelled square comes first, then the longest list of legs between these stops, then bare numbers. */
    private static int likelihood(TextFile sheet, List<String> ids) {
        int labels = MatrixFile.labels(sheet).size();
        CsvTable.Header widest = widest(sheet);
        if (labels > 0 || widest == null) {
            return labels > 0 ? Integer.MAX_VALUE / 2 + labels : 0;
        }
        if (LegList.hasHeader(widest.row())) {
            return 2 * LegList.count(widest, ids);
        }
        List<String> cells = widest.row().cells();
        boolean square = cells.size() == ids.size() || cells.size() == ids.size() + 1;
        boolean numbers = cells.stream().skip(1).allMatch(cell -> cell.matches("[\\d.]+"));
        return square && (numbers || cells.containsAll(ids)) ? BARE : 0;
    }

    private static CsvTable.@Nullable Header widest(TextFile sheet) {
        return CsvTable.find(sheet, row -> row.cells().size() - 1);
    }
}
