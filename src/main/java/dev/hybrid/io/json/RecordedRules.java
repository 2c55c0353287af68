package dev.hybrid.io.json;

import dev.hybrid.io.text.Json;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Stated;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The options in a result file. Those that were flags apply again; all others must be the instance's own. */
public final class RecordedRules {
    /** Where these differ from their defaults, the instance has said so, whatever its format. */
    private static final Set<String> LIMITS = Set.of("vehicles", "capacity", "maxLength", "maxDuration");

    private final Json recorded;

    public RecordedRules(Json recorded) {
        this.recorded = recorded;
    }

    public void configure(ProblemBuilder builder) {
        Stated stated = builder.stated();
        List<String> applied = applied(stated);
        RulesJson.read(recorded, applied, builder);
        List<String> replaced =
                applied.stream().filter(key -> isFixed(key, stated)).toList();
        if (!namesFlags() && !replaced.isEmpty()) {
            builder.warn("The result has other values than the instance for " + String.join(", ", replaced)
                    + ", and does not say whether they were flags. They are taken as flags, so the verdict is not"
                    + " about the instance as it stands.");
        }
    }

    /** The further input, or the way to read one, that the file names under this flag, if any. */
    public @Nullable String input(String flag) {
        Json value = recorded.get(flag);
        if (value.isNull()) {
            return null;
        }
        if (!hasDigest()) {
            throw value.error("the result names a file of its own as \"" + flag + "\", and has no digest that covers"
                    + " it. If that file is meant, give it with --" + flag + ".");
        }
        if (value.text().indexOf('\0') >= 0) {
            throw value.error("\"" + flag + "\" is not a path. Correct it.");
        }
        return value.text();
    }

    /** The recorded options that hold in the problem in place of the instance's, as they would be typed. */
    List<String> flags(Problem problem) {
        Map<String, Object> used = RulesJson.values(problem.rules());
        return differing(problem.stated()).stream()
                .filter(key -> RulesJson.agrees(recorded, key, used))
                .map(key -> RulesJson.flag(key, used))
                .toList();
    }

    /** Each recorded option that is neither the instance's nor a flag's. */
    List<String> errors(Problem problem) {
        Map<String, Object> own = RulesJson.values(problem.stated().rules());
        Map<String, Object> used = RulesJson.values(problem.rules());
        List<String> applied = applied(problem.stated());
        List<String> errors = new ArrayList<>();
        for (String key : differing(problem.stated())) {
            if (!applied.contains(key) && !RulesJson.FILES.contains(key) && !RulesJson.agrees(recorded, key, used)) {
                errors.add("The result is about another instance: it has " + key + " "
                        + RulesJson.words(RulesJson.value(recorded, key)) + ", and this one has "
                        + RulesJson.words(own.get(key)) + ".");
            }
        }
        return errors;
    }

    private List<String> applied(Stated stated) {
        List<String> flags = ResultJson.ids(recorded.get("flags"));
        return differing(stated).stream()
                .filter(key -> namesFlags() ? flags.contains(key) : hasDigest() || !isFixed(key, stated))
                .toList();
    }

    private List<String> differing(Stated stated) {
        Map<String, Object> own = RulesJson.values(stated.rules());
        return RulesJson.KEYS.stream()
                .filter(recorded.keys()::contains)
                // A flag for all replaces the values of single vehicles and stops, even if it is the default for the
                // rest.
                .filter(key -> !RulesJson.agrees(recorded, key, own)
                        || (namesFlags()
                                && ResultJson.ids(recorded.get("flags")).contains(key)))
                .toList();
    }

    private static boolean isFixed(String key, Stated stated) {
        Map<String, Object> standard =
                RulesJson.values(Problem.builder().stated().rules());
        return stated.keys().contains(key)
                || (LIMITS.contains(key)
                        && !Objects.equals(RulesJson.values(stated.rules()).get(key), standard.get(key)));
    }

    private boolean namesFlags() {
        return hasDigest() && !recorded.get("flags").isNull();
    }

    private boolean hasDigest() {
        return !recorded.get("digest").isNull();
    }
}
