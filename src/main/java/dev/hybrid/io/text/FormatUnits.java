package dev.hybrid.io.text;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The units that a sheet's number formats show, as in 1.5 "t". A column's only unit joins its heading, where a CSV
 * would have it. Hours, seconds and units that differ within a column stay with their cells.
 */
final class FormatUnits {
    /** Quoted text, an escaped character, padding, a bracket, the word General, or any other character. */
    private static final Pattern PIECE = Pattern.compile("(?is)\"([^\"]*+)\"|\\\\(.)|[_*].|\\[[^\\]]*+\\]|general|(.)");

    private static final Pattern UNIT = Pattern.compile("h|min|s|kg|g|t|lb|l|m3|km|mi|per (h|min|s|km|mi|day)");

    /** A column of numbers below a text. */
    private static final class Column {
        private final int row;
        private final String heading;
        private final Set<String> units = new HashSet<>();

        Column(int row, String heading) {
            this.row = row;
            this.heading = heading;
        }
    }

    private final Map<String, String> byFormat = new HashMap<>();
    private final Map<Integer, Column> columns = new HashMap<>();
    private final Set<Integer> numeric = new HashSet<>();
    private boolean found;

    /** The unit that the format shows beside a positive number; empty if there is none. */
    String of(String format) {
        return byFormat.computeIfAbsent(format, FormatUnits::parse);
    }

    private static String parse(String format) {
        StringBuilder literal = new StringBuilder();
        StringBuilder codes = new StringBuilder();
        for (Matcher piece = PIECE.matcher(format); piece.find() && !";".equals(piece.group(3)); ) {
            String code = piece.group(3);
            if (code != null && code.matches("[#0?.,%]")) {
                codes.append(code);
            } else {
                Stream.of(piece.group(1), piece.group(2), code)
                        .filter(text -> text != null)
                        .forEach(literal::append);
            }
        }
        String unit =
                symbol(literal.toString().replaceAll("^[\\h(]+|[\\h.)]+$", "").replace("(s", "s"));
        // A comma after the digits shows thousands, so the unit is not that of the cell's number.
        return UNIT.matcher(unit).matches() && !codes.toString().matches(".*[,%]") ? unit : "";
    }

    private static String symbol(String word) {
        String plain = word.strip().toLowerCase(Locale.ROOT);
        if (plain.contains("/")) {
            return "per " + symbol(plain.substring(plain.lastIndexOf('/') + 1));
        }
        return switch (plain) {
            case "kgs", "kilo", "kilos" -> "kg";
            case "ton", "tons", "tonne", "tonnes" -> "t";
            case "lbs" -> "lb";
            case "litre", "litres", "liter", "liters" -> "l";
            case "m³", "cbm" -> "m3";
            case "mile", "miles" -> "mi";
            default -> TimeWords.symbol(plain);
        };
    }

    /** Notes a text. The last one above a column's first number is its heading. */
    void noteText(int row, int column, String text) {
        if (!numeric.contains(column) && text.chars().anyMatch(Character::isLetter) && !text.matches("(?i)n/?a|none")) {
            columns.put(column, new Column(row, text));
        }
    }

    void noteNumber(int column, String unit) {
        numeric.add(column);
        if (!unit.isEmpty()) {
            found = true;
            columns.computeIfAbsent(column, key -> new Column(-1, "")).units.add(unit);
        }
    }

    /** Whether any cell has shown a unit. */
    boolean found() {
        return found;
    }

    /** What a number with this unit is followed by, once all cells have been noted. */
    String afterNumber(int at, String unit) {
        Column column = columns.get(at);
        if (unit.isEmpty() || column == null) {
            return "";
        }
        boolean agreed = column.units.size() == 1
                && (named(column).isEmpty() || named(column).contains(unit));
        return agreed && !unit.matches("[hs]") ? "" : " " + unit;
    }

    /** What a text is followed by. A label of a matrix is a stop's id, and stays as it is. */
    String afterText(int row, int at) {
        Column column = columns.get(at);
        if (column == null
                || column.row != row
                || column.units.size() != 1
                || !named(column).isEmpty()) {
            return "";
        }
        String unit = column.units.iterator().next();
        return unit.matches("[hs]") || isMatrix(column) ? "" : " (" + unit + ")";
    }

    /** All the columns of a matrix show one unit. Its first may hold the ids. */
    private boolean isMatrix(Column one) {
        List<Integer> others = numeric.stream().filter(at -> at > 0).toList();
        return others.size() > 1
                && others.stream().map(columns::get).allMatch(other -> other != null && other.units.equals(one.units));
    }

    /** The units that the heading names itself. */
    private static List<String> named(Column column) {
        String words =
                column.heading.replaceAll("(?<=[a-z])(?=[A-Z])|['’]s\\b|_", " ").replaceAll("(?i)\\bper[ _]", "/");
        return Stream.of(words.split("[\\h_.,()\\[\\]-]+", -1))
                .map(FormatUnits::symbol)
                .filter(UNIT.asMatchPredicate())
                .toList();
    }
}
