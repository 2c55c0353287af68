package dev.hybrid.io.vroom;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What a vehicle and the order of its tasks settle, whatever the times. Leg k leads to task k, or to the end. */
final class VroomLegs {
    final VroomVehicle vehicle;
    final VroomTravel profile;
    final List<VroomJob> jobs;

    /** The start, the tasks and the end. A missing start or end is at the place beside it. */
    final List<VroomLocation> course = new ArrayList<>();

    /** By leg, as the matrices have them. Seconds and costs are infinite without a road, and metres if unknown. */
    final double[] seconds;

    final double[] metres;
    final double[] costs;

    /** By leg, what is on board. */
    final long[][] loads;

    private final Map<String, Integer> places = new HashMap<>();

    VroomLegs(VroomRequest request, VroomVehicle vehicle, List<VroomJob> jobs) {
        this.vehicle = vehicle;
        this.jobs = jobs;
        profile = request.travel(vehicle);
        jobs.forEach(job -> course.add(job.location()));
        jobs.forEach(job -> places.put(job.key(), places.size()));
        if (vehicle.end() != null) {
            course.add(vehicle.end());
        }
        course.add(0, Objects.requireNonNullElseGet(vehicle.start(), () -> course.get(0)));
        if (vehicle.end() == null) {
            course.add(course.get(course.size() - 1));
        }
        seconds = new double[jobs.size() + 1];
        metres = new double[seconds.length];
        costs = new double[seconds.length];
        for (int leg = vehicle.start() == null ? 1 : 0; leg < seconds.length - (vehicle.end() == null ? 1 : 0); leg++) {
            int from = profile.number(course.get(leg));
            int to = profile.number(course.get(leg + 1));
            seconds[leg] = profile.seconds(from, to);
            costs[leg] = profile.hasCosts() ? profile.cost(from, to) : 0;
            metres[leg] = profile.isMeasured()
                    ? profile.metres(from, to)
                    : request.drawn ? profile.length(course.get(leg), course.get(leg + 1)) : 0;
        }
        loads = new long[seconds.length][request.dimensions];
        for (int at = 0; at < request.dimensions; at++) {
            for (VroomJob job : jobs) {
                loads[0][at] += job.isSingle() ? job.delivery()[at] : 0;
            }
            for (int leg = 0; leg < jobs.size(); leg++) {
                loads[leg + 1][at] = loads[leg][at]
                        + jobs.get(leg).pickup()[at]
                        - jobs.get(leg).delivery()[at];
            }
        }
    }

    /** The leg that leads to the task with this key; -1 if it is not on the route. */
    int place(String key) {
        return places.getOrDefault(key, -1);
    }

    /** In hundredths of a second. */
    long travel(int leg) {
        return ((long) seconds[leg]) * vehicle.pace();
    }

    /** The seconds of setup at the leg's task. None is due where the vehicle already is. */
    long setup(int leg) {
        boolean there = (leg > 0 || vehicle.start() != null)
                && course.get(leg).name().equals(course.get(leg + 1).name());
        return there ? 0 : jobs.get(leg).setup().of(vehicle);
    }

    long service(int leg) {
        return jobs.get(leg).service().of(vehicle);
    }
}
