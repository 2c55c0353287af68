package dev.hybrid.heuristic.published;

import dev.hybrid.problem.EnumNames;
import dev.hybrid.problem.InputException;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The named parameters of a published method. The method asks for each one, and gives its published default. */
public final class Parameters {
    private static final int LARGEST = 1_000_000;

    private final Map<String, String> given;
    private final Set<String> asked = new LinkedHashSet<>();

    public Parameters(Map<String, String> given) {
        this.given = given;
    }

    public String text(String name, String standard) {
        asked.add(name);
        return given.getOrDefault(name, standard);
    }

    /** A whole number of 1 or more. */
    public int count(String name, int standard) {
        return toCount(name, text(name, Integer.toString(standard)));
    }

    /** Whole numbers joined by plus signs. */
    public int[] counts(String name, String standard) {
        return Arrays.stream(text(name, standard).split("\\+", -1))
                .mapToInt(word -> toCount(name, word))
                .toArray();
    }

    /** A number of 0 or more. */
    public double amount(String name, double standard) {
        String text = text(name, Double.toString(standard));
        if (!text.matches("\\d{1,6}(\\.\\d+)?")) {
            throw wrong(name, text, "a number of 0 or more");
        }
        return Double.parseDouble(text);
    }

    public <E extends Enum<E>> E choice(String name, E standard) {
        return EnumNames.parse(standard.getDeclaringClass(), text(name, standard.toString()));
    }

    /** Names joined by plus signs. */
    public <E extends Enum<E>> List<E> choices(String name, Class<E> type, String standard) {
        return Arrays.stream(text(name, standard).split("\\+", -1))
                .map(word -> EnumNames.parse(type, word))
                .toList();
    }

    /** Refuses a parameter for which the method has not asked. */
    public void requireAllKnown(String method) {
        for (String name : given.keySet()) {
            if (!asked.contains(name)) {
                throw new InputException("The heuristic " + method + " has no parameter \"" + name + "\". "
                        + (asked.isEmpty()
                                ? "Only the published methods have any."
                                : "It has: " + String.join(", ", asked) + "."));
            }
        }
    }

    private static int toCount(String name, String text) {
        if (!text.matches("[1-9]\\d{0,6}") || Integer.parseInt(text) > LARGEST) {
            throw wrong(name, text, "a whole number from 1 to " + LARGEST);
        }
        return Integer.parseInt(text);
    }

    private static InputException wrong(String name, String text, String wanted) {
        return new InputException("The parameter " + name + " is \"" + text + "\". Give " + wanted + ".");
    }
}
