package dev.hybrid.io.sheet;

import dev.hybrid.io.text.NumberParser;
import dev.hybrid.problem.Load;
import dev.hybrid.problem.Measure;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a load that names its dimensions in one text, as in {@code kg=900,m3=6} or {@code 900 kg / 6 m³}. */
public final class LoadText {
    private static final String NUMBER = "(-?\\d(?:[\\d.,'’]{0,30}\\d)?)";
    private static final String NAME = "([\\p{L}\\d][\\p{L}\\d³_ -]{0,40}?)";
    private static final String BETWEEN = "\\h*+(?:[,;/+&]\\h*+|\\h*+$|(?<=\\h))";
    private static final Pattern NAME_FIRST = Pattern.compile("\\G" + NAME + "\\h?[=:]\\h?" + NUMBER + BETWEEN);
    private static final Pattern NUMBER_FIRST = Pattern.compile("\\G" + NUMBER + "\\h?(\\p{L}{1,20}[3³]?)" + BETWEEN);

    private LoadText() {}

    /** Null if the text is no such load. */
    public static @Nullable Load parse(String text, NumberParser numerals) {
        boolean nameFirst = text.contains("=") || text.contains(":");
        Matcher part = (nameFirst ? NAME_FIRST : NUMBER_FIRST).matcher(text.strip());
        Load load = null;
        while (part.find()) {
            String name = dimension(part.group(nameFirst ? 1 : 2));
            double amount = numerals.parse(part.group(nameFirst ? 2 : 1), "the amount of " + name, false);
            load = load == null ? Load.of(name, amount) : load.and(name, amount);
            if (part.end() == text.strip().length()) {
                // A number before one unknown word, as in 5k, may be anything.
                return nameFirst || load.amounts().size() > 1 || unit(name) != null ? load : null;
            }
        }
        return null;
    }

    /** The name of the dimension for which a word stands. All spellings of a unit have one. */
    static String dimension(String word) {
        Measure unit = unit(word);
        return unit == null ? word.strip() : unit.toString();
    }

    private static @Nullable Measure unit(String word) {
        Measure measure = HeadingWords.measure(Headings.key(word));
        return measure != null && measure.dimension().isLoad() ? measure : null;
    }
}
