package dev.hybrid.io.sheet;

import dev.hybrid.io.text.TimeWords;
import dev.hybrid.io.text.Tokens;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Measure;
import dev.hybrid.problem.NamedUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A heading taken apart: "Travel cost (CHF/h)" has the words travel and cost, the notes chf, per and h, and is per h.
 *
 * @param words those outside brackets, in small letters and without accents
 * @param notes those in brackets
 */
record HeadingWords(String heading, List<String> words, List<String> notes) {
    private static final int LONGEST = 100;
    private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^()\\[\\]]*+)[)\\]]");
    private static final Pattern BETWEEN_WORDS = Pattern.compile(
            "['’]s\\b|[^\\p{L}\\p{M}\\p{N}]++|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll}{2})");
    private static final Pattern CURRENCY = Pattern.compile(
            "eur|usd|gbp|chf|sek|nok|dkk|pln|czk|huf|cad|aud|nzd|jpy|cny|inr|brl|mxn|zar|rub|idr|cents");

    /** Spellings that become plain words before a heading is split. */
    private static final Map<Pattern, String> SPELLINGS = Map.of(
            Pattern.compile("(?i)/|[ _](pro|par|por|je)[ _]|(?<=cost|price)per"), " per ",
            Pattern.compile("(?i)hourly"), " per hour ",
            Pattern.compile("(?i)€|\\beuros?\\b"), " eur ",
            Pattern.compile("£"), " gbp ",
            Pattern.compile("(?i)pick[ _-]?ups?"), " pickup ",
            Pattern.compile("(?i)drop[ _-]?offs?"), " dropoff ",
            Pattern.compile("(?i)cubic[ _]?met(re|er)s?|m\\^3"), " m3 ",
            Pattern.compile("(?i)cubic[ _]?f(ee|oo)?t|cu\\.?[ _]ft"), " ft3 ");

    private static final Map<String, Measure> MEASURES = new HashMap<>();

    static {
        Map.ofEntries(
                        Map.entry(Measure.METRE, "m metre metres meter meters"),
                        Map.entry(Measure.KILOMETRE, "km kms kilometre kilometres kilometer kilometers км"),
                        Map.entry(Measure.MILE, "mi mile miles"),
                        Map.entry(Measure.GRAM, "g gr gram grams gramm grammes г"),
                        Map.entry(Measure.POUND, "lb lbs pound pounds"),
                        Map.entry(Measure.KILOGRAM, "kg kgs kilo kilos kilogram kilograms kilogramm kilogrammes кг"),
                        Map.entry(Measure.TONNE, "t mt ton tons tonne tonnes tonnen toneladas tonnellate т"),
                        Map.entry(Measure.LITRE, "l lt ltr ltrs litre litres liter liters litros litri dm3 л"),
                        Map.entry(Measure.HECTOLITRE, "hl hectolitres hectoliters"),
                        Map.entry(Measure.CUBIC_METRE, "m3 cbm м3"),
                        Map.entry(Measure.CUBIC_FOOT, "ft3 cuft cft"),
                        Map.entry(Measure.GALLON, "gal gallon gallons"),
                        Map.entry(Measure.PALLET, "pallet pallets paletten palettes palets plt"),
                        Map.entry(Measure.PIECE, "pcs pieces parcels packages boxes cartons crates cases items stuck"))
                .forEach((measure, names) ->
                        Stream.of(names.split(" ", -1)).forEach(name -> MEASURES.put(name, measure)));
    }

    static HeadingWords of(String heading) {
        String text = heading.length() > LONGEST ? "" : heading;
        List<String> notes = new ArrayList<>();
        Matcher brackets = BRACKETS.matcher(text);
        while (brackets.find()) {
            notes.addAll(split(brackets.group(1)));
        }
        return new HeadingWords(heading, split(brackets.replaceAll(" ")), notes);
    }

    private static List<String> split(String text) {
        String plain = text;
        for (Map.Entry<Pattern, String> spelling : SPELLINGS.entrySet()) {
            plain = spelling.getKey().matcher(plain).replaceAll(spelling.getValue());
        }
        return BETWEEN_WORDS
                .splitAsStream(plain)
                .map(Headings::key)
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** The unit for which a word stands, or null. */
    static @Nullable Measure measure(String word) {
        return switch (TimeWords.symbol(word)) {
            case "h" -> Measure.HOUR;
            case "min" -> Measure.MINUTE;
            case "s" -> Measure.SECOND;
            default -> MEASURES.get(word);
        };
    }

    static boolean isCurrency(String word) {
        return CURRENCY.matcher(word).matches();
    }

    /** The unit of a span of time. An m is a minute there. */
    @Nullable
    NamedUnit time() {
        return notes.contains("mm")
                ? null
                : find(word -> {
                    Measure measure = word.equals("m") ? Measure.MINUTE : measure(word);
                    return measure != null && measure.dimension() == Measure.Dimension.TIME ? measure : null;
                });
    }

    @Nullable
    NamedUnit load() {
        NamedUnit unit = find(word -> {
            Measure measure = measure(word);
            return measure != null && measure.dimension().isLoad() ? measure : null;
        });
        if (unit != null && !notes.isEmpty() && notes.get(0).matches("x?10+")) {
            throw new InputException(Tokens.quote(heading) + " has a factor in its unit. Give the plain amounts.");
        }
        return unit;
    }

    @Nullable
    NamedUnit distance() {
        return find(word -> {
            Measure measure = measure(word);
            return measure != null && measure.dimension() == Measure.Dimension.DISTANCE ? measure : null;
        });
    }

    /** The heading with other words outside its brackets. */
    String with(List<String> others) {
        return String.join(" ", others) + (notes.isEmpty() ? "" : " (" + String.join(" ", notes) + ")");
    }

    /** The word after "per", or an empty text. */
    String per() {
        List<String> all = Stream.concat(words.stream(), notes.stream()).toList();
        int per = all.indexOf("per");
        return per < 0 || per + 1 == all.size() ? "" : all.get(per + 1);
    }

    /** The time or the distance that a price is for; null if that is the problem's own unit. */
    @Nullable
    NamedUnit rate() {
        NamedUnit unit = find(word -> {
            Measure measure = per().isEmpty() || per().equals(word) ? measure(word) : null;
            return measure != null && !measure.dimension().isLoad() ? measure : null;
        });
        if (unit == null && !per().matches("|units?|time")) {
            throw new InputException(Tokens.quote(heading) + " is a price per " + per()
                    + ", which cannot be converted. Give it per hour, minute or km. A price per day or per shift is a"
                    + " vehicle's fixedCost.");
        }
        return unit;
    }

    /** In capitals, or an empty text. */
    String currency() {
        return Stream.concat(notes.stream(), words.stream())
                .filter(HeadingWords::isCurrency)
                .findFirst()
                .orElse("")
                .toUpperCase(Locale.ROOT);
    }

    /** What is in brackets counts first, and then the last word. */
    private @Nullable NamedUnit find(Function<String, @Nullable Measure> meaning) {
        Stream<String> backwards =
                Stream.iterate(words.size() - 1, at -> at >= 0, at -> at - 1).map(words::get);
        return Stream.concat(notes.stream(), backwards)
                .map(meaning)
                .filter(Objects::nonNull)
                .findFirst()
                .map(measure -> new NamedUnit(measure, Tokens.quote(heading)))
                .orElse(null);
    }
}
