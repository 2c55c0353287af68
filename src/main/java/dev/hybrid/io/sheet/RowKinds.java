package dev.hybrid.io.sheet;

import dev.hybrid.io.text.Tokens;
import dev.hybrid.problem.DepotSigns;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Stop;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads the columns, such as "type", that say what each row of a sheet of stops is. */
final class RowKinds {
    private static final Pattern ROLE = Pattern.compile("(stop|location|node|row)?(type|kind|role)");

    /** These say what is done at a stop, and mark no depot. */
    private static final Pattern ACTIVITY = Pattern.compile("(order|job|task|visit|service|activity|operation|point"
            + "|site|request|delivery|shipment)(type|kind)|action|activity|operation|typ|art|tipo");

    private static final Pattern DEPOT = Pattern.compile("(?iu)d[eé]p[oô]t");
    private static final Pattern CUSTOMER = Pattern.compile("|(customer|client|cliente|kunde|stop|visit|job|order|task"
            + "|service|deliver|delivery|drop|dropoff|lieferung|livraison|entrega|standard|normal|regular)s?");

    private static final int NAMED = 5;

    private RowKinds() {}

    /** Marks the depots, and warns of other kinds. Returns the notes that decided where routes start. */
    static List<String> read(List<Stop> stops, Collection<String> notes, ProblemBuilder builder) {
        List<String> roles = notes.stream()
                .filter(note -> ROLE.matcher(Headings.key(note)).matches())
                .toList();
        notes.stream()
                .filter(note -> roles.contains(note)
                        || ACTIVITY.matcher(Headings.key(note)).matches())
                .forEach(note -> warnOfOtherKinds(stops, note, builder));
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

    private static void warnOfOtherKinds(List<Stop> stops, String note, ProblemBuilder builder) {
        Map<String, Stop> kinds = new LinkedHashMap<>();
        for (Stop stop : stops) {
            String kind = stop.notes().getOrDefault(note, "");
            if (!CUSTOMER.matcher(Headings.key(kind)).matches() && !DepotSigns.isName(kind)) {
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
