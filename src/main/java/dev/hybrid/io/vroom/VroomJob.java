package dev.hybrid.io.vroom;

import dev.hybrid.io.text.Json;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A task of a request: a job, or one of the two stops of a shipment, which share its amount, skills and priority.
 *
 * @param type "job", "pickup" or "delivery"
 * @param delivery what leaves the vehicle here, by dimension, as {@code pickup} joins it
 * @param windows in order; one without end if the request has none
 * @param partner the key of the shipment's other stop; empty for a job
 */
record VroomJob(
        Json source,
        String type,
        BigInteger id,
        String description,
        VroomLocation location,
        Time setup,
        Time service,
        long[] delivery,
        long[] pickup,
        long priority,
        List<String> skills,
        List<long[]> windows,
        String partner) {
    static final String JOB = "job";
    static final String PICKUP = "pickup";
    static final String DELIVERY = "delivery";

    private static final int HIGHEST_PRIORITY = 100;

    /** Seconds that the vehicles of some types take instead of the plain ones. */
    record Time(long plain, Map<String, Long> byType) {
        static Time read(Json task, String key) {
            Json types = task.get(key + "_per_type");
            Map<String, Long> byType = new LinkedHashMap<>();
            for (String type : VroomValues.isEmpty(types) ? List.<String>of() : types.keys()) {
                if (type.isEmpty()) {
                    throw types.error("\"" + key + "_per_type\" has an empty key. Give a vehicle's \"type\".");
                }
                byType.put(type, VroomValues.count(types, type, 0));
            }
            return new Time(VroomValues.count(task, key, 0), byType);
        }

        long of(VroomVehicle vehicle) {
            return byType.getOrDefault(vehicle.type(), plain);
        }

        long longest() {
            return byType.values().stream().reduce(plain, Math::max);
        }
    }

    /** The size is that of the request's matrices, and the dimensions are those of its capacities. */
    static VroomJob read(Json job, int size, int dimensions, VroomKeys keys) {
        keys.check(job, VroomKeys.Owner.JOB);
        // The old key "amount" counts only where neither of the new ones is given.
        boolean old = job.get(DELIVERY).isNull() && job.get(PICKUP).isNull();
        if (!old && !VroomValues.isEmpty(job.get("amount"))) {
            keys.passOver(
                    "amount",
                    "As in VROOM, \"amount\" was not used beside \"delivery\" or \"pickup\". See job "
                            + VroomValues.id(job) + ".");
        }
        long[] delivery = VroomValues.amount(job, old ? "amount" : DELIVERY, dimensions);
        return read(job, JOB, job, size, delivery, VroomValues.amount(job, PICKUP, dimensions));
    }

    /** The pickup and the delivery. */
    static List<VroomJob> readShipment(Json shipment, int size, int dimensions, VroomKeys keys) {
        keys.check(shipment, VroomKeys.Owner.SHIPMENT);
        for (String type : List.of(PICKUP, DELIVERY)) {
            if (!shipment.get(type).isObject()) {
                throw shipment.error("a shipment has no \"" + type + "\". Give it one, with an id and a place.");
            }
            keys.check(shipment.get(type), VroomKeys.Owner.SHIPMENT_STEP);
            VroomValues.id(shipment.get(type));
        }
        long[] amount = VroomValues.naming(
                PICKUP, shipment.get(PICKUP), () -> VroomValues.amount(shipment, "amount", dimensions));
        long[] none = new long[dimensions];
        Json pickup = shipment.get(PICKUP);
        Json delivery = shipment.get(DELIVERY);
        return List.of(
                VroomValues.naming(PICKUP, pickup, () -> read(pickup, PICKUP, shipment, size, none, amount)),
                VroomValues.naming(DELIVERY, delivery, () -> read(delivery, DELIVERY, shipment, size, amount, none)));
    }

    /** The owner is the job itself, or the task's shipment. */
    private static VroomJob read(Json task, String type, Json owner, int size, long[] delivery, long[] pickup) {
        VroomLocation location = VroomLocation.read(task, "location", size);
        if (location == null) {
            throw task.error(
                    "a " + type + " has no place. Give it \"" + (size > 0 ? "location_index" : "location") + "\".");
        }
        long priority = VroomValues.count(owner, "priority", 0);
        if (priority > HIGHEST_PRIORITY) {
            throw owner.get("priority").error("\"priority\" is " + priority + ". Give 0 to " + HIGHEST_PRIORITY + ".");
        }
        String other = type.equals(PICKUP) ? DELIVERY : PICKUP;
        return new VroomJob(
                task,
                type,
                VroomValues.id(task),
                VroomValues.description(task),
                location,
                Time.read(task, "setup"),
                Time.read(task, "service"),
                delivery,
                pickup,
                priority,
                VroomValues.skills(owner),
                VroomValues.windows(task),
                type.equals(JOB) ? "" : key(other, VroomValues.id(owner.get(other))));
    }

    /** The id of a task's stop in the problem. Jobs, pickups and deliveries each count their own ids. */
    static String key(String type, BigInteger id) {
        return type.equals(JOB) ? id.toString() : type + " " + id;
    }

    String key() {
        return key(type, id);
    }

    /** As a message names it. */
    String name() {
        return type + " " + id;
    }

    boolean isSingle() {
        return type.equals(JOB);
    }

    boolean hasWindow() {
        return windows.size() > 1 || !VroomValues.isAlways(windows.get(0));
    }

    boolean dependsOnType() {
        return !setup.byType.isEmpty() || !service.byType.isEmpty();
    }
}
