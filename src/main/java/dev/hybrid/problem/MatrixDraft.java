package dev.hybrid.problem;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The matrices beside that of the travel times, while a {@link ProblemBuilder} collects them. None is copied, so the
 * caller must not touch the rows again. The profile {@link #STANDARD} is that of the vehicles that name none.
 */
@Internal
public final class MatrixDraft {
    public static final String STANDARD = "";

    private record Pace(String base, double factor) {}

    final Map<String, TimeMatrix> times = new HashMap<>();
    final Map<String, TimeMatrix> distances = new HashMap<>();
    final Map<String, TimeMatrix> tolls = new HashMap<>();
    private final Map<String, Pace> paces = new HashMap<>();

    MatrixDraft() {}

    /** Gives a named profile its travel times, with the unit that their file names and a number that means no road. */
    public MatrixDraft times(String profile, double[][] rows, @Nullable NamedUnit unit, double standIn) {
        times.put(named(profile), new TimeMatrix(rows, unit, standIn));
        paces.remove(profile);
        return this;
    }

    /** Gives a profile its distances. One that has none takes those of the standard profile. */
    public MatrixDraft distances(String profile, double[][] rows, @Nullable NamedUnit unit) {
        distances.put(profile, new TimeMatrix(rows, unit, Double.POSITIVE_INFINITY));
        return this;
    }

    /** Gives a profile what {@link Vehicle#tollCost} is paid for. Without it, that is the travel before any pace. */
    public MatrixDraft tolls(String profile, double[][] rows) {
        tolls.put(profile, new TimeMatrix(rows, null, Double.POSITIVE_INFINITY));
        return this;
    }

    /** Adds a profile that is like another with its own times, or the standard one, but takes so many times as long. */
    public MatrixDraft paced(String profile, String base, double factor) {
        if (!(factor > 0 && Double.isFinite(factor))) {
            throw new InputException("The profile \"" + profile + "\" has the pace " + factor + ". Give more than 0.");
        }
        paces.put(named(profile), new Pace(base, factor));
        return this;
    }

    public boolean hasDistances() {
        return !distances.isEmpty();
    }

    /** Whether a vehicle may name this profile. */
    public boolean has(String profile) {
        String base = base(profile);
        return base.equals(STANDARD) || times.containsKey(base);
    }

    Set<String> names() {
        return new TreeSet<>(
                Stream.concat(times.keySet().stream(), paces.keySet().stream()).toList());
    }

    /** The profile whose matrices this one uses. */
    String base(String profile) {
        Pace pace = paces.get(profile);
        return pace == null ? profile : pace.base;
    }

    double pace(String profile) {
        Pace pace = paces.get(profile);
        return pace == null ? 1 : pace.factor;
    }

    private static String named(String profile) {
        if (profile.isBlank()) {
            throw new InputException("A profile has an empty name. Give it one.");
        }
        return profile;
    }
}
