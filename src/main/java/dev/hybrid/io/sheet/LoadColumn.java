package dev.hybrid.io.sheet;

import dev.hybrid.io.text.CsvTable;
import dev.hybrid.io.text.NumberParser;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Load;
import dev.hybrid.problem.Measure;
import dev.hybrid.problem.NamedUnit;
import dev.hybrid.problem.SheetRules;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A column of loads or capacities in one dimension.
 *
 * @param dimension the unit in its heading, or else a word for what it counts, or else {@link SheetRules#PLAIN}
 * @param unit that of its heading
 * @param measured whether the heading or a cell has a unit
 */
record LoadColumn(
        int index,
        String heading,
        String dimension,
        @Nullable NamedUnit unit,
        boolean measured) {
    private static final Pattern WEIGHT = Pattern.compile("weight|wt|mass|payload|gewicht|poids|peso|waga|vikt|вес");
    private static final Pattern VOLUME = Pattern.compile("vol|volumes?|volumen|cube");
    private static final Pattern LOAD = Pattern.compile("(demand|load|capacity|cap|pickup|delivery|amount)(\\d{1,2})?");

    /** Beside a word for a load, these name no dimension. */
    private static final Pattern NO_DIMENSION =
            Pattern.compile("id|no|nr|num|number|ref|code|time|date|day|type|factor|cost|price|value|rate"
                    + "|order|sequence|min|max|maximum|total|daily|required|units?|qty|quantity|size"
                    + "|vehicle|van|truck|fuel|battery|tank|engine|kwh|cc|x|y|lat|lon|lng|latitude"
                    + "|longitude|start|end|from|to|open|close|service|duration|priority|zip|postcode"
                    + "|phone");

    static LoadColumn of(int index, String heading, List<CsvTable.Row> rows) {
        HeadingWords words = HeadingWords.of(heading);
        NamedUnit unit = words.load();
        boolean weighs = words.words().stream().anyMatch(WEIGHT.asMatchPredicate());
        if (unit != null
                && !(words.notes().isEmpty()
                        && words.words().contains("weight")
                        && unit.measure().dimension() != Measure.Dimension.MASS)) {
            return new LoadColumn(index, heading, unit.measure().toString(), unit, true);
        }
        Optional<String> inCells = rows.stream()
                .map(row -> Amount.unitIn(row.cell(index)))
                .filter(Objects::nonNull)
                .map(measure -> SheetRules.kind(measure.toString()))
                .min(Comparator.naturalOrder());
        String word = weighs
                ? "weight"
                : words.words().stream().anyMatch(VOLUME.asMatchPredicate()) ? "volume" : label(words);
        return new LoadColumn(
                index, heading, inCells.orElse(word.isEmpty() ? SheetRules.PLAIN : word), null, inCells.isPresent());
    }

    /** The user's own name for a dimension, as in "Load (totes)", "capacity_frozen" or "demand2"; else empty. */
    static String label(HeadingWords heading) {
        List<String> rest = new ArrayList<>(heading.notes());
        boolean named = false;
        for (String word : heading.words()) {
            Matcher load = LOAD.matcher(word);
            named |= load.matches();
            rest.add(load.matches() ? Objects.toString(load.group(2), "") : word);
        }
        rest.remove("");
        return named && rest.size() == 1 && !NO_DIMENSION.matcher(rest.get(0)).matches() ? rest.get(0) : "";
    }

    String kind() {
        return SheetRules.kind(dimension);
    }

    boolean isPlain() {
        return dimension.equals(SheetRules.PLAIN);
    }

    /** One column for each dimension: the first of them in this order. */
    static List<LoadColumn> onePerDimension(List<LoadColumn> columns, Comparator<LoadColumn> order) {
        Set<String> kinds = new HashSet<>();
        return columns.stream()
                .sorted(order)
                .filter(column -> kinds.add(column.kind()))
                .toList();
    }

    /** What a row has in these columns. Unless dimensions are {@code named}, there is at most one of them. */
    static Cargo read(List<LoadColumn> columns, boolean named, CsvTable.Row row, NumberParser numerals, String what) {
        Map<String, Double> amounts = new TreeMap<>();
        for (LoadColumn column : columns) {
            String cell = row.cell(column.index);
            if (cell.isEmpty()) {
                continue;
            }
            Load several = Amount.unitIn(cell) == null ? LoadText.parse(cell, numerals) : null;
            if (several != null) {
                several.amounts().forEach((name, amount) -> add(name, amount, amounts));
                continue;
            }
            Amount amount = Amount.load(cell, column.unit, numerals, columns.size() > 1 ? column.heading : what);
            NamedUnit unit = amount.unit();
            if (!named) {
                return new Cargo(Map.of("", amount.value()), unit);
            }
            add(unit == null ? column.dimension : unit.measure().toString(), amount.value(), amounts);
        }
        return new Cargo(amounts, null);
    }

    private static void add(String dimension, double amount, Map<String, Double> amounts) {
        if (amounts.keySet().stream().map(SheetRules::kind).anyMatch(SheetRules.kind(dimension)::equals)) {
            throw new InputException(
                    "the row gives its " + SheetRules.kind(dimension) + " twice. Keep one amount for each dimension.");
        }
        amounts.put(dimension, amount);
    }
}
