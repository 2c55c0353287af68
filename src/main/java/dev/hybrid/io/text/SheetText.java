package dev.hybrid.io.text;

import dev.hybrid.problem.InputException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Collects the rows of a table from another container as a CSV, so that it reads like any other. */
public final class SheetText {
    private static final int MAX_CHARACTERS = 200 << 20;

    /** Three digits after a point could be taken for thousands. */
    private static final Pattern AMBIGUOUS = Pattern.compile("-?[1-9]\\d{0,2}\\.\\d{3}");

    private final String name;
    private final StringBuilder text = new StringBuilder("sep=,\n");
    private final List<String> places = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    public SheetText(String name) {
        this.name = name;
    }

    /** A number as a cell, in a form that has one meaning. */
    public static String number(BigDecimal value) {
        String plain = Math.abs(value.scale()) > 400
                ? value.toString()
                : value.stripTrailingZeros().toPlainString();
        return AMBIGUOUS.matcher(plain).matches() ? plain + "0" : plain;
    }

    /** The place is how a message names the row. */
    public void add(String place, List<String> cells) {
        places.add(place);
        for (String cell : cells) {
            text.append('"')
                    .append(cell.strip()
                            .replaceAll("\\s*\\R\\s*", "; ")
                            .replace("\"", "\"\"")
                            .replace('\0', ' '))
                    .append("\",");
            requireWithinLimit(name, text.length());
        }
        text.append('\n');
    }

    static void requireWithinLimit(String name, long characters) {
        if (characters > MAX_CHARACTERS) {
            throw new InputException(name + ": its cells hold over 200 MB of text. Keep only the stops in it.");
        }
    }

    public void warn(String warning) {
        warnings.add(warning);
    }

    public TextFile file(String title, boolean hidden) {
        return new TextFile(
                name,
                text.toString(),
                List.copyOf(warnings),
                new SheetOrigin(title, List.copyOf(places), hidden),
                List.of());
    }
}
