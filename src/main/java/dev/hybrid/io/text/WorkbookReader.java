package dev.hybrid.io.text;

import dev.hybrid.problem.InputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** The sheets of an .xlsx workbook, with each cell as the text that a CSV would have. */
final class WorkbookReader {
    /** The digits that a spreadsheet shows. Any more are the noise of its sums. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final int SECONDS_PER_DAY = 86_400;
    private static final int LAST_DAY = 2_958_465;

    /** Quoted text, escapes, colours and locales in a number format. */
    private static final Pattern DECORATION =
            Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]++\\])[^\\]]*+\\]|general");

    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    /** A format that shows a number with a unit of time after it. */
    private static final Pattern UNIT = Pattern.compile("(?:[#0.,]++|general)[\\\\ ]*+\" ?(\\p{L}++)\\.?\"");

    private final String name;
    private final LocalDate epoch;

    private WorkbookReader(String name, boolean from1904) {
        this.name = name;
        epoch = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
    }

    /** The first sheet, which knows all of them. Hidden ones come last. */
    static TextFile read(String name, byte[] bytes, ZipFile zip) throws IOException {
        List<TextFile> sheets = new ArrayList<>();
        try (ReadableWorkbook workbook =
                new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
            WorkbookReader reader = new WorkbookReader(name, workbook.isDate1904());
            long size = 0;
            for (Sheet sheet : workbook.getSheets()
                    .sorted(Comparator.comparing(Sheet::getVisibility))
                    .toList()) {
                sheets.add(reader.read(sheet, new MergedCells(zip, sheet.getId())));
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

    private TextFile read(Sheet sheet, MergedCells merged) throws IOException {
        SheetText text = new SheetText(name);
        int hidden = 0;
        boolean filled = false;
        Set<Boolean> savedZero = new HashSet<>();
        try (Stream<Row> rows = sheet.openStream()) {
            for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
                Row row = each.next();
                List<String> cells = new ArrayList<>();
                row.forEach(cell -> cells.add(cell == null ? "" : text(cell)));
                while (!cells.isEmpty() && cells.get(cells.size() - 1).isBlank()) {
                    cells.remove(cells.size() - 1);
                }
                row.stream()
                        .filter(cell -> cell != null && cell.getFormula() != null)
                        .forEach(cell -> savedZero.add("0".equals(cell.getRawValue())));
                if (!cells.isEmpty()) {
                    filled |= merged.fill(row.getRowNum() - 1, cells);
                    text.add("sheet " + Tokens.quote(sheet.getName()) + " row " + row.getRowNum(), cells);
                    hidden += row.isHidden() ? 1 : 0;
                }
            }
        }
        if (hidden > 0) {
            text.warn("The sheet " + Tokens.quote(sheet.getName()) + " has " + hidden
                    + " hidden or filtered rows, which count like the others. Delete those that should not.");
        }
        if (filled) {
            text.warn("The sheet " + Tokens.quote(sheet.getName())
                    + " has cells merged over several rows, which count in full for each. Unmerge those"
                    + " that should not.");
        }
        if (savedZero.equals(Set.of(true))) {
            text.warn("Every formula of the sheet " + Tokens.quote(sheet.getName())
                    + " was saved as 0. If a program wrote it, open and save it in a spreadsheet first.");
        }
        return text.file(sheet.getName(), sheet.getVisibility() != SheetVisibility.VISIBLE);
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
                : value == null ? Objects.toString(cell.getRawValue(), "") : unescaped(value.toString());
    }

    private static String unescaped(String text) {
        return ESCAPE.matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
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
            Matcher shown = UNIT.matcher(format.toLowerCase(Locale.ROOT));
            String unit = shown.matches() ? TimeWords.symbol(shown.group(1)) : "";
            if (unit.matches("[hs]")) {
                return plain + " " + unit;
            }
            return codes.matches("0{2,20}") && plain.matches("\\d+")
                    ? "0".repeat(Math.max(0, codes.length() - plain.length())) + plain
                    : plain;
        }
        long seconds = Math.round(days * SECONDS_PER_DAY);
        // A bare time is on one of the calendar's first days. Only a format such as [h]:mm counts on past 24:00.
        if (days < 366) {
            String clock = clock(codes.contains("[") || formatId == 46 ? seconds : seconds % SECONDS_PER_DAY);
            // Seconds that are shown tell 0:10:00 from the 0:10 of a column headed mm:ss.
            boolean precise = codes.contains("s") || formatId == 21 || (formatId >= 45 && formatId <= 47);
            return precise && seconds % 60 == 0 ? clock + ":00" : clock;
        }
        // A later time that is shown without its date still has one.
        LocalDate day = epoch.plusDays(seconds / SECONDS_PER_DAY);
        return day + (time || seconds % SECONDS_PER_DAY > 0 ? " " + clock(seconds % SECONDS_PER_DAY) : "");
    }

    private static String clock(long seconds) {
        return String.format(Locale.ROOT, "%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60)
                .replaceFirst(":00$", "");
    }
}
