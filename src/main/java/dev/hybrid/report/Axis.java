package dev.hybrid.report;

import dev.hybrid.problem.Presentation;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A range of values laid over 0 to 100 percent, with round numbers as ticks. */
public record Axis(double low, double high, boolean logarithmic, List<Double> ticks, DoubleFunction<String> label) {
    private static final int MAX_TICKS = 6;
    private static final double[] CLOCK_STEPS = {1, 2, 5, 10, 15, 30, 60, 120, 180, 240, 360, 720, 1440};

    public static Axis linear(double low, double high) {
        double width = high > low ? high - low : Math.max(1, Math.abs(low) / 100);
        double power = Math.pow(10, Math.floor(Math.log10(width / MAX_TICKS)));
        double step = DoubleStream.of(1, 2, 5, 10, 20)
                .map(factor -> factor * power)
                .filter(size -> width / size < MAX_TICKS)
                .findFirst()
                .orElse(width);
        return stepped(low, low + width, step, value -> NumberText.rounded(value, 12));
    }

    /** Whole powers of ten, around positive values. */
    public static Axis logarithmic(double low, double high) {
        int first = (int) Math.floor(Math.log10(low));
        int last = Math.max(first + 1, (int) Math.ceil(Math.log10(high)));
        return new Axis(
                Math.pow(10, first),
                Math.pow(10, last),
                true,
                IntStream.rangeClosed(first, last)
                        .mapToObj(power -> Math.pow(10, power))
                        .toList(),
                value -> NumberText.rounded(value, 1));
    }

    static Axis times(double low, double high, Presentation shown) {
        OptionalDouble step = DoubleStream.of(CLOCK_STEPS)
                .filter(size -> (high - low) / size < MAX_TICKS)
                .findFirst();
        return shown.clock() && high > low && step.isPresent()
                ? stepped(low, high, step.getAsDouble(), value -> shown.roughTime(BigDecimal.valueOf(value)))
                : linear(low, high);
    }

    private static Axis stepped(double low, double high, double step, DoubleFunction<String> label) {
        double first = Math.ceil(low / step);
        return new Axis(
                low,
                high,
                false,
                IntStream.rangeClosed(0, MAX_TICKS)
                        .mapToObj(count -> (first + count) * step)
                        .filter(tick -> tick <= high)
                        .toList(),
                label);
    }

    /** Values outside the range are put at its edge. */
    double percent(double value) {
        double within = Math.max(low, Math.min(high, value));
        return 100 * (logarithmic ? Math.log(within / low) / Math.log(high / low) : (within - low) / (high - low));
    }

    List<Map<String, String>> model(boolean upward) {
        return ticks.stream()
                .map(tick ->
                        Map.of("at", Page.at(upward ? 100 - percent(tick) : percent(tick)), "label", label.apply(tick)))
                .toList();
    }
}
