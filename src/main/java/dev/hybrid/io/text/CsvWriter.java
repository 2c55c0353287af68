package dev.hybrid.io.text;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.jspecify.annotations.Nullable;

/** Writes CSV in which a user's text stays text: a spreadsheet would run a cell that begins like a formula. */
public final class CsvWriter {
    private static final Pattern FORMULA = Pattern.compile("'*+[\\s\\h]*+[=+\\-@＝＋－＠]");
    private static final CSVFormat FORMAT = CSVFormat.RFC4180
            .builder()
            .setRecordSeparator('\n')
            .setQuoteMode(QuoteMode.MINIMAL)
            .get();

    private final Writer out;

    public CsvWriter(Writer out) {
        this.out = out;
    }

    /** Numbers are written as they are, null as an empty cell, and all else as text. */
    public void row(List<? extends @Nullable Object> cells) throws IOException {
        FORMAT.printRecord(out, cells.stream().map(CsvWriter::cell).toArray());
    }

    /** One cell of text, as a row would have it. */
    public static String quoted(String text) {
        return FORMAT.format(cell(text));
    }

    private static @Nullable String cell(@Nullable Object value) {
        if (value instanceof Number number) {
            return new BigDecimal(number.toString()).stripTrailingZeros().toPlainString();
        }
        String text = value == null ? "" : value.toString();
        return text.isEmpty() ? null : FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }

    /** The text for which a written cell stands. */
    public static String original(String cell) {
        return cell.startsWith("'") && FORMULA.matcher(cell).lookingAt() ? cell.substring(1) : cell;
    }
}
