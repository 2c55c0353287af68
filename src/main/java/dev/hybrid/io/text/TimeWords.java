package dev.hybrid.io.text;

import java.util.regex.Pattern;

/** The words for units of time, in the main European languages. */
public final class TimeWords {
    private static final String LEAD = "(in|en|em|w|v|в|decimal)?";
    private static final Pattern HOURS =
            Pattern.compile(LEAD + "(h|hrs?|hours?|std|stunden?|heures?|horas?|ore|uur|uren"
                    + "|godz\\p{L}*|hod\\p{L}*|timer|timmar|ч|час\\p{L}*)");
    private static final Pattern MINUTES = Pattern.compile(LEAD + "(mn|mins?|minut\\p{L}*|мин\\p{L}*)");
    private static final Pattern SECONDS = Pattern.compile(LEAD + "(s|se[ckg]s?|se[ckg][ou]nd\\p{L}*|с|сек\\p{L}*)");

    private TimeWords() {}

    /** Gives h, min or s for a word in lower case and without accents, and any other word as it is. */
    public static String symbol(String word) {
        return HOURS.matcher(word).matches()
                ? "h"
                : MINUTES.matcher(word).matches()
                        ? "min"
                        : SECONDS.matcher(word).matches() ? "s" : word;
    }
}
