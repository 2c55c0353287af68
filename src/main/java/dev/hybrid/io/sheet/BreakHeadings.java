package dev.hybrid.io.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells the columns of a vehicle's several breaks apart: "Break 2 start" is the "Break start" of the break 2. */
final class BreakHeadings {
    private static final Pattern BREAK = Pattern.compile("break|lunch|pause|pausa");
    private static final Pattern LABEL =
            Pattern.compile("\\d\\d?|first|second|third|morning|afternoon|evening|coffee|tea|am|pm|dinner");

    private BreakHeadings() {}

    /** For each break that has a label, the headings without it. Those of all other columns are empty. */
    static List<List<String>> labelled(List<String> headings) {
        Map<String, List<String>> breaks = new TreeMap<>();
        // A lunch is the break, unless the sheet has both in full.
        boolean apart = Stream.of("lunch(break)?", "break")
                .allMatch(noun -> headings.stream()
                        .anyMatch(heading -> Headings.key(heading).matches(noun + "(window|from|start|open|earliest)")
                                || (Headings.key(heading).matches(noun)
                                        && HeadingWords.of(heading).time() == null)));
        for (int column = 0; column < headings.size(); column++) {
            HeadingWords heading = HeadingWords.of(headings.get(column).replaceAll("\\d+|(?<=\\d)(?=\\p{L})", " $0 "));
            List<String> words = heading.words();
            String label = words.stream()
                    .filter(LABEL.asMatchPredicate())
                    .findFirst()
                    .orElse(apart && words.contains("lunch") ? "lunch" : "");
            if (!label.isEmpty() && words.stream().anyMatch(BREAK.asMatchPredicate())) {
                List<String> rest = words.stream()
                        .filter(word -> !LABEL.matcher(word).matches())
                        .toList();
                breaks.computeIfAbsent(label, key -> new ArrayList<>(Collections.nCopies(headings.size(), "")))
                        .set(column, heading.with(rest));
            }
        }
        return List.copyOf(breaks.values());
    }
}
