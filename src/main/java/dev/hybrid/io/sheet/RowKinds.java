package dev.hybrid.io.sheet;

import dev.hybrid.io.text.CsvTable;
import dev.hybrid.io.text.Tokens;
import dev.hybrid.problem.DepotSigns;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Stop;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads the columns, such as "type", that say what each row of a sheet of stops is. */
final class RowKinds {
    private static final Pattern ROLE = Pattern.compile("(stop|location|node|row)?(type|kind|role)");

    /** These say what is done at a stop, and mark no depot. */
    private static final Pattern ACTIVITY = Pattern.compile("(order|job|task|visit|service|activity|operation|point"
            + "|site|request|delivery|shipment)(type|kind)|direction|action|activity|operation|typ|art|tipo");

    private static final Pattern DEPOT = Pattern.compile("(?iu)d[eé]p[oô]t");
    private static final Pattern CUSTOMER = Pattern.compile("|(customer|client|cliente|kunde|stop|visit|job|order|task"
            + "|service|deliver|delivery|drop|dropoff|lieferung|livraison|entrega|standard|normal|regular)s?");

    private static final Pattern PICKUP =
            Pattern.compile("(pickup|pick|collect|collection|load|loading)s?|p|pu|abholung|abholen|collecte"
                    + "|enlevement|ramassage|recogida|ritiro|coleta|ophalen|odbior");
    private static final Pattern RETURN =
            Pattern.compile("(return|backhaul|retour|retoure)s?|ruckgabe|devolucion|reso");
    private static final Pattern DELIVERY =
            Pattern.compile("(deliver|delivery|drop|dropoff|unload|unloading|linehaul)s?|deliveries|d|do|del"
                    + "|lieferung|zustellung|livraison|entrega|consegna|levering|dostawa");

    /** A column that says yes of each pickup. */
    private static final Pattern MARK = Pattern.compile("(is)?(pickup|collection|return|backhaul)");

    private static final int NAMED = 5;

    private RowKinds() {}

    /** Among these columns, the one that tells pickups from deliveries. Under any heading, one that has just those. */
    static Optional<Integer> column(List<String> headings, List<Integer> free, List<CsvTable.Row> rows) {
        return free.stream()
                .filter(column -> {
                    String heading = headings.get(column);
                    List<String> cells = rows.stream()
                            .map(row -> row.cell(column))
                            .filter(cell -> !cell.isEmpty() && !DepotSigns.isName(cell))
                            .distinct()
                            .toList();
                    if (isMark(heading) && !cells.stream().allMatch(StopSheet::isAnswer)) {
                        return false;
                    }
                    Set<Visit.Kind> kinds =
                            cells.stream().map(cell -> kind(heading, cell)).collect(Collectors.toSet());
                    boolean collects = kinds.contains(Visit.Kind.PICKUP) || kinds.contains(Visit.Kind.RETURN);
                    return collects
                            && (isTyped(heading)
                                    || isMark(heading)
                                    || (kinds.contains(Visit.Kind.DELIVERY)
                                            && !kinds.contains(Visit.Kind.UNSAID)
                                            && (cells.stream().anyMatch(cell -> cell.length() > 2)
                                                    || Headings.key(heading).equals("pd"))));
                })
                .min(Comparator.<Integer, Boolean>comparing(column -> !isTyped(headings.get(column)))
                        .thenComparing(headings::get));
    }

    private static boolean isTyped(String heading) {
        return ROLE.matcher(Headings.key(heading)).matches()
                || ACTIVITY.matcher(Headings.key(heading)).matches();
    }

    private static boolean isMark(String heading) {
        return MARK.matcher(Headings.key(heading)).matches();
    }

    static Visit.Kind kind(String heading, String cell) {
        if (isMark(heading) && StopSheet.isAnswer(cell)) {
            return StopSheet.isYes(cell, heading)
                    ? kind("", Headings.key(heading).replaceFirst("^is", ""))
                    : Visit.Kind.DELIVERY;
        }
        String key = Headings.key(cell);
        if (PICKUP.matcher(key).matches()) {
            return Visit.Kind.PICKUP;
        }
        return RETURN.matcher(key).matches()
                ? Visit.Kind.RETURN
                : DELIVERY.matcher(key).matches() ? Visit.Kind.DELIVERY : Visit.Kind.UNSAID;
    }

    /**
     * Marks the depots, and warns of other kinds. Returns the notes that decided where routes start.
     *
     * @param type the heading of the column whose pickups were read
     */
    static List<String> read(List<Stop> stops, Collection<String> notes, String type, ProblemBuilder builder) {
        List<String> roles = notes.stream()
                .filter(note -> ROLE.matcher(Headings.key(note)).matches())
                .toList();
        notes.stream()
                .filter(RowKinds::isTyped)
                .forEach(note -> warnOfOtherKinds(stops, note, note.equals(type), builder));
        List<String> depots = stops.stream()
                .filter(stop -> roles.stream().anyMatch(role -> isDepot(stop, role)))
                .map(Stop::id)
                .toList();
        if (depots.isEmpty()) {
            return List.of();
        }
        builder.depots(depots);
        return roles.stream()
                .filter(role -> stops.stream().anyMatch(stop -> isDepot(stop, role)))
                .toList();
    }

    private static boolean isDepot(Stop stop, String role) {
        return DEPOT.matcher(stop.notes().getOrDefault(role, "")).matches();
    }

    private static void warnOfOtherKinds(List<Stop> stops, String note, boolean read, ProblemBuilder builder) {
        Map<String, Stop> kinds = new LinkedHashMap<>();
        for (Stop stop : stops) {
            String kind = stop.notes().getOrDefault(note, "");
            if (!CUSTOMER.matcher(Headings.key(kind)).matches()
                    && !DepotSigns.isName(kind)
                    && !(read && kind(note, kind) != Visit.Kind.UNSAID)) {
                kinds.putIfAbsent(kind, stop);
            }
        }
        if (!kinds.isEmpty()) {
            builder.warn("The column " + Tokens.quote(note) + " says "
                    + kinds.entrySet().stream()
                            .limit(NAMED)
                            .map(kind -> Tokens.quote(kind.getKey()) + " of "
                                    + Tokens.quote(kind.getValue().id()))
                            .collect(Collectors.joining(", "))
                    + (kinds.size() > NAMED ? " and more" : "")
                    + ". No such kind is modelled: each of these rows is served once, like a delivery. Remove those"
                    + " that are none.");
        }
    }
}
