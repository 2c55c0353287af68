package dev.hybrid.io.sheet;

import dev.hybrid.io.text.Tokens;
import dev.hybrid.problem.Measure;
import dev.hybrid.problem.NamedUnit;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The units that the headings of a sheet's times of day name. The ends of a window must be comparable, so where the
 * headings differ, their numbers are rewritten in the smallest of those units, which is exact.
 */
final class WindowUnits {
    private final List<String> headings;
    private final List<NamedUnit> named;

    WindowUnits(List<String> headings) {
        this.headings = headings;
        named = headings.stream()
                .map(WindowUnits::of)
                .filter(Objects::nonNull)
                .sorted(Comparator.comparing(NamedUnit::measure))
                .toList();
    }

    private static @Nullable NamedUnit of(String heading) {
        Measure measure = HeadingWords.measure(Headings.unit(heading));
        return measure == null || measure.dimension() != Measure.Dimension.TIME
                ? null
                : new NamedUnit(measure, Tokens.quote(heading));
    }

    /** The unit of all the numbers once they are rewritten; null if no heading names one. */
    @Nullable
    NamedUnit unit() {
        return named.isEmpty() ? null : named.get(0);
    }

    boolean differ() {
        return named.stream().map(NamedUnit::measure).distinct().count() > 1;
    }

    /** That unit's symbol, or else what a heading says of the notation, such as hhmm. */
    String notation() {
        return named.isEmpty()
                ? headings.stream()
                        .map(Headings::unit)
                        .filter(unit -> !unit.isEmpty())
                        .findFirst()
                        .orElse("")
                : named.get(0).measure().toString();
    }

    /** A cell under this heading, in the {@link #unit}. */
    String rewrite(String cell, String heading) {
        NamedUnit own = named.size() > 1 && differ() ? of(heading) : null;
        if (own == null || own.measure() == named.get(0).measure() || !cell.matches("\\d{1,14}([.,]\\d{1,20})?")) {
            return cell;
        }
        double time = own.measure()
                .convert(
                        Double.parseDouble(cell.replace(',', '.')), named.get(0).measure());
        return BigDecimal.valueOf(time).stripTrailingZeros().toPlainString();
    }

    TypedWindow rewrite(TypedWindow window, String heading) {
        return new TypedWindow(rewrite(window.open(), heading), rewrite(window.close(), heading));
    }
}
