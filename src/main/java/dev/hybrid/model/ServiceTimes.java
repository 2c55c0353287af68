package dev.hybrid.model;

/**
 * How long some vehicles take at each stop. A window limits when the setup begins, and the service follows at once.
 * Setups occur only where no cost depends on the time at which a stop is served.
 *
 * @param sites equal for stops at one place, between which no setup is due
 */
public record ServiceTimes(long[] services, long[] setups, int[] sites) {
    public long service(int stop) {
        return services[stop];
    }

    public long setup(int from, int to) {
        return sites[from] == sites[to] ? 0 : setups[to];
    }
}
