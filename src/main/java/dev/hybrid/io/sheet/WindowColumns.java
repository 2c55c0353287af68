package dev.hybrid.io.sheet;

import dev.hybrid.io.text.CsvTable;
import dev.hybrid.problem.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The columns that hold whole windows, and the numbered pairs such as open2 and close2. */
final class WindowColumns {
    private static final Pattern NUMBERED = Pattern.compile("(\\D+)(\\d{1,2})(\\D*)");

    private final List<Integer> whole = new ArrayList<>();

    /** The columns of the opening and the closing time by their number, or -1. */
    private final Map<Integer, int[]> pairs = new TreeMap<>();

    /** Beside a column open or close, an unnumbered window is taken for a note. */
    WindowColumns(List<String> headings, boolean hasEnds, int named) {
        boolean taken = hasEnds || named >= 0;
        for (int column = 0; column < headings.size(); column++) {
            String key = Headings.key(headings.get(column));
            Matcher numbered = NUMBERED.matcher(key);
            String plain = numbered.matches() ? numbered.group(1) + numbered.group(3) : "";
            StopField field = StopField.of(plain);
            if (column == named
                    || Headings.rank("window", plain) >= 0
                    || (!taken && Headings.rank("window", headings.get(column)) >= 0)) {
                taken |= plain.isEmpty();
                whole.add(column);
            } else if (field == StopField.OPEN || field == StopField.CLOSE) {
                int[] pair = pairs.computeIfAbsent(Integer.parseInt(numbered.group(2)), number -> new int[] {-1, -1});
                pair[field == StopField.OPEN ? 0 : 1] = column;
            }
        }
        pairs.values().removeIf(pair -> pair[0] < 0 || pair[1] < 0);
    }

    List<Integer> columns() {
        return Stream.concat(whole.stream(), pairs.values().stream().flatMap(pair -> Stream.of(pair[0], pair[1])))
                .toList();
    }

    /** Whether it is one of several columns with windows. */
    boolean isNumbered(int column) {
        return !whole.equals(List.of(column));
    }

    List<TypedWindow> read(CsvTable.Row row, List<String> headings, WindowUnits units) {
        List<TypedWindow> windows = new ArrayList<>();
        whole.forEach(column -> SheetTimes.windows(row.cell(column))
                .forEach(window -> windows.add(units.rewrite(window, headings.get(column)))));
        pairs.forEach((number, pair) -> {
            if (number > 1 && row.cell(pair[0]).isEmpty() && !row.cell(pair[1]).isEmpty()) {
                throw new InputException("window " + number + " has no opening time. Give both of its ends.");
            }
            windows.add(new TypedWindow(
                    units.rewrite(row.cell(pair[0]), headings.get(pair[0])),
                    units.rewrite(row.cell(pair[1]), headings.get(pair[1]))));
        });
        return windows;
    }
}
