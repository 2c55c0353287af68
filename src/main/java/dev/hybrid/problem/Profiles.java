package dev.hybrid.problem;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The profiles that the vehicles use, in the user's units, with that of the first vehicle first. */
record Profiles(List<String> names, List<Sources> sources) {
    /** The distances are null if nothing gives them, and the tolls if no vehicle pays them. */
    record Sources(
            Travel times,
            @Nullable Travel distances,
            @Nullable Travel tolls) {}

    /** The first vehicle's travel times. */
    Travel travel() {
        return sources.get(0).times;
    }

    Stream<Travel> each(Function<Sources, @Nullable Travel> kind) {
        return sources.stream().map(kind).filter(Objects::nonNull);
    }

    /** What a tick must hold for all of one kind to be exact. */
    Precision precision(Function<Sources, @Nullable Travel> kind) {
        Precision precision = new Precision();
        each(kind).forEach(travel -> precision.add(travel.precision()));
        return precision;
    }

    /** No leg that has a road has more. */
    double longest(Function<Sources, @Nullable Travel> kind) {
        return each(kind).mapToDouble(Travel::longestRoad).max().orElse(0);
    }

    /** No leg takes longer, even without a road. */
    double ceiling() {
        return each(Sources::times).mapToDouble(Travel::ceiling).max().orElseThrow();
    }

    /** The time that stands for a missing road in all of them; infinite if none is missing. */
    double noRoad() {
        return each(Sources::times).mapToDouble(Travel::noRoad).min().orElseThrow();
    }
}
