package dev.hybrid.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Warns of a customer that looks like a depot, and of a depot that looks like a customer. */
final class DepotWarnings {
    private static final String WORDS =
            "d[eé]p[oô]t|dep[oó]sito|warehouse|hub|base|hq|headquarters|yard|dc|lager|entrep[oô]t|almac[eé]n|magazijn";

    /** Such a word at the start, as in "Depot 2", or after one that says which. "Office Depot" is a shop. */
    private static final Pattern NAME =
            Pattern.compile("((the|our|main|central|second|new|old|north|south|east|west)\\W+)?" + "((" + WORDS
                    + "|start|origin|home)[\\W\\d_]*|(d[eé]p[oô]t|warehouse)[\\W\\d_].*)");

    private static final Pattern ROLE = Pattern.compile(".*(type|kind|role|category|class)");
    private static final Pattern FLAG = Pattern.compile("(is\\W?_?)?(" + WORDS + ")\\??");
    private static final Pattern YES = Pattern.compile("1|x|y|yes|true|ja|oui");

    private DepotWarnings() {}

    static List<String> of(Problem problem) {
        List<String> warnings = new ArrayList<>();
        Stop depot = problem.stop(0);
        Stop first = problem.stops().get(0);
        // If the first row is a customer, the user has chosen another depot over it.
        List<Stop> others = IntStream.range(1, problem.end())
                .mapToObj(problem::stop)
                .filter(stop -> isMarked(stop)
                        || (isNamed(stop)
                                && (problem.roster().fleet().isOwn()
                                        || !stop.id().equals(first.id()))))
                .toList();
        if (!others.isEmpty() && problem.roster().fleet().isOwn()) {
            warnings.add("\"" + others.get(0).id()
                    + "\" looks like a depot, but no vehicle starts or ends there, so it is served as a"
                    + " customer. If it is none, remove the row.");
        } else if (!others.isEmpty()) {
            String other = "\"" + others.get(0).id() + "\"";
            warnings.add(other + (others.size() > 1 ? " and " + (others.size() - 1) + " more look" : " looks")
                    + " like a depot, but every route starts at \"" + depot.id() + "\" and the rest are customers. "
                    + (isMarked(depot) || isNamed(depot)
                            ? "Start vehicles there with --fleet, remove the row, or finish there with --end "
                            : "To start there, give --depot ")
                    + other + ".");
        }
        if (depot.demand() > 0 || depot.prize() > 0) {
            warnings.add("The depot \"" + depot.id() + "\" has a " + (depot.demand() > 0 ? "demand" : "prize")
                    + ", which does not count. If it is a customer, put the depot first or name it with --depot.");
        }
        return warnings;
    }

    private static boolean isNamed(Stop stop) {
        return matches(NAME, stop.id())
                || stop.notes().entrySet().stream()
                        .anyMatch(note -> note.getKey().toLowerCase(Locale.ROOT).endsWith("name")
                                && matches(NAME, note.getValue()));
    }

    /** By a column such as "type" that says depot, or a column "depot" that says yes. */
    private static boolean isMarked(Stop stop) {
        return stop.notes().entrySet().stream()
                .anyMatch(note -> (matches(ROLE, note.getKey()) && matches(NAME, note.getValue()))
                        || (matches(FLAG, note.getKey()) && matches(YES, note.getValue())));
    }

    private static boolean matches(Pattern pattern, String text) {
        return pattern.matcher(text.toLowerCase(Locale.ROOT)).matches();
    }
}
