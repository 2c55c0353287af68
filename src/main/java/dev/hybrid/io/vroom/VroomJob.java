package dev.hybrid.io.vroom;

import dev.hybrid.io.text.Json;
import dev.hybrid.problem.Stop;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;

/**
 * A job of a request.
 *
 * @param windows in order; one without end if the request has none
 */
record VroomJob(
        Json source,
        BigInteger id,
        String description,
        VroomLocation location,
        long setup,
        long service,
        long delivery,
        long pickup,
        long priority,
        List<String> skills,
        List<long[]> windows) {
    private static final int HIGHEST_PRIORITY = 100;

    /** The size is that of the request's matrices. Amounts count only where vehicles have a capacity. */
    static VroomJob read(Json job, int size, boolean loaded, VroomKeys keys) {
        keys.check(job, VroomKeys.Owner.JOB);
        VroomValues.refuse(job, "setup_per_type", "times that depend on the vehicle");
        VroomValues.refuse(job, "service_per_type", "times that depend on the vehicle");
        VroomLocation location = VroomLocation.read(job, "location", size);
        if (location == null) {
            throw job.error("a job has no place. Give it \"" + (size > 0 ? "location_index" : "location") + "\".");
        }
        long priority = VroomValues.count(job, "priority", 0);
        if (priority > HIGHEST_PRIORITY) {
            throw job.get("priority").error("\"priority\" is " + priority + ". Give 0 to " + HIGHEST_PRIORITY + ".");
        }
        long delivery = delivery(job, keys);
        long pickup = VroomValues.load(job, "pickup").orElse(0);
        if (!loaded && delivery + pickup > 0) {
            throw job.error("a job has a load, and the vehicles have no \"capacity\". Give each vehicle one.");
        }
        List<long[]> windows = job.get("time_windows").list().stream()
                .map(pair -> VroomValues.window(pair, "time_windows"))
                .sorted(Comparator.comparingLong(window -> window[0]))
                .toList();
        return new VroomJob(
                job,
                VroomValues.id(job),
                VroomValues.description(job),
                location,
                VroomValues.count(job, "setup", 0),
                VroomValues.count(job, "service", 0),
                delivery,
                pickup,
                priority,
                VroomValues.skills(job),
                windows.isEmpty() ? List.of(new long[] {0, VroomValues.NEVER}) : windows);
    }

    /** The old key "amount" counts only where neither of the new ones is given. */
    private static long delivery(Json job, VroomKeys keys) {
        boolean old = job.get("delivery").isNull() && job.get("pickup").isNull();
        if (!old && !VroomValues.isEmpty(job.get("amount"))) {
            keys.passOver(
                    "amount",
                    "As in VROOM, \"amount\" was not used beside \"delivery\" or \"pickup\". See job "
                            + VroomValues.id(job) + ".");
        }
        return VroomValues.load(job, old ? "amount" : "delivery").orElse(0);
    }

    boolean hasWindow() {
        return windows.size() > 1 || !VroomValues.isAlways(windows.get(0));
    }

    Stop stop() {
        Stop stop = Stop.of(id.toString())
                .service((double) (setup + service))
                .skills(skills)
                .windows(windows.stream()
                        .map(window -> new double[] {(double) window[0], VroomValues.closing(window[1])})
                        .toArray(double[][]::new));
        return description.isEmpty() ? stop : stop.note("description", description);
    }
}
