package dev.hybrid.io.sheet;

import dev.hybrid.io.text.CsvTable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Matches headings by their words and units, with the rules of heading-words.txt, which explains them. */
final class WordRules {
    static final WordRules STOPS = new WordRules("stop.", "");
    static final WordRules VEHICLES = new WordRules("vehicle.", "vehicle.");

    private record Rule(String field, CellKind cells, List<Set<String>> groups, Set<String> extras) {}

    private final List<Rule> rules = new ArrayList<>();
    private final Set<String> fillers = new HashSet<>();

    /** What stands before the sheet's fields in headings.txt. */
    private final String listed;

    private WordRules(String prefix, String listed) {
        this.listed = listed;
        for (String line : Headings.lines("heading-words.txt")) {
            if (!line.startsWith(prefix)) {
                continue;
            }
            String[] parts = line.substring(prefix.length()).split(": | \\+ ", -1);
            String[] head = parts[0].split(" ", -1);
            List<String> words = List.of(parts[1].split(" ", -1));
            if (head[0].equals("filler")) {
                fillers.addAll(words);
            } else {
                rules.add(new Rule(
                        head[0],
                        CellKind.valueOf(head[1].toUpperCase(Locale.ROOT)),
                        words.stream()
                                .map(group -> Set.of(group.split("\\|", -1)))
                                .toList(),
                        parts.length > 2 ? Set.of(parts[2].split(" ", -1)) : Set.of()));
            }
        }
    }

    /** The first field for which a heading could stand, whatever is below it; empty if there is none. */
    String field(String heading) {
        HeadingWords words = HeadingWords.of(heading);
        return rules.stream()
                .filter(rule -> matches(rule, words))
                .map(Rule::field)
                .findFirst()
                .orElse("");
    }

    /**
     * A column for each field that is still open, among the headings that are not empty. Of several, the first in the
     * alphabet is taken, so that their order does not count.
     */
    Map<String, Integer> match(
            List<String> headings, List<CsvTable.Row> rows, Predicate<String> open, Predicate<String> isPlace) {
        List<HeadingWords> words = headings.stream().map(HeadingWords::of).toList();
        Map<String, Integer> found = new HashMap<>();
        for (Rule rule : rules) {
            if (open.test(rule.field) && !found.containsKey(rule.field)) {
                IntStream.range(0, headings.size())
                        .filter(column -> !found.containsValue(column) && matches(rule, words.get(column)))
                        .filter(column -> rule.cells.fits(
                                rows.stream().map(row -> row.cell(column)).toList(), isPlace))
                        .boxed()
                        .min(Comparator.comparing(headings::get))
                        .ifPresent(column -> found.put(rule.field, column));
            }
        }
        return found;
    }

    /** Whether a heading could stand for this field. */
    boolean names(String field, String heading) {
        HeadingWords words = HeadingWords.of(heading);
        return rules.stream().anyMatch(rule -> rule.field.equals(field) && matches(rule, words));
    }

    private boolean matches(Rule rule, HeadingWords heading) {
        List<String> words = heading.words();
        if (words.isEmpty()
                || (rule.cells.isRate()
                        && !rule.cells.isUnit(heading.per())
                        && !heading.per().isEmpty())) {
            return false;
        }
        List<String> rest = words.stream()
                .filter(word -> !fillers.contains(word) && !rule.extras.contains(word) && !rule.cells.allows(word))
                .toList();
        if (rule.groups.get(0).contains("=")) {
            return Headings.rank(listed + rule.field, String.join("", rest)) >= 0;
        }
        Set<String> named = rule.groups.stream().flatMap(Set::stream).collect(Collectors.toSet());
        boolean hasUnit =
                Stream.concat(words.stream(), heading.notes().stream()).anyMatch(rule.cells::isUnit);
        // A unit in brackets after nothing but fillers, as in "Order (kg)", is enough for a rule that asks for a unit.
        return named.containsAll(rest)
                && rule.groups.stream()
                        .allMatch(group -> (hasUnit && group.contains("@"))
                                || words.stream().anyMatch(group::contains));
    }
}
