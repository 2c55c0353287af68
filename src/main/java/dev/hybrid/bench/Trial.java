package dev.hybrid.bench;

import dev.hybrid.external.Launch;
import dev.hybrid.report.NumberText;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One run of one method on one instance: a line of {@code runs*.jsonl}. Times are seconds since the run began.
 *
 * @param program the digest of the outside program that made the run; empty if there is none, or the line lacks it
 */
public record Trial(
        Subject subject,
        String engine,
        String program,
        Launch launch,
        long seed,
        Protocol protocol,
        String version,
        String machine,
        Outcome outcome) {
    /**
     * The instance.
     *
     * @param reference its proven optimum or best-known value, if either was had
     */
    record Subject(
            String name,
            String fingerprint,
            int customers,
            boolean maximised,
            @Nullable BigDecimal reference,
            @Nullable BigDecimal target) {
        /** Whether the first value is at least as good as the second. */
        boolean meets(BigDecimal value, BigDecimal goal) {
            return (maximised ? -1 : 1) * value.compareTo(goal) <= 0;
        }
    }

    /** A better plan. */
    record Step(double seconds, BigDecimal objective) {}

    /**
     * What came of the run.
     *
     * @param faults what the check of the run found wrong; empty if it was verified
     */
    record Outcome(
            String status,
            @Nullable BigDecimal bound,
            double seconds,
            @Nullable BigDecimal proven,
            List<Step> trace,
            List<List<String>> routes,
            List<String> faults) {}

    record Key(String instance, String engine, long seed) {}

    Key key() {
        return new Key(subject.name(), engine, seed);
    }

    public boolean verified() {
        return outcome.faults().isEmpty();
    }

    /** The best value by this time; null if there was no plan yet, or the run failed its check. */
    @Nullable
    BigDecimal objective(double seconds) {
        return outcome.trace().stream()
                .filter(step -> verified() && step.seconds() <= seconds)
                .reduce((earlier, later) -> later)
                .map(Step::objective)
                .orElse(null);
    }

    @Nullable
    BigDecimal objective() {
        return objective(Double.POSITIVE_INFINITY);
    }

    boolean reaches(BigDecimal goal) {
        BigDecimal value = objective();
        return value != null && subject.meets(value, goal);
    }

    /** This run, with a fault if its bound excludes the other's plan. */
    Trial heldAgainst(Trial other) {
        BigDecimal value = other.objective();
        BigDecimal bound = outcome.bound();
        boolean excludes =
                value != null && (bound == null ? outcome.status().equals("infeasible") : !subject.meets(bound, value));
        if (!excludes || !verified()) {
            return this;
        }
        List<String> faults = List.of(
                "Its bound is false: " + other.engine + " has a plan of value " + NumberText.number(value) + ".");
        Outcome refuted = new Outcome(
                outcome.status(),
                bound,
                outcome.seconds(),
                outcome.proven(),
                outcome.trace(),
                outcome.routes(),
                faults);
        return new Trial(subject, engine, program, launch, seed, protocol, version, machine, refuted);
    }

    /** When the target was reached; infinite if that was not within the budget. */
    double reached() {
        BigDecimal target = subject.target();
        return outcome.trace().stream()
                .filter(step -> verified()
                        && target != null
                        && subject.meets(step.objective(), target)
                        && step.seconds() <= protocol.budget())
                .mapToDouble(Step::seconds)
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** When the proof was complete; infinite if there was none. */
    double proven() {
        return outcome.proven() == null || !verified()
                ? Double.POSITIVE_INFINITY
                : outcome.proven().doubleValue();
    }

    /** A line of progress. */
    @Override
    public String toString() {
        return subject.name() + "  " + engine + "  seed " + seed + ": " + outcome.status() + " "
                + NumberText.number(objective())
                + (subject.target() == null
                        ? ""
                        : Double.isFinite(reached())
                                ? ", target at " + NumberText.rounded(reached(), 3) + " s"
                                : ", target missed")
                + (Double.isFinite(proven()) ? ", proven at " + NumberText.rounded(proven(), 3) + " s" : "")
                + (verified() ? "" : "  FAULT: " + String.join(" ", outcome.faults()));
    }
}
