package dev.hybrid.io.sheet;

import dev.hybrid.io.text.NumberParser;
import dev.hybrid.io.text.Tokens;
import dev.hybrid.problem.Measure;
import dev.hybrid.problem.NamedUnit;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A cell's number, with the unit that the cell or else its heading names, or none. */
record Amount(double value, @Nullable NamedUnit unit) {
    private static final Pattern WITH_UNIT = Pattern.compile("([\\d.,'’\\h]{0,30}\\d)\\h?(\\p{L}{1,12}[3³]?)\\.?");

    /** A load such as 900 or 0.9 t. An empty cell is 0. */
    static Amount load(String cell, @Nullable NamedUnit headed, NumberParser numerals, String what) {
        return read(cell, Measure.Dimension::isLoad, headed, numerals, what);
    }

    /** A distance such as 40 or 25 mi. */
    static Amount distance(String cell, @Nullable NamedUnit headed, NumberParser numerals, String what) {
        return read(cell, Measure.Dimension.DISTANCE::equals, headed, numerals, what);
    }

    /** The unit after a cell's number, or null. */
    static @Nullable Measure unitIn(String cell) {
        Matcher parts = WITH_UNIT.matcher(cell);
        return parts.matches() ? HeadingWords.measure(Headings.key(parts.group(2))) : null;
    }

    private static Amount read(
            String cell,
            Predicate<Measure.Dimension> suits,
            @Nullable NamedUnit headed,
            NumberParser numerals,
            String what) {
        Matcher parts = WITH_UNIT.matcher(cell);
        Measure own = unitIn(cell);
        if (own != null && suits.test(own.dimension()) && parts.matches()) {
            return new Amount(numerals.parse(parts.group(1), what, false), new NamedUnit(own, Tokens.quote(cell)));
        }
        return new Amount(cell.isEmpty() ? 0 : numerals.parse(cell, what, false), headed);
    }

    /** The number in another unit of its kind, or as it is if either has none. */
    double in(@Nullable NamedUnit other) {
        return unit == null || other == null ? value : unit.measure().convert(value, other.measure());
    }
}
