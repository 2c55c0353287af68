package dev.hybrid.io.vroom;

import dev.hybrid.result.Break;
import dev.hybrid.result.Timetable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One route timed by VROOM's rules: it always takes its break, and leaves as late as it can without ending later. */
final class VroomRoute {
    /**
     * One entry of the reply's steps.
     *
     * @param travel the seconds driven so far, like {@code metres}
     */
    record Step(
            String type,
            @Nullable VroomJob job,
            @Nullable VroomLocation location,
            long arrival,
            long waiting,
            long service,
            long travel,
            double metres) {}

    final VroomVehicle vehicle;
    final List<VroomJob> jobs;
    final List<Step> steps;

    /** The start, the jobs and the end. A missing start or end is at the job beside it. */
    final List<VroomLocation> course = new ArrayList<>();

    private final VroomAims aims;
    private final long[] seconds;
    private final double[] metres;

    VroomRoute(VroomRequest request, VroomVehicle vehicle, Timetable timetable) {
        this.vehicle = vehicle;
        aims = request.aims;
        jobs = timetable.visits().stream()
                .map(visit -> Objects.requireNonNull(request.jobs.get(visit.id())))
                .toList();
        course.add(Objects.requireNonNullElse(vehicle.start(), jobs.get(0).location()));
        jobs.forEach(job -> course.add(job.location()));
        course.add(Objects.requireNonNullElse(
                vehicle.end(), jobs.get(jobs.size() - 1).location()));
        seconds = new long[jobs.size() + 1];
        metres = new double[seconds.length];
        VroomTravel travel = request.travel;
        for (int leg = vehicle.start() == null ? 1 : 0; leg < seconds.length - (vehicle.end() == null ? 1 : 0); leg++) {
            seconds[leg] = (long) travel.seconds(travel.number(course.get(leg)), travel.number(course.get(leg + 1)));
            metres[leg] =
                    request.drawn || travel.hasDistances() ? travel.metres(course.get(leg), course.get(leg + 1)) : 0;
        }
        Break rest = timetable.rest();
        // A route that our rule spares has room for its break after its work, or before it.
        int leg = IntStream.of(rest == null ? jobs.size() : rest.after(), 0)
                .filter(one -> !drive(vehicle.shift()[0], one).isEmpty())
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("a route breaks VROOM's rules"));
        steps = latest(leg);
    }

    /** No later departure ends sooner, so the last one that ends as soon is found by halving. */
    private List<Step> latest(int breakLeg) {
        List<Step> best = drive(vehicle.shift()[0], breakLeg);
        long end = last(best).arrival;
        for (long low = vehicle.shift()[0], high = end; low < high; ) {
            long middle = high - (high - low) / 2;
            List<Step> later = drive(middle, breakLeg);
            if (!later.isEmpty() && last(later).arrival == end) {
                best = later;
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return best;
    }

    /** Empty if a window is missed. */
    private List<Step> drive(long departure, int breakLeg) {
        List<Step> driven = new ArrayList<>(List.of(new Step("start", null, course.get(0), departure, 0, 0, 0, 0)));
        VroomBreak rest = vehicle.rest();
        long time = departure;
        long travel = 0;
        double distance = 0;
        for (int leg = 0; leg < seconds.length; leg++) {
            if (leg == breakLeg && rest != null) {
                if (time > VroomValues.closing(rest.close())) {
                    return List.of();
                }
                long before = Math.max(0, Math.min(seconds[leg], rest.open() - time));
                long waiting = Math.max(0, rest.open() - time - before);
                double part = before == 0 ? 0 : metres[leg] * (double) before / (double) seconds[leg];
                driven.add(new Step(
                        "break", null, null, time + before, waiting, rest.length(), travel + before, distance + part));
                time += waiting + rest.length();
            }
            time += seconds[leg];
            travel += seconds[leg];
            distance += metres[leg];
            VroomJob job = leg < jobs.size() ? jobs.get(leg) : null;
            long waiting = waiting(time, job == null ? List.of(vehicle.shift()) : job.windows());
            if (waiting < 0) {
                return List.of();
            }
            driven.add(new Step(
                    job == null ? "end" : "job",
                    job,
                    course.get(leg + 1),
                    time,
                    waiting,
                    job == null ? 0 : job.service(),
                    travel,
                    distance));
            time += waiting + (job == null ? 0 : job.setup() + job.service());
        }
        return driven;
    }

    /** Negative if every window has closed. */
    private static long waiting(long arrival, List<long[]> windows) {
        return windows.stream()
                .filter(window -> arrival <= VroomValues.closing(window[1]))
                .mapToLong(window -> Math.max(0, window[0] - arrival))
                .findFirst()
                .orElse(-1);
    }

    private static Step last(List<Step> steps) {
        return steps.get(steps.size() - 1);
    }

    long travel() {
        return last(steps).travel;
    }

    /** Whole, or infinite if a leg's distance is missing. */
    double metres() {
        return Math.floor(last(steps).metres + 0.5);
    }

    long cost() {
        return aims.cost(vehicle, travel());
    }
}
