package dev.hybrid.io.text;

import dev.hybrid.problem.InputException;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a table's numbers, with a decimal point or comma. Where 1,234 could be either, the other cells decide. */
public final class NumberParser {
    private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?[1-9]\\d{0,2}([.,'’\\h])\\d{3}(?:\\1\\d{3}){0,5}+(?:(?!\\1)([.,])\\d++)?+");
    private static final int LONGEST = 400;

    private final char separator;
    private final Consumer<Consumer<String>> numericCells;
    private @Nullable Set<Character> marks;

    /** The cells are gone through only if an ambiguous number turns up. */
    public NumberParser(char separator, Consumer<Consumer<String>> numericCells) {
        this.separator = separator;
        this.numericCells = numericCells;
    }

    /** The value of a cell, which {@code what} names in errors. A {@code small} one cannot be in the thousands. */
    public double parse(String cell, String what, boolean small) {
        String text = cell.replace('−', '-');
        if (text.length() > 4 && AMBIGUOUS.matcher(text).matches()) {
            char mark = text.charAt(text.length() - 4);
            text = small || isDecimalMark(mark, cell, what) ? text : text.replace(String.valueOf(mark), "");
        } else if (text.length() > 4) {
            Matcher grouped = GROUPED.matcher(text);
            text = grouped.matches() ? text.replace(grouped.group(1), "") : text;
        }
        text = text.replace(',', '.');
        if (cell.startsWith(WorkbookReader.UNSAVED)) {
            throw new InputException(what + " is a formula without a saved value. Open the workbook in a spreadsheet"
                    + " and save it, or write the number there.");
        }
        if (text.length() > LONGEST || !Tokens.DECIMAL.matcher(text).matches()) {
            throw new InputException(what + " is " + Tokens.quote(cell)
                    + ", which is not a number. Write a number there, without a unit.");
        }
        double value = Double.parseDouble(text);
        if (Double.isInfinite(value)) {
            throw new InputException(what + " is " + Tokens.quote(cell) + ", which would overflow. Use a larger unit.");
        }
        return value;
    }

    private boolean isDecimalMark(char mark, String cell, String what) {
        Set<Character> seen = marks();
        if (seen.contains(mark) || (seen.isEmpty() && (mark == ',') == (separator == ';'))) {
            return true;
        }
        if (mark == ',' && seen.contains('.')) {
            return false;
        }
        throw new InputException(what + " is " + Tokens.quote(cell)
                + ", which may have three decimals or be in the thousands. Write it as "
                + cell.replace(String.valueOf(mark), "") + " or as " + cell + "0.");
    }

    /** The decimal marks of the cells that leave no doubt. */
    private Set<Character> marks() {
        if (marks == null) {
            Set<Character> seen = new HashSet<>();
            numericCells.accept(cell -> {
                Matcher grouped = GROUPED.matcher(cell);
                int last = Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(','));
                if (last >= 0
                        && (grouped.matches()
                                ? grouped.group(2) != null
                                : Tokens.DECIMAL.matcher(cell.replace(',', '.')).matches())) {
                    seen.add(cell.charAt(last));
                }
            });
            marks = seen;
        }
        return marks;
    }
}
