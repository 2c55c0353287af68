package dev.hybrid.io.sheet;

import dev.hybrid.io.text.CsvTable;
import dev.hybrid.io.text.NumberParser;
import dev.hybrid.io.text.Tokens;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Measure;
import dev.hybrid.problem.SheetRules;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The columns of a sheet of stops with what is brought and what is collected, one of each for each dimension. */
final class StopLoads {
    /** The fields of --column. A number names a further dimension. */
    static final List<String> FIELDS = List.of("demand2", "demand3", "pickup", "pickup2", "pickup3");

    private static final Pattern COLLECTED =
            Pattern.compile("pickup|collect|collection|collections|collected|returns?|returned|backhaul"
                    + "|empties|abholung|retouren?|leergut|collecte|recogida|ritiro");
    private static final Pattern BROUGHT =
            Pattern.compile("deliver|delivery|deliveries|delivered|drop|dropoff|linehaul");

    final List<LoadColumn> demands;
    final List<LoadColumn> pickups;

    private final List<String> names;
    private final Map<String, Integer> chosen;
    private final List<CsvTable.Row> rows;

    /** Whether amounts carry the names of their dimensions. */
    private final boolean named;

    /** The names are the headings, with empty ones for columns that are taken. The chosen are those of --column. */
    StopLoads(List<String> headings, List<String> names, Map<String, Integer> chosen, List<CsvTable.Row> rows) {
        this.names = names;
        this.chosen = chosen;
        this.rows = rows;
        List<LoadColumn> collected = choose("pickup", headings, where(this::isCollected));
        List<LoadColumn> brought = choose("demand", headings, broughtColumns(!collected.isEmpty()));
        demands = adopt(brought, collected);
        pickups = adopt(collected, brought);
        named = all().map(LoadColumn::kind).distinct().count() > 1
                || all().allMatch(column -> !column.measured() && !column.isPlain());
        if (named
                && demands.size() > 1
                && pickups.stream().anyMatch(LoadColumn::isPlain)
                && demands.stream().noneMatch(LoadColumn::isPlain)) {
            throw new InputException("the loads have several dimensions, and the pickups do not say which they"
                    + " are in. Add the unit to their heading, as in Pickup (kg).");
        }
    }

    private Stream<LoadColumn> all() {
        return Stream.concat(demands.stream(), pickups.stream());
    }

