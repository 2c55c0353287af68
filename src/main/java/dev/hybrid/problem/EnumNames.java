package dev.hybrid.problem;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** The spelling of enum constants in flags and files: lower case, with hyphens. */
@Internal
public final class EnumNames {
    private EnumNames() {}

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Finds the constant whose {@code toString} is the label, in any letter case. */
    public static <E extends Enum<E>> E parse(Class<E> type, String label) {
        for (E constant : type.getEnumConstants()) {
            if (constant.toString().equalsIgnoreCase(label.strip())) {
                return constant;
            }
        }
        String choices = Arrays.stream(type.getEnumConstants()).map(E::toString).collect(Collectors.joining(", "));
        throw new InputException("\"" + label + "\" is unknown. Use one of: " + choices + ".");
    }
}
