package dev.hybrid.io.vroom;

import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The rules that a step can break in plan mode, in VROOM's order. */
enum VroomViolation {
    LEAD_TIME,
    DELAY,
    LOAD,
    MAX_TASKS,
    SKILLS,
    PRECEDENCE,
    MISSING_BREAK,
    MAX_TRAVEL_TIME,
    MAX_LOAD,
    MAX_DISTANCE;

    /** The causes with their seconds, which are 0 for all but the first two. */
    static Map<VroomViolation, Long> of(VroomRoute route, int at) {
        VroomVehicle vehicle = route.legs.vehicle;
        VroomRoute.Step step = route.steps.get(at);
        VroomJob job = step.job();
        VroomBreak rest = step.rest();
        List<long[]> windows =
                job != null ? job.windows() : rest != null ? rest.windows() : vehicle.windows(step.type());
        long miss = VroomValues.miss(windows, step.arrival() + step.waiting(), 1);
        Map<VroomViolation, Long> found = new EnumMap<>(VroomViolation.class);
        if (miss != 0) {
            found.put(miss < 0 ? LEAD_TIME : DELAY, Math.abs(miss));
        }
        LOAD.note(!VroomValues.fits(step.load(), vehicle.capacity()), found);
        MAX_TRAVEL_TIME.note((double) step.travel() > VroomValues.closing(vehicle.maxTravel()), found);
        MAX_DISTANCE.note(Math.rint(step.metres()) > route.legs.profile.maxDistance(vehicle), found);
        MAX_LOAD.note(rest != null && !rest.allows(step.load()), found);
        if (job != null) {
            int place = route.legs.place(job.key());
            int partner = route.legs.place(job.partner());
            MAX_TASKS.note(place >= vehicle.maxTasks(), found);
            SKILLS.note(!vehicle.skills().containsAll(job.skills()), found);
            PRECEDENCE.note(
                    !job.isSingle()
                            && (partner < 0 || (partner < place) == job.type().equals(VroomJob.PICKUP)),
                    found);
        }
        return found;
    }

    /** Those of all their steps, and their missing breaks. */
    static Map<VroomViolation, Long> of(Collection<VroomRoute> routes) {
        Map<VroomViolation, Long> found = new EnumMap<>(VroomViolation.class);
        for (VroomRoute route : routes) {
            for (int at = 0; at < route.steps.size(); at++) {
                of(route, at).forEach((cause, seconds) -> found.merge(cause, seconds, Long::sum));
            }
            long taken = route.sum(step -> step.rest() == null ? 0 : 1);
            MISSING_BREAK.note(taken < route.legs.vehicle.breaks().size(), found);
        }
        return found;
    }

    private void note(boolean broken, Map<VroomViolation, Long> found) {
        if (broken) {
            found.put(this, 0L);
        }
    }

    String cause() {
        return name().toLowerCase(Locale.ROOT);
    }
}
