package dev.hybrid.io.sheet;

import dev.hybrid.io.text.Tokens;
import dev.hybrid.problem.InputException;
import java.util.regex.Pattern;

/** Refuses the columns that state a rule which no plan would keep. */
final class UnmodelledRules {
    private static final Pattern LONGEST_RIDE =
            Pattern.compile("(?=.*\\b(max|maximum|longest|limit)\\b).*\\b(ride|ridetime|transit|(on ?board"
                    + "|in vehicle) (time|duration)|time (on ?board|in vehicle))\\b.*");
    private static final Pattern TIME_OF_DAY =
            Pattern.compile(".*\\btime dependent\\b.*|(?=.*\\b(speed|travel|traffic|factor)\\b).*\\b(rush|peak"
                    + "|offpeak|morning|evening|by hour|time of day)\\b.*");

    private UnmodelledRules() {}

    /** For a column that is filled and that no field has taken. */
    static void refuse(String heading) {
        String words = String.join(" ", HeadingWords.of(heading).words());
        if (LONGEST_RIDE.matcher(words).matches()) {
            throw new InputException(Tokens.quote(heading)
                    + " is a longest ride, which hybrid does not plan. Give the pickup"
                    + " and the delivery windows that keep it, and remove the column.");
        }
        if (TIME_OF_DAY.matcher(words).matches()) {
            throw new InputException(Tokens.quote(heading)
                    + " is travel by time of day, which hybrid does not plan. Give one"
                    + " set of travel times, and remove the column.");
        }
    }
}
