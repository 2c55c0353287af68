package dev.hybrid.io.sheet;

import dev.hybrid.io.text.Tokens;
import dev.hybrid.problem.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The values of --fleet-column. A sheet is read as if each chosen column were headed by its field. */
final class FleetChoices {
    /** The heading that a column gets when its field is said to be elsewhere, or nowhere. */
    static final String SET_ASIDE = " ";

    private static final List<String> FIELDS = Stream.of(
                    Arrays.stream(VehicleField.values()).map(VehicleField::toString),
                    FleetRules.FIELDS.stream(),
                    Stream.of("capacity2", "capacity3", "available"),
                    Stream.of("Lat", "Lon", "X", "Y").flatMap(axis -> Stream.of("start" + axis, "end" + axis)))
            .flatMap(Function.identity())
            .toList();

    /** The headings to read the sheet by. */
    final List<String> headings;

    /** The sheet's own headings of the columns that are set aside. */
    final List<String> setAside = new ArrayList<>();

    /** What each column holds, as the flag names it; empty if it is not used. */
    final List<String> fields;

    /** The function understands a row of headings, or refuses it. */
    FleetChoices(List<String> own, List<String> flags, Function<List<String>, FleetColumns> understanding) {
        headings = new ArrayList<>(own);
        fields = new ArrayList<>(guess(own, understanding));
        Map<String, Integer> chosen = chosen(own, flags);
        for (int column = 0; column < own.size(); column++) {
            if (chosen.containsKey(fields.get(column)) && !chosen.containsValue(column)) {
                setAside.add(own.get(column));
                headings.set(column, SET_ASIDE);
                fields.set(column, "");
            }
        }
        chosen.forEach((field, column) -> {
            if (column >= 0 && !(field.equals(fields.get(column)) && VehicleField.of(own.get(column)) != null)) {
                headings.set(column, heading(field, own.get(column)));
                fields.set(column, field);
            }
        });
        // A column that was passed over may count now that another has gone.
        List<String> now = chosen.isEmpty() ? fields : guess(headings, understanding);
        IntStream.range(0, own.size())
                .filter(column ->
                        fields.get(column).isEmpty() || now.get(column).isEmpty())
                .forEach(column -> fields.set(column, now.get(column)));
    }

    /** The field's name with the unit of the column's own heading. */
    private static String heading(String field, String own) {
        String name = field.replaceFirst("\\d$", "");
        HeadingWords words = HeadingWords.of(own);
        Object unit = name.equals("capacity")
                ? words.load() == null ? null : words.load().measure()
                : null;
        String stated = Objects.toString(unit, Headings.unit(own));
        return stated.isEmpty() ? name : name + " (" + stated + ")";
    }

    /** Where the headings are refused, each is taken on its own. */
    private static List<String> guess(List<String> headings, Function<List<String>, FleetColumns> understanding) {
        try {
            FleetColumns columns = understanding.apply(headings);
            return IntStream.range(0, headings.size()).mapToObj(columns::field).toList();
        } catch (InputException ambiguous) {
            return headings.stream()
                    .map(heading -> Objects.toString(VehicleField.of(heading), ""))
                    .toList();
        }
    }

    /** The column of each field; -1 where there is none. */
    private static Map<String, Integer> chosen(List<String> headings, List<String> flags) {
        Map<String, Integer> chosen = new LinkedHashMap<>();
        for (String flag : flags) {
            String[] parts = flag.split("=", 2);
            String field = FIELDS.stream()
                    .filter(one -> parts.length == 2 && Headings.key(one).equals(Headings.key(parts[0])))
                    .findFirst()
                    .orElse("");
            if (field.isEmpty() || chosen.containsKey(field)) {
                throw new InputException("--fleet-column " + Tokens.quote(flag)
                        + " names no field, or one twice. Write FIELD=HEADING, with one of: "
                        + String.join(", ", FIELDS) + ".");
            }
            chosen.put(field, parts[1].isBlank() ? -1 : ColumnNames.find(headings, parts[1].strip(), "--fleet-column"));
        }
        return chosen;
    }
}
