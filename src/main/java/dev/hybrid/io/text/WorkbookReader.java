package dev.hybrid.io.text;

import dev.hybrid.problem.InputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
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
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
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

    /** How a formula without a saved value begins, so that no reader takes it for an empty cell. */
    static final String UNSAVED = "#NO VALUE SAVED FOR =";

    /** The built-in formats of a date alone, and of a date with a time. */
    private static final int DATE = 14;

    private static final int DATE_AND_TIME = 22;

    private final String name;
    private final LocalDate epoch;

    private WorkbookReader(String name, boolean from1904) {
        this.name = name;
        epoch = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
    }

    /** The first sheet, which knows all of them. Hidden ones come last. */
    static TextFile read(String name, byte[] bytes, ZipFile zip) throws IOException {
        List<TextFile> sheets = new ArrayList<>();
        try (ReadableWorkbook workbook = new ReadableWorkbook(
                new ByteArrayInputStream(SheetRepairs.apply(bytes, zip)), new ReadingOptions(hasStyles(zip), true))) {
            WorkbookReader reader = new WorkbookReader(name, workbook.isDate1904());
            long size = 0;
            for (Sheet sheet : workbook.getSheets()
                    .sorted(Comparator.comparing(Sheet::getVisibility))
                    .toList()) {
                FormatUnits units = new FormatUnits();
                TextFile bare = reader.read(sheet, new MergedCells(zip, sheet.getId()), units, false);
                // Where a unit goes depends on its whole column, so such a sheet is read again.
                sheets.add(units.found() ? reader.read(sheet, new MergedCells(zip, sheet.getId()), units, true) : bare);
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

    private static boolean hasStyles(ZipFile zip) throws IOException {
        ZipArchiveEntry types = zip.getEntry("[Content_Types].xml");
        if (types == null
                || Collections.list(zip.getEntries()).stream()
                        .noneMatch(entry -> entry.getName().matches("(?i).*styles?\\d*\\.xml"))) {
            return false;
        }
        try (InputStream in = zip.getInputStream(types)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).contains("spreadsheetml.styles+xml");
        }
    }

    private TextFile read(Sheet sheet, MergedCells merged, FormatUnits units, boolean settled) throws IOException {
        List<String> valueless = new ArrayList<>();
        SheetText text = new SheetText(name);
        int hidden = 0;
        boolean filled = false;
        Set<Boolean> savedZero = new HashSet<>();
        try (Stream<Row> rows = sheet.openStream()) {
            for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
                Row row = each.next();
                List<String> cells = new ArrayList<>();
                row.forEach(cell -> cells.add(cell == null ? "" : withUnit(cell, units, settled)));
                row.stream()
                        .filter(cell -> cell != null && (isUnsaved(cell) || isError(cell)))
                        .forEach(cell -> valueless.add(cell.getAddress().toString()));
                while (!cells.isEmpty() && cells.get(cells.size() - 1).isBlank()) {
                    cells.remove(cells.size() - 1);
                }
                row.stream()
                        .filter(cell -> cell != null && cell.getFormula() != null)
                        .forEach(cell -> savedZero.add("0".equals(cell.getRawValue())));
                if (!cells.isEmpty()) {
                    filled |= merged.fill(rowNumber(row) - 1, cells);
                    text.add("sheet " + Tokens.quote(sheet.getName()) + " row " + rowNumber(row), cells);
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
        if (!valueless.isEmpty()) {
            text.warn("The sheet " + Tokens.quote(sheet.getName()) + " has an error, or a formula without a saved"
                    + " value, in " + valueless.get(0)
                    + (valueless.size() > 1 ? " and " + (valueless.size() - 1) + " more cells" : "")
                    + ". Open it in a spreadsheet, correct any error, and save it.");
        }
        if (savedZero.equals(Set.of(true))) {
            text.warn("Every formula of the sheet " + Tokens.quote(sheet.getName())
                    + " was saved as 0. If a program wrote it, open and save it in a spreadsheet first.");
        }
        return text.file(sheet.getName(), sheet.getVisibility() != SheetVisibility.VISIBLE);
    }

    /** Counted from 1. The library's own number is one less for a row that states none. */
    private static int rowNumber(Row row) {
        return row.stream()
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElseThrow()
                        .getAddress()
                        .getRow()
                + 1;
    }

    /** Until the units are settled, it only notes them. */
    private String withUnit(Cell cell, FormatUnits units, boolean settled) {
        String text = text(cell);
        int row = cell.getAddress().getRow();
        int column = cell.getColumnIndex();
        boolean number = cell.getValue() instanceof BigDecimal;
        String format = Objects.toString(cell.getDataFormatString(), "");
        String unit = number && !format.isEmpty() ? units.of(format) : "";
        unit = unit.isEmpty() || Tokens.DECIMAL.matcher(text).matches() ? unit : "";
        if (settled) {
            return text + (number ? units.afterNumber(column, unit) : units.afterText(row, column));
        }
        if (number) {
            units.noteNumber(column, unit);
        } else {
            units.noteText(row, column, text);
        }
        return text;
    }

    private String text(Cell cell) {
        Object value = cell.getValue();
        int formatId = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        String format = Objects.toString(cell.getDataFormatString(), "");
        if (value instanceof BigDecimal number) {
            return number(number.round(SHOWN), formatId, format);
        }
        if (isUnsaved(cell)) {
            return UNSAVED + cell.getFormula();
        }
        String text = value == null ? Objects.toString(cell.getRawValue(), "") : unescaped(value.toString());
        String iso = IsoDateCells.unmarked(text);
        BigDecimal days = iso == null ? null : IsoDateCells.days(iso, epoch);
        if (iso == null || days == null) {
            return iso == null ? text : iso;
        }
        // Such a cell is a date or a time even if its format does not say so.
        String shown = number(days, formatId, format);
        return shown.matches(".*\\d[-:].*")
                ? shown
                : number(days, iso.contains(":") || iso.startsWith("P") ? DATE_AND_TIME : DATE, "");
    }

    private static boolean isUnsaved(Cell cell) {
        return cell.getFormula() != null && cell.getRawValue() == null;
    }

    private static boolean isError(Cell cell) {
        return cell.getValue() == null
                && Objects.toString(cell.getRawValue(), "").startsWith("#");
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
