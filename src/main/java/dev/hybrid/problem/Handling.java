package dev.hybrid.problem;

import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The time that a stop takes beside or instead of its plain service, in the problem's unit. A window limits when the
 * setup begins, and the service follows at once.
 *
 * @param site no setup is due after a stop, or a start, with the same site; a negative one is shared with none
 * @param setups replaces the setup for the vehicles of each {@link Vehicle#kind}, as {@code services} does the service
 */
@Internal
public record Handling(double setup, int site, Map<String, Double> setups, Map<String, Double> services) {
    public static final Handling NONE = new Handling(0, -1, Map.of(), Map.of());

    public Handling {
        setups = Map.copyOf(setups);
        services = Map.copyOf(services);
    }

    /** Whether it changes how long any vehicle stays. */
    boolean takesTime() {
        return setup > 0 || !setups.isEmpty() || !services.isEmpty();
    }

    DoubleStream times() {
        return Stream.of(Stream.of(setup), setups.values().stream(), services.values().stream())
                .flatMapToDouble(times -> times.mapToDouble(Double::doubleValue));
    }

    /** No vehicle's setup and service together take longer, where the plain service takes so long. */
    double longest(double service) {
        return takesTime()
                ? setups.values().stream().reduce(setup, Math::max)
                        + services.values().stream().reduce(service, Math::max)
                : service;
    }
}