    private List<Integer> where(IntPredicate test) {
        return IntStream.range(0, names.size())
                .filter(column -> !names.get(column).isEmpty())
                .filter(test)
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private boolean isCollected(int column) {
        HeadingWords words = HeadingWords.of(names.get(column));
        List<String> rest = words.words().stream()
                .filter(word -> !word.matches("to|pickup\\d\\d?")
                        && !COLLECTED.matcher(word).matches())
                .toList();
        String heading = words.with(rest);
        boolean amount = rest.isEmpty()
                ? words.time() == null
                : rest.equals(List.of("amount")) || WordRules.STOPS.names("demand", heading);
        return words.words().stream()
                        .anyMatch(word -> COLLECTED
                                .matcher(word.replaceFirst("\\d+$", ""))
                                .matches())
                && (amount
                        || (rest.size() == 1
                                && isLabelled(column)
                                && where(other -> isLabelled(other)
                                                        && label(other).equals(label(column)))
                                                .size()
                                        > 1))
                && CellKind.LOAD.fits(rows, column);
    }

    private String label(int column) {
        return LoadColumn.label(HeadingWords.of(names.get(column)));
    }

    private boolean isLabelled(int column) {
        return !label(column).isEmpty() && CellKind.LOAD.fits(rows, column);
    }

    private List<Integer> broughtColumns(boolean collects) {
        List<Integer> columns = where(column -> isListed(column)
                || (StopField.of(names.get(column)) == null
                        && (WordRules.STOPS.names("demand", names.get(column))
                                || (collects
                                        && BROUGHT.matcher(Headings.key(names.get(column)))
                                                .matches()))
                        && CellKind.LOAD.fits(rows, column)));
        List<Integer> labelled = where(column -> !columns.contains(column)
                && Headings.key(names.get(column)).matches("(demand|load).+|.+(demand|load)")
                && isLabelled(column));
        if (labelled.size() > 1 || columns.stream().anyMatch(this::isListed)) {
            columns.addAll(labelled);
        }
        columns.addAll(where(column -> isWeightOfGoods(column, columns)));
        return columns;
    }

    private boolean isListed(int column) {
        return StopField.of(names.get(column)) == StopField.DEMAND;
    }

    /** A weight is that of the goods if it has a unit of load, stands beside a volume, or another is the priority. */
    private boolean isWeightOfGoods(int column, List<Integer> loads) {
        String heading = names.get(column);
        if (StopField.of(heading) != StopField.WEIGHT
                || StopField.WEIGHT.rank(heading) != 0
                || chosen.getOrDefault("weight", 0) < 0) {
            return false;
        }
        boolean prioritised = names.stream()
                .anyMatch(other -> StopField.WEIGHT.rank(other) > 0 && StopField.of(other) == StopField.WEIGHT);
        return HeadingWords.of(heading).load() != null
                || loads.stream()
                        .anyMatch(other -> LoadColumn.of(other, names.get(other), rows)
                                .kind()
                                .equals("volume"))
                || (prioritised
                        && !chosen.containsKey("demand")
                        && loads.stream().noneMatch(this::isListed));
    }

    /** The columns of --column come first, then those with a listed name, and then the alphabet decides. */
    private List<LoadColumn> choose(String field, List<String> headings, List<Integer> found) {
        List<Integer> given = Stream.of("", "2", "3")
                .map(number -> chosen.getOrDefault(field + number, -1))
                .filter(column -> column >= 0)
                .toList();
        List<LoadColumn> candidates = Stream.concat(
                        given.stream(), chosen.getOrDefault(field, 0) < 0 ? Stream.empty() : found.stream())
                .map(column -> LoadColumn.of(column, headings.get(column), rows))
                .toList();
        List<LoadColumn> columns = new ArrayList<>(LoadColumn.onePerDimension(
                candidates,
                Comparator.<LoadColumn>comparingInt(column -> given.contains(column.index())
                                ? given.indexOf(column.index()) - given.size()
                                : rank(column))
                        .thenComparing(LoadColumn::heading)));
        for (LoadColumn other : candidates) {
            columns.stream()
                    .filter(taken ->
                            taken.index() != other.index() && taken.kind().equals(other.kind()))
                    .forEach(taken -> requirePlainer(field, taken, other, given));
        }
        for (int number = 3; number > 1; number--) {
            if (chosen.getOrDefault(field + number, 0) < 0 && columns.size() >= number) {
                columns.remove(number - 1);
            }
        }
        return columns;
    }

    private int rank(LoadColumn column) {
        return isListed(column.index()) ? Math.max(0, StopField.DEMAND.rank(column.heading())) : Integer.MAX_VALUE;
    }

    private void requirePlainer(String field, LoadColumn taken, LoadColumn other, List<Integer> given) {
        int first = rank(taken);
        int second = rank(other);
        boolean clear = second == Integer.MAX_VALUE
                || (first != second && (first == 0 || (first < Headings.LATER) != (second < Headings.LATER)));
        if (given.contains(taken.index()) ? given.contains(other.index()) : !clear) {
            throw new InputException("both " + Tokens.quote(taken.heading()) + " and " + Tokens.quote(other.heading())
                    + " could be the column " + field
                    + ". Rename one of them, give them units of two kinds, or choose with --column " + field
                    + "=HEADING.");
        }
    }

    /** Where there is one column of each, one that names no dimension has that of the other. */
    private static List<LoadColumn> adopt(List<LoadColumn> own, List<LoadColumn> others) {
        return own.size() == 1 && others.size() == 1 && own.get(0).isPlain()
                ? List.of(new LoadColumn(
                        own.get(0).index(),
                        own.get(0).heading(),
                        others.get(0).dimension(),
                        null,
                        others.get(0).measured()))
                : own;
    }

    /** Says which dimensions count only if a capacity names them: those beside a plain load, and counts of pieces. */
    void tell(SheetRules rules) {
        List<LoadColumn> own = demands.isEmpty() ? pickups : demands;
        List<LoadColumn> mains = own.stream()
                .filter(column -> chosen.containsValue(column.index()))
                .toList();
        mains = mains.isEmpty() ? own.stream().filter(LoadColumn::isPlain).toList() : mains;
        mains = mains.isEmpty()
                ? own.stream()
                        .filter(column -> own.size() == 1 || !column.dimension().equals(Measure.PIECE.toString()))
                        .toList()
                : mains;
        Set<String> kinds = mains.stream().map(LoadColumn::kind).collect(Collectors.toSet());
        own.stream()
                .filter(column -> !kinds.contains(column.kind()))
                .forEach(column -> rules.spareLoad(column.dimension(), column.heading()));
        if (mains.size() == 1
                && !mains.get(0).measured()
                && all().allMatch(column ->
                        own.stream().anyMatch(one -> one.kind().equals(column.kind())))) {
            rules.tentativeDimension(mains.get(0).dimension());
        }
    }

    /** The field of each column, as --column names it. */
    Map<Integer, String> fields() {
        Map<Integer, String> fields = new LinkedHashMap<>();
        demands.forEach(column -> fields.put(column.index(), "demand" + number(demands.indexOf(column))));
        pickups.forEach(column -> fields.put(column.index(), "pickup" + number(pickups.indexOf(column))));
        return fields;
    }

    private static String number(int place) {
        return place == 0 ? "" : Integer.toString(place + 1);
    }

    Cargo demand(CsvTable.Row row, NumberParser numerals) {
        return LoadColumn.read(demands, named, row, numerals, "demand");
    }

    Cargo pickup(CsvTable.Row row, NumberParser numerals) {
        return LoadColumn.read(pickups, named, row, numerals, "pickup");
    }
}
