package dev.hybrid.io.vroom;

import dev.hybrid.io.text.Json;
import dev.hybrid.io.text.Tokens;
import dev.hybrid.problem.ProblemBuilder;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The keys of a request that are not used. VROOM passes over any that it does not know, so applications keep their own
 * data there, and get a warning. A misspelling of one of VROOM's keys would lose a rule, and is refused.
 */
final class VroomKeys {
    /** The kinds of object in a request. The prefix tells its keys from a job's in the list of what was ignored. */
    enum Owner {
        REQUEST("the request", "", "jobs shipments vehicles matrices matrix options"),
        OPTIONS("the options", "options.", "g l t x c"),
        MATRICES("the matrices", "matrices.", "durations distances costs"),
        JOB(
                "jobs",
                "",
                "id description location location_index setup service setup_per_type service_per_type amount delivery"
                        + " pickup skills priority time_windows"),
        SHIPMENT("shipments", "shipments.", "pickup delivery amount skills priority"),
        SHIPMENT_STEP(
                "pickups and deliveries",
                "shipments.",
                "id description location location_index setup service setup_per_type service_per_type time_windows"),
        VEHICLE(
                "vehicles",
                "",
                "id profile description start start_index end end_index capacity costs skills type time_window breaks"
                        + " speed_factor max_tasks max_travel_time max_distance steps"),
        COSTS("vehicles' costs", "costs.", "fixed per_hour per_task_hour per_km"),
        BREAK("breaks", "breaks.", "id description time_windows service max_load"),
        STEP("vehicles' steps, which only give an order to start from", "steps.", "type id job"),
        PLAN_STEP("vehicles' steps", "steps.", "type id job service_at service_after service_before");

        private final String noun;
        private final String prefix;
        private final String keys;

        Owner(String noun, String prefix, String keys) {
            this.noun = noun;
            this.prefix = prefix;
            this.keys = keys;
        }
    }

    /** Losing one of these changes no plan. */
    private static final Set<String> HARMLESS = Set.of("description", "type", "job");

    /** Shorter words differ by one letter too easily, as "stop" and "step" do. */
    private static final int SHORTEST_TYPO = 5;

    private static final int NAMED = 8;

    private final Map<Owner, Set<String>> unknown = new LinkedHashMap<>();

    /** The reason for each of VROOM's own keys that has no effect. */
    private final Map<String, String> overruled = new LinkedHashMap<>();

    /** Refuses a misspelt key of this object, and notes the other unknown ones. */
    void check(Json object, Owner owner) {
        List<String> known = List.of(owner.keys.split(" "));
        for (String key : object.keys()) {
            if (known.contains(key)) {
                continue;
            }
            for (String meant : known) {
                if (!HARMLESS.contains(meant)
                        && object.get(meant).isNull()
                        && !VroomValues.isEmpty(object.get(key))
                        && isMisspelling(stem(key), stem(meant))) {
                    throw object.get(key)
                            .error("the key " + Tokens.quote(key) + " is unknown, and looks like \"" + meant
                                    + "\". Write that, or rename it if it is your own.");
                }
            }
            unknown.computeIfAbsent(owner, first -> new LinkedHashSet<>()).add(key);
        }
    }

    /** Notes one of VROOM's keys that has no effect in this request. */
    void passOver(String key, String warning) {
        overruled.putIfAbsent(key, warning);
    }

    void report(ProblemBuilder builder) {
        unknown.forEach((owner, keys) -> {
            keys.forEach(key -> builder.unused(owner.prefix + key));
            builder.warn("Keys that were not used in " + owner.noun + ": "
                    + keys.stream().limit(NAMED).map(Tokens::quote).collect(Collectors.joining(", "))
                    + (keys.size() > NAMED ? " and " + (keys.size() - NAMED) + " more." : "."));
        });
        overruled.keySet().forEach(builder::unused);
        overruled.values().stream().distinct().forEach(builder::warn);
    }

    /** Without case, separators and a plural's ending. */
    private static String stem(String key) {
        String letters =
                key.toLowerCase(Locale.ROOT).replace("_", "").replace("-", "").replace(" ", "");
        if (letters.endsWith("ies")) {
            return letters.substring(0, letters.length() - 3) + "y";
        }
        return letters.endsWith("s") ? letters.substring(0, letters.length() - 1) : letters;
    }

    /** The same word, or a long one with a letter added, dropped, replaced or swapped with the next. */
    private static boolean isMisspelling(String typed, String meant) {
        if (typed.equals(meant) || meant.length() < SHORTEST_TYPO) {
            return typed.equals(meant);
        }
        int same = 0;
        while (same < Math.min(typed.length(), meant.length()) && typed.charAt(same) == meant.charAt(same)) {
            same++;
        }
        String one = typed.substring(same);
        String other = meant.substring(same);
        boolean swapped = other.length() > 1 && one.equals("" + other.charAt(1) + other.charAt(0) + other.substring(2));
        return swapped
                || tail(one).equals(other)
                || one.equals(tail(other))
                || tail(one).equals(tail(other));
    }

    private static String tail(String word) {
        return word.isEmpty() ? "" : word.substring(1);
    }
}
