package dev.hybrid.problem;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What ties customers to each other or to vehicles: shipments, first stops and named vehicles. */
final class Ties {
    private final Map<String, Stop> stops;
    private final Set<String> places;
    private final Map<String, Shipment> shipments = new HashMap<>();

    /** The vehicle among whose first stops each such customer is. */
    private final Map<String, String> firstOf = new HashMap<>();

    /** The places are the ids of the stops that are no customers. */
    Ties(Map<String, Stop> stops, Set<String> places) {
        this.stops = stops;
        this.places = places;
    }

    void add(Shipment shipment, String where) {
        String head = where + shipment;
        require(
                !shipment.pickup().equals(shipment.delivery()),
                head + " has only one stop. Give a pickup and a delivery.");
        for (String id : List.of(shipment.pickup(), shipment.delivery())) {
            Stop stop = customer(id, head + " names");
            require(
                    shipments.put(id, shipment) == null,
                    head + " shares \"" + id
                            + "\" with another. Give each shipment stops of its own, even at one place.");
            require(
                    stop.release() == 0,
                    head + " has a release time at \"" + id + "\". Give it as that stop's opening time.");
        }
        Stop pickup = stop(shipment.pickup());
        Stop delivery = stop(shipment.delivery());
        require(
                !(pickup.required() || delivery.required())
                        || (pickup.penalty().isEmpty() && delivery.penalty().isEmpty()),
                head + " is required, and has a penalty for leaving it out. Clear one of the two.");
    }

    /** After all shipments. */
    void addFirstStops(Fleet.Member member, String where) {
        String head = where + "Vehicle \"" + member.id() + "\"";
        require(
                member.first().size() <= member.bounds().stops(),
                head + " has more first stops than its most stops. Raise the limit, or name fewer.");
        for (String id : member.first()) {
            Stop stop = customer(id, head + " has as a first stop");
            String other = firstOf.put(id, member.id());
            require(
                    other == null,
                    head + " has \"" + id + "\" as a first stop, which vehicle \"" + other
                            + "\" has already. Name it once.");
            require(
                    stop.vehicles().isEmpty() || stop.vehicles().contains(member.id()),
                    head + " has \"" + id + "\" as a first stop, but is not among that stop's vehicles. Add it there.");
            Shipment shipment = shipments.get(id);
            require(
                    shipment == null || member.id().equals(firstOf.get(shipment.pickup())),
                    head + " has the delivery \"" + id
                            + "\" as a first stop, without its pickup before it."
                            + " Add the pickup, or give goods that are on board as a demand.");
        }
    }

    /** The ids are those of the listed vehicles. */
    void requireKnownVehicles(Stop stop, Set<String> ids, String where) {
        for (String id : stop.vehicles()) {
            require(
                    ids.contains(id),
                    stop.sourceOr(where) + stop + " names the vehicle \"" + id + "\", which is not in the fleet. "
                            + (ids.isEmpty()
                                    ? "List the vehicles with --fleet."
                                    : "Give a vehicle's id, or --ignore pins."));
        }
    }

    /** A first stop is required, and so is the partner of a required stop. A pickup weighs nothing by default. */
    Stop applyTo(Stop stop) {
        Shipment shipment = shipments.get(stop.id());
        Stop tied =
                shipment != null && shipment.pickup().equals(stop.id()) && !stop.hasWeight() ? stop.weight(0) : stop;
        String partner = partner(stop.id());
        boolean required = firstOf.containsKey(stop.id())
                || (partner != null
                        && (firstOf.containsKey(partner) || stop(partner).required()));
        return required ? tied.required(true).priced(stop.latePrice().orElse(Double.NaN), Double.NaN) : tied;
    }

    /** The shipment that the stop is in, if any. */
    @Nullable
    Shipment shipment(String id) {
        return shipments.get(id);
    }

    /** The other stop of that shipment. */
    @Nullable
    String partner(String id) {
        Shipment shipment = shipments.get(id);
        return shipment == null ? null : shipment.pickup().equals(id) ? shipment.delivery() : shipment.pickup();
    }

    /** The only vehicles that may serve the customer; empty if any may. */
    Set<String> vehicles(Stop stop) {
        String first = firstOf.get(stop.id());
        return first == null ? stop.vehicles() : Set.of(first);
    }

    private Stop customer(String id, String head) {
        require(stops.containsKey(id), head + " \"" + id + "\", which is not among the stops. Give a stop's id.");
        require(
                !places.contains(id),
                head + " \"" + id
                        + "\", where vehicles start, end or reload. Add a customer at that place, and name it.");
        return stop(id);
    }

    private Stop stop(String id) {
        return Objects.requireNonNull(stops.get(id));
    }

    private static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new InputException(otherwise);
        }
    }
}
