package dev.hybrid.io.sheet;

import dev.hybrid.io.text.Tokens;
import dev.hybrid.problem.InputException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Positions as people and programs write them. */
final class Coordinates {
    private static final int LONGEST = 120;
    private static final String NUMBER = "\\d{1,3}(?:[.,]\\d{1,20})?";

    /** Degrees, minutes and seconds between any marks, with a sign or a hemisphere. */
    private static final Pattern ANGLE =
            Pattern.compile("(?i)([NSEW])?\\h*([+\u2212-])?(" + NUMBER + ")(?:\\h*[°º˚d:\\h]\\h*(?:(" + NUMBER
                    + ")\\h*(?:['′’:\\h]\\h*(?:(" + NUMBER + ")\\h*(?:[\"″”]|['′’]{2})?)?)?)?)?\\h*([NSEW])?");

    private static final Pattern POINT =
            Pattern.compile("(?i)(?:SRID=(\\d{1,6});)?\\h*POINT\\h*Z?M?\\h*\\(\\h*(\\S+?),?\\h+([^\\h)]+)[^()]*\\)");

    /** In the order of trust: a comma may also be a decimal one. */
    private static final List<Pattern> SEPARATORS = Stream.of(
                    "\\h*[;/]\\h*", ",\\h+", "(?<=[NSEW])\\h*,?\\h*(?=\\d)", "\\h+(?=[NSEW]\\h*\\d)", "\\h+", ",")
            .map(Pattern::compile)
            .toList();

    /**
     * Two coordinates.
     *
     * @param certain whether the cell says which is which; the first is then the latitude, or y
     */
    record Pair(String first, String second, boolean certain, boolean projected) {}

    private Coordinates() {}

    /** The decimal degrees of an angle with minutes or a hemisphere; empty for any other cell. */
    static OptionalDouble degrees(String cell, boolean latitude) {
        Matcher angle = ANGLE.matcher(cell.length() > LONGEST ? "" : cell);
        if (!angle.matches() || (angle.group(1) == null && angle.group(4) == null && angle.group(6) == null)) {
            return OptionalDouble.empty();
        }
        String side =
                (Objects.toString(angle.group(1), "") + Objects.toString(angle.group(6), "")).toUpperCase(Locale.ROOT);
        if (!side.matches(latitude ? "[NS]?" : "[EW]?") || (!side.isEmpty() && angle.group(2) != null)) {
            throw new InputException(Tokens.quote(cell) + " is no " + (latitude ? "latitude" : "longitude")
                    + ". Give it a sign, or else " + (latitude ? "N or S" : "E or W")
                    + ", and check that the two are not swapped.");
        }
        BigDecimal minutes = number(angle.group(4));
        BigDecimal seconds = number(angle.group(5));
        if (Math.max(minutes.doubleValue(), seconds.doubleValue()) > 60
                || (angle.group(4) != null && number(angle.group(3)).scale() > 0)) {
            throw new InputException(Tokens.quote(cell) + " is no angle. Write it as 45.75, or as 45°45'00\"N.");
        }
        BigDecimal sixty = BigDecimal.valueOf(60);
        double degrees = number(angle.group(3))
                .multiply(sixty)
                .add(minutes)
                .multiply(sixty)
                .add(seconds)
                .divide(sixty.pow(2), MathContext.DECIMAL128)
                .doubleValue();
        return OptionalDouble.of(
                side.matches("[SW]")
                                || (angle.group(2) != null && !angle.group(2).equals("+"))
                        ? -degrees
                        : degrees);
    }

    private static BigDecimal number(@Nullable String digits) {
        return digits == null ? BigDecimal.ZERO : new BigDecimal(digits.replace(',', '.'));
    }

    /** Both coordinates of one cell, or null if it has none. */
    static @Nullable Pair pair(String cell) {
        if (cell.length() > LONGEST) {
            return null;
        }
        Matcher point = POINT.matcher(cell);
        if (point.matches()) {
            return new Pair(
                    point.group(3),
                    point.group(2),
                    true,
                    point.group(1) != null && !point.group(1).matches("4326|4258|4269"));
        }
        String bare = cell.replaceAll("^(geo:|[(\\[@])\\h*|\\h*[)\\]]$", "");
        for (Pattern separator : SEPARATORS) {
            String[] parts = separator.split(bare, -1);
            if (parts.length == 2 && isCoordinate(parts[0]) && isCoordinate(parts[1])) {
                boolean eastFirst = parts[0].matches("(?s).*[EW].*");
                return new Pair(
                        parts[eastFirst ? 1 : 0],
                        parts[eastFirst ? 0 : 1],
                        eastFirst || parts[0].matches("(?s).*[NS].*"),
                        false);
            }
        }
        return null;
    }

    private static boolean isCoordinate(String part) {
        return part.matches("[+\u2212-]?\\d+([.,]\\d+)?") || ANGLE.matcher(part).matches();
    }
}
