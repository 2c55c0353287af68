package dev.hybrid.io.sheet;

import dev.hybrid.io.text.CsvTable;
import dev.hybrid.problem.Measure;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** What the cells of a column look like. A heading that is matched by its words counts only above such cells. */
enum CellKind {
    TEXT,
    NAME,
    PLACE,
    ANSWER,
    PRIORITY,
    NUMBER,
    ANGLE,
    LOAD,
    PRICE,
    RATE,
    DISTANCE,
    DISTANCE_RATE,
    MODE,
    SPAN,
    TIME,
    WINDOW;

    private static final Pattern DIGITS = Pattern.compile("[+\u2212-]?\\.?\\d[\\d.,'’\\h]{0,30}+([eE][+-]?\\d{1,3})?");
    private static final Pattern WITH_UNIT = Pattern.compile("\\d[\\d.,'’\\h]{0,30}+\\p{L}{1,12}[3³]?\\.?");
    private static final Pattern DEGREES =
            Pattern.compile("(?i)[NSEW+\u2212\\h-]{0,3}\\d[\\d.,°º˚'′’\"″”\\h]{0,40}+[NSEW]?");
    private static final Pattern CLOCK = Pattern.compile("(?i).{0,30}\\d([:h]\\d\\d|\\h?[ap]\\.?m\\b).{0,20}");
    private static final Pattern RANGE = Pattern.compile("(?is).{0,40}[\\dmhZ.]\\h?([-\u2013\u2014]|to|bis)\\h?\\d.*");

    /**
     * Whether at least half of the filled cells are of this kind, so that a slip in one is refused and hides no column.
     *
     * @param isPlace whether a cell says where a vehicle starts or ends
     */
    boolean fits(List<String> cells, Predicate<String> isPlace) {
        List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
        if (this == NAME || this == PLACE) {
            return this == NAME
                    ? filled.size() == cells.size()
                    : !filled.isEmpty() && filled.stream().allMatch(isPlace);
        }
        return !filled.isEmpty() && 2 * filled.stream().filter(this::fits).count() >= filled.size();
    }

    private boolean fits(String cell) {
        boolean number = DIGITS.matcher(cell).matches();
        return switch (this) {
            case TEXT, NAME, PLACE -> true;
            case ANSWER -> StopSheet.isAnswer(cell);
            case PRIORITY -> number || Priorities.level(cell) > 0;
            case NUMBER, PRICE, RATE, DISTANCE_RATE -> number;
            case MODE -> FleetRules.mode(cell) != null;
            case ANGLE -> number || DEGREES.matcher(cell).matches();
            case LOAD ->
                number
                        || (WITH_UNIT.matcher(cell).matches()
                                && !CLOCK.matcher(cell).matches());
            case DISTANCE -> number || WITH_UNIT.matcher(cell).matches();
            case SPAN -> number || (SheetTimes.hasUnit(cell) && !isRange(cell) && !Dates.has(cell));
            case TIME -> number || (CLOCK.matcher(cell).matches() && !isRange(cell));
            case WINDOW -> isRange(cell);
        };
    }

    /** The dashes of a date make no range. */
    private static boolean isRange(String cell) {
        return RANGE.matcher(cell.replaceAll("\\d{1,4}-\\d\\d?-\\d{1,4}|(?<=T[\\d:.]{5,15})-\\d\\d:?\\d\\d", "0"))
                .matches();
    }

    /** Whether the word is a unit in which such cells can be. */
    boolean isUnit(String word) {
        Measure measure = HeadingWords.measure(word);
        return switch (this) {
            case LOAD ->
                word.equals("units") || (measure != null && measure.dimension().isLoad());
            case SPAN, TIME, RATE -> measure != null && measure.dimension() == Measure.Dimension.TIME;
            case DISTANCE, DISTANCE_RATE -> measure != null && measure.dimension() == Measure.Dimension.DISTANCE;
            default -> false;
        };
    }

    /** Whether the word may stand beside such a unit. */
    boolean allows(String word) {
        return isUnit(word)
                || ((this == PRICE || isRate()) && HeadingWords.isCurrency(word))
                || (isRate() && word.equals("per"));
    }

    boolean isRate() {
        return this == RATE || this == DISTANCE_RATE;
    }

    /** Whether at least half of a column's filled cells are of this kind. */
    boolean fits(List<CsvTable.Row> rows, int column) {
        return fits(rows.stream().map(row -> row.cell(column)).toList(), cell -> false);
    }
}
