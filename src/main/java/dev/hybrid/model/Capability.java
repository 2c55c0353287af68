package dev.hybrid.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The features that an engine, a model or a checker may be given. Each spells out its own list, so that a new feature
 * is refused by all of them until each is taught.
 *
 * @param ignored those that it leaves out of account, each with the reason why its answers hold all the same
 */
public record Capability(Set<Feature> understood, Map<Feature, String> ignored) {
    public Capability {
        understood = Set.copyOf(understood);
        ignored = Map.copyOf(ignored);
        for (Feature feature : ignored.keySet()) {
            if (understood.contains(feature)) {
                throw new IllegalArgumentException(feature + " is both understood and ignored.");
            }
        }
    }

    public static Capability of(Feature... understood) {
        return new Capability(Set.of(understood), Map.of());
    }

    public static Capability ofGroups(FeatureGroup... groups) {
        return of(Arrays.stream(groups)
                .flatMap(group -> group.features().stream())
                .toArray(Feature[]::new));
    }

    public Capability and(Feature... more) {
        Set<Feature> all = new HashSet<>(understood);
        all.addAll(Arrays.asList(more));
        return new Capability(all, ignored);
    }

    /** The feature may be one of a group that is otherwise understood. */
    public Capability ignoring(Feature feature, String reason) {
        Set<Feature> others = new HashSet<>(understood);
        others.remove(feature);
        Map<Feature, String> more = new HashMap<>(ignored);
        more.put(feature, reason);
        return new Capability(others, more);
    }

    public boolean accepts(ProblemData problem) {
        for (Feature feature : problem.features()) {
            if (!allows(feature)) {
                return false;
            }
        }
        return true;
    }

    /** The problem's features that are not on the list, for a message. */
    public String refused(ProblemData problem) {
        return problem.features().stream()
                .filter(feature -> !allows(feature))
                .map(Feature::toString)
                .collect(Collectors.joining(", "));
    }

    private boolean allows(Feature feature) {
        return understood.contains(feature) || ignored.containsKey(feature);
    }
}
