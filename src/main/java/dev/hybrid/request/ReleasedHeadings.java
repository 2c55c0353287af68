package dev.hybrid.request;

import dev.hybrid.io.text.CsvTable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Which columns a release without {@code problem.ignored} read. It shares nothing with today's readers, so that they
 * can learn any heading. A result has no say here, so it cannot drop a rule that its release knew.
 */
final class ReleasedHeadings {
    private static final Pattern BRACKETS = Pattern.compile("[(\\[][^()\\[\\]]*+[)\\]]");
    private static final Pattern LAST_UNIT = Pattern.compile("(?s)(.+?)(?:[ _.-](?i:in )?|(?<=[a-z])(?=[A-Z]))"
            + "(?i:s|secs?|seconds?|mins?|minutes?|h|hrs?|hours?|kg|lbs?|deg)\\.?");
    private static final Pattern NUMBERED = Pattern.compile("(\\D+)\\d{1,2}(\\D*)");
    private static final Pattern ROLE = Pattern.compile("(stop|location|node|row)?(type|kind|role)");
    private static final Pattern PAIR =
            Pattern.compile("(?is).*(POINT.*|\\d[.,]\\d.{0,24}[ ,;/].{0,4}\\d[.,]\\d.*|°.*°.*)");
    private static final int LONGEST = 100;
    private static final String VEHICLE = "vehicle.";

    private record Name(String field, int rank) {}

    private static final Name UNKNOWN = new Name("", 0);

    /** By their keys; those of a fleet begin with {@link #VEHICLE}. */
    private final Map<String, Name> names = new HashMap<>();

    /** The first release knew no units in headings, numbered windows, pairs of coordinates or types of rows. */
    private final boolean first;

    private ReleasedHeadings(String release, boolean first) {
        this.first = first;
        try (InputStream in =
                Objects.requireNonNull(ReleasedHeadings.class.getResourceAsStream("headings-" + release + ".txt"))) {
            new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> line.contains(": ") && !line.startsWith("#"))
                    .map(line -> line.split(": ", 2))
                    .forEach(line -> learn(line[0], line[1].split(" ", -1)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The later release first. */
    static List<ReleasedHeadings> all() {
        return List.of(new ReleasedHeadings("4d47b8c", false), new ReleasedHeadings("073ea98", true));
    }

    private void learn(String field, String[] words) {
        for (String word : words) {
            names.putIfAbsent((field.startsWith(VEHICLE) ? VEHICLE : "") + key(word), new Name(field, names.size()));
        }
    }

    /** How many fields the row names, if it is the header of stops or of a fleet. */
    int score(CsvTable.Row row, boolean fleet) {
        return (int) row.cells().stream()
                .map(heading -> name(heading, fleet).field())
                .filter(field -> !field.isEmpty())
                .distinct()
                .count();
    }

    /** Whether the row is the header of stops with coordinates. */
    boolean isPlaced(CsvTable.Row row) {
        return row.cells().stream()
                .anyMatch(heading -> name(heading, false).field().matches("x|lat|position"));
    }

    /** The columns that the release took for vehicles. Of several ids, the plainest counted. */
    Set<Integer> fleetColumns(CsvTable.Header header) {
        return plainest(header.row().cells(), true, "(?!vehicle\\.id$).*");
    }

    /** The columns that the release took for stops. */
    Set<Integer> stopColumns(CsvTable.Header header) {
        List<String> headings = header.row().cells();
        // The unit in its heading could make a second weight a demand, and a second penalty a late price.
        Set<Integer> read = plainest(headings, false, "weight|penalty|position");
        List<String> fields =
                headings.stream().map(heading -> name(heading, false).field()).toList();
        if (headings.stream().anyMatch("weight"::equalsIgnoreCase)) {
            // Beside a plain weight, a priority was a note.
            read.removeIf(column -> fields.get(column).equals("weight")
                    && !key(headings.get(column)).startsWith("weight"));
        }
        if (fields.contains("open") || fields.contains("close")) {
            read.removeIf(column -> fields.get(column).equals("window"));
        }
        boolean placed = fields.containsAll(List.of("lat", "lon")) || fields.containsAll(List.of("x", "y"));
        List<CsvTable.Row> rows = header.table().firstRows();
        for (int column = 0; column < headings.size() && !first; column++) {
            String key = key(headings.get(column));
            Matcher numbered = NUMBERED.matcher(key);
            boolean window = numbered.matches()
                    && name(numbered.group(1) + numbered.group(2), false)
                            .field()
                            .matches("open|close|window");
            if (window || (isRole(key) && marksDepots(header, column)) || (!placed && holdsPairs(rows, column))) {
                read.add(column);
            }
        }
        return read;
    }

    static boolean isRole(String heading) {
        return ROLE.matcher(key(heading)).matches();
    }

    static boolean isDepot(String cell) {
        return cell.matches("(?iu)d[eé]p[oô]t");
    }

    private static boolean marksDepots(CsvTable.Header header, int column) {
        Set<Integer> lines = new HashSet<>();
        header.forEachBelow(row -> {
            if (isDepot(row.cell(column))) {
                lines.add(row.line());
            }
        });
        return lines.size() > 1;
    }

    private static boolean holdsPairs(List<CsvTable.Row> rows, int column) {
        return rows.stream()
                .map(row -> row.cell(column))
                .anyMatch(cell -> cell.length() <= LONGEST && PAIR.matcher(cell).matches());
    }

    /** For each field its plainest column, or all of its columns if it is among the repeatable ones. */
    private Set<Integer> plainest(List<String> headings, boolean fleet, String repeatable) {
        Set<String> taken = new HashSet<>();
        Set<Integer> read = new HashSet<>();
        List<Name> found = headings.stream().map(cell -> name(cell, fleet)).toList();
        for (int column : IntStream.range(0, headings.size())
                .boxed()
                .sorted(Comparator.comparingInt(column -> found.get(column).rank()))
                .toList()) {
            String field = found.get(column).field();
            if (!field.isEmpty() && (taken.add(field) || field.matches(repeatable))) {
                read.add(column);
            }
        }
        return read;
    }

    private Name name(String heading, boolean fleet) {
        if (heading.isEmpty() || heading.length() > LONGEST || Character.isDigit(heading.charAt(0))) {
            return UNKNOWN;
        }
        String prefix = fleet ? VEHICLE : "";
        Name whole = names.get(prefix + key(heading));
        Matcher unit = LAST_UNIT.matcher(heading);
        if (whole != null || first || !unit.matches()) {
            return whole != null ? whole : UNKNOWN;
        }
        return new Name(names.getOrDefault(prefix + key(unit.group(1)), UNKNOWN).field(), names.size());
    }

    /** The heading without its case, its accents, its punctuation and what is in brackets. */
    static String key(String heading) {
        return Normalizer.normalize(BRACKETS.matcher(heading).replaceAll(""), Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]++", "")
                .replace("ß", "ss")
                .replace('ł', 'l')
                .replace('ø', 'o');
    }
}
