package dev.hybrid.io.vroom;

import dev.hybrid.io.text.Json;
import dev.hybrid.io.text.Tokens;
import dev.hybrid.problem.InputException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Supplier;

/** The kinds of value that a request has in many places. */
final class VroomValues {
    /** VROOM's largest time, which its clients write for no limit. */
    static final long NEVER = 0xffff_ffffL;

    private VroomValues() {}

    /** A time, an amount or a price. */
    static long count(Json owner, String key, long standard) {
        return owner.get(key).isNull() ? standard : count(owner.get(key), key);
    }

    private static long count(Json value, String key) {
        if (value.whole() < 0 || value.whole() > NEVER) {
            throw value.error("\"" + key + "\" has " + value.whole() + ". Give a whole number from 0 to " + NEVER
                    + "; times are in seconds.");
        }
        return value.whole();
    }

    static BigInteger id(Json owner) {
        BigDecimal id = owner.get("id").decimal();
        if (id.signum() < 0
                || id.doubleValue() > 0x1p64
                || id.stripTrailingZeros().scale() > 0) {
            throw owner.get("id")
                    .error("\"id\" is " + Tokens.quote(id.toString()) + ". Give a whole number of 0 or more.");
        }
        return id.signum() == 0 ? BigInteger.ZERO : id.toBigIntegerExact();
    }

    static long[] window(Json pair, String key) {
        if (pair.list().size() != 2) {
            throw pair.error("a window of \"" + key + "\" is not a pair. Write it as [start, end].");
        }
        long[] window = {count(pair.list().get(0), key), count(pair.list().get(1), key)};
        if (window[1] < window[0]) {
            throw pair.error("a window of \"" + key + "\" ends before it starts. Swap the two times.");
        }
        return window;
    }

    static boolean isAlways(long[] window) {
        return window[0] == 0 && window[1] == NEVER;
    }

    static double closing(long time) {
        return time == NEVER ? Double.POSITIVE_INFINITY : (double) time;
    }

    /** The one amount under this key; empty if there is none. */
    static OptionalLong load(Json owner, String key) {
        List<Json> amounts = owner.get(key).list();
        if (amounts.size() > 1) {
            throw refused(owner, key, "several load dimensions", "Keep the one that binds.");
        }
        return amounts.stream().mapToLong(amount -> count(amount, key)).findFirst();
    }

    static List<String> skills(Json owner) {
        return owner.get("skills").list().stream()
                .map(skill -> Long.toString(count(skill, "skills")))
                .toList();
    }

    static String description(Json owner) {
        return owner.get("description").isNull() ? "" : owner.get("description").text();
    }

    static boolean isEmpty(Json value) {
        return value.isList()
                ? value.list().isEmpty()
                : value.isNull() || (value.isObject() && value.keys().isEmpty());
    }

    /** Reads a job or a vehicle. A refusal then names it, since a request is often a single line. */
    static <T> T naming(String kind, Json owner, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (InputException e) {
            throw owner.isObject() && owner.get("id").isNumber()
                    ? new InputException(e.getMessage() + " See " + kind + " "
                            + owner.get("id").id() + ".")
                    : e;
        }
    }

    /** Refuses the key if it is there. */
    static void refuse(Json owner, String key, String meaning) {
        if (!isEmpty(owner.get(key))) {
            throw refused(owner, key, meaning, "Remove it to plan without.");
        }
    }

    static InputException refused(Json owner, String key, String meaning, String remedy) {
        return owner.get(key).error("\"" + key + "\" asks for " + meaning + ", which hybrid does not plan. " + remedy);
    }
}
