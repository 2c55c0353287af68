package dev.hybrid.result;

import dev.hybrid.problem.Internal;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a file says about a plan. None of it is trusted.
 *
 * @param routes the ids along each route
 * @param vehicles the id of each route's vehicle; if there are none, the routes go to the vehicles in their order
 * @param provers the engines said to have proven the status
 * @param digest the fingerprint of the instance that the file is about
 * @param conflict the stops said not to go together
 */
@Internal
public record Claim(
        List<List<String>> routes,
        List<String> vehicles,
        Status status,
        @Nullable BigDecimal objective,
        @Nullable BigDecimal bound,
        @Nullable Proof proof,
        List<String> provers,
        @Nullable Certificate certificate,
        @Nullable String digest,
        List<String> conflict,
        Details details) {
    /** What else the file says. Only its reader knows the keys. */
    public interface Details {
        Details NONE = new Details() {};

        /** Whether the file's numbers were worked out in other ticks than the problem has. */
        default boolean hasOtherTicks() {
            return false;
        }

        /** The flags that the file brought into the problem, as they would be typed. */
        default List<String> flags() {
            return List.of();
        }

        /** Whether the options that the file records are those of the problem. */
        default boolean isAboutSameRules() {
            return true;
        }

        /** What the file says of the number of stops served, if anything. */
        default @Nullable Served served() {
            return null;
        }

        /** Each statement about the instance that is false. */
        default List<String> errors() {
            return List.of();
        }

        /** The timing that the file gives to each route that has one, by the route's index. */
        default Map<Integer, StatedTiming> timings() {
            return Map.of();
        }

        /** Each statement about the plan that differs from these findings. */
        default List<String> errors(List<Timetable> schedule, List<Omission> omissions) {
            return List.of();
        }

        /** What to look into if a statement turns out false; may be empty. */
        default String advice() {
            return "";
        }

        /** The keys whose values nothing can check, among those that have been looked at so far. */
        default List<String> unchecked() {
            return List.of();
        }
    }

    /** Routes with no more said about them than that they are feasible. */
    public static Claim of(List<List<String>> routes, List<String> vehicles) {
        return new Claim(
                routes, vehicles, Status.FEASIBLE, null, null, null, List.of(), null, null, List.of(), Details.NONE);
    }

    /** All that a result says. */
    public static Claim of(Result result) {
        Credit proven = result.proven();
        return new Claim(
                result.routes(),
                result.vehicles(),
                result.status(),
                result.objective(),
                result.bound(),
                result.proof(),
                proven == null ? List.of() : proven.engines(),
                result.certificate(),
                result.problem().digest(),
                result.conflict(),
                new Details() {
                    @Override
                    public @Nullable Served served() {
                        return result.served();
                    }
                });
    }

    /** The same claim, and that the plan is optimal. */
    public Claim asOptimal() {
        return status == Status.FEASIBLE
                ? new Claim(
                        routes,
                        vehicles,
                        Status.OPTIMAL,
                        objective,
                        null,
                        null,
                        List.of(),
                        null,
                        digest,
                        conflict,
                        details)
                : this;
    }
}
