package dev.hybrid;

/**
 * The library's front door.
 *
 * <pre>{@code
 * Problem problem = Problems.read(Path.of("berlin52.tsp")).countReturn(true).build();
 * Result result = Hybrid.solver().budget(Duration.ofSeconds(10)).solve(problem);
 * }</pre>
 */
public final class Hybrid {
    private Hybrid() {}

    /** A solver with the defaults: ten seconds, every core, and our own choice of engines. */
    public static Solver solver() {
        return new Solver();
    }

    /** The version of this library. */
    public static String version() {
        String version = Hybrid.class.getPackage().getImplementationVersion();
        return version == null ? "unpackaged" : version;
    }
}
