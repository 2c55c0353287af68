package dev.hybrid.io.text;

import dev.hybrid.problem.InputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;

/** The sheets of an .xlsx workbook, with each cell as the text that a CSV would have. */
final class WorkbookReader {
    /** The digits that a spreadsheet shows. Any more are the noise of its sums. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final int SECONDS_PER_DAY = 86_400;
    private static final int LAST_DAY = 2_958_465;

    /** Quoted text, escapes, colours and locales in a number format. */
    private static final Pattern DECORATION =
            Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]++\\])[^\\]]*+\\]|general");

    private final String name;
    private final LocalDate epoch;

    private WorkbookReader(String name, boolean from1904) {
        this.name = name;
        epoch = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
    }

    /** The first sheet, which knows all of them. Hidden ones come last. */
    static TextFile read(String name, byte[] bytes) throws IOException {
        List<TextFile> sheets = new ArrayList<>();
        try (ReadableWorkbook workbook =
                new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
            WorkbookReader reader = new WorkbookReader(name, workbook.isDate1904());
            long size = 0;
            for (Sheet sheet : workbook.getSheets()
                    .sorted(Comparator.comparing(Sheet::getVisibility))
                    .toList()) {
                sheets.add(reader.read(sheet));
                size += sheets.get(sheets.size() - 1).text().length();
                SheetText.requireWithinLimit(name, size);
            }
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new IOException("the workbook is damaged", e);
        }
        if (sheets.isEmpty()) {
            throw new IOException("the workbook has no sheet");
        }
        return sheets.get(0).among(sheets);
    }

    private TextFile read(Sheet sheet) throws IOException {
        SheetText text = new SheetText(name);
        int hidden = 0;
        try (Stream<Row> rows = sheet.openStream()) {
            for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
                Row row = each.next();
                List<String> cells = new ArrayList<>();
                row.forEach(cell -> cells.add(cell == null ? "" : text(cell)));
                while (!cells.isEmpty() && cells.get(cells.size() - 1).isBlank()) {
                    cells.remove(cells.size() - 1);
                }
                if (!cells.isEmpty()) {
                    text.add("sheet " + Tokens.quote(sheet.getName()) + " row " + row.getRowNum(), cells);
                    hidden += row.isHidden() ? 1 : 0;
                }
            }
        }
        if (hidden > 0) {
            text.warn("The sheet " + Tokens.quote(sheet.getName()) + " has " + hidden
                    + " hidden or filtered rows, which count like the others. Delete those that should not.");
        }
        return text.file(sheet.getName());
    }

    private String text(Cell cell) {
        Object value = cell.getValue();
        if (value instanceof BigDecimal number) {
            return number(
                    number.round(SHOWN),
                    Objects.requireNonNullElse(cell.getDataFormatId(), 0),
                    Objects.toString(cell.getDataFormatString(), ""));
        }
        boolean uncomputed = cell.getFormula() != null && cell.getRawValue() == null;
        return uncomputed
                ? "#NO VALUE SAVED FOR =" + cell.getFormula()
                : value == null ? Objects.toString(cell.getRawValue(), "") : value.toString();
    }

    /** A time or a date is a number of days, and only its format says so. */
    private String number(BigDecimal value, int formatId, String format) {
        String codes = DECORATION.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
        boolean date = codes.matches("(?s).*[dy].*")
                || (formatId >= 14 && formatId <= 17)
                || formatId == 22
                || (formatId >= 27 && formatId <= 31);
        boolean time = codes.matches("(?s).*([hs]|\\[m).*")
                || (formatId >= 18 && formatId <= 22)
                || formatId == 32
                || formatId == 33
                || (formatId >= 45 && formatId <= 47);
        double days = value.doubleValue();
        if (!(date || time) || days < 0 || days > LAST_DAY) {
            String plain = SheetText.number(value);
            return codes.matches("0{2,20}") && plain.matches("\\d+")
                    ? "0".repeat(Math.max(0, codes.length() - plain.length())) + plain
                    : plain;
        }
        long seconds = Math.round(days * SECONDS_PER_DAY);
        // A time that is shown without its date still has one.
        if (days < 366) {
            return clock(seconds);
        }
        LocalDate day = epoch.plusDays(seconds / SECONDS_PER_DAY);
        return day + (time || seconds % SECONDS_PER_DAY > 0 ? " " + clock(seconds % SECONDS_PER_DAY) : "");
    }

    private static String clock(long seconds) {
        return String.format(Locale.ROOT, "%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60)
                .replaceFirst(":00$", "");
    }
}
