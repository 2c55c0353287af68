package dev.hybrid.io.vroom;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Places a route's breaks and times it as VROOM reports it: it ends as early as it can, leaves as late as that allows,
 * and does everything as soon as possible. Times are in hundredths of a second.
 */
final class VroomClock {
    private static final long NEVER = Long.MAX_VALUE;

    /**
     * When a step begins. It is the start if it comes first, a break if it has one, and else what its leg leads to.
     *
     * @param travel the driving since the step before
     */
    record Call(int leg, @Nullable VroomBreak rest, long travel, long begin) {}

    private final VroomLegs legs;
    private final List<VroomBreak> breaks;
    private final long[] stays;

    /** By leg and by the breaks taken so far: the earliest time at which the leg is entered, or the route has ended. */
    private final long[][] ready;

    /** How many breaks that earliest way has taken one leg before. */
    private final int[][] before;

    private VroomClock(VroomLegs legs) {
        this.legs = legs;
        breaks = legs.vehicle.breaks();
        stays = new long[legs.jobs.size()];
        Arrays.setAll(stays, leg -> 100 * (legs.setup(leg) + legs.service(leg)));
        ready = new long[stays.length + 2][breaks.size() + 1];
        before = new int[ready.length][breaks.size() + 1];
    }

    /** For a route that keeps all of VROOM's rules. */
    static List<Call> time(VroomLegs legs) {
        VroomClock clock = new VroomClock(legs);
        long departure = 100 * legs.vehicle.shift()[0];
        long end = clock.end(departure);
        if (end == NEVER) {
            throw new IllegalStateException("a route breaks VROOM's rules");
        }
        // No later departure ends sooner, so the last one that ends as soon is found by halving.
        for (long high = end; departure < high; ) {
            long middle = high - (high - departure) / 2;
            if (clock.end(middle) == end) {
                departure = middle;
            } else {
                high = middle - 1;
            }
        }
        return clock.calls(departure);
    }

    private long end(long departure) {
        Arrays.stream(ready).forEach(row -> Arrays.fill(row, NEVER));
        ready[0][0] = departure;
        for (int leg = 0; leg <= stays.length; leg++) {
            for (int from = 0; from <= breaks.size(); from++) {
                for (int to = from; to <= breaks.size() && ready[leg][from] < NEVER; to++) {
                    long done = drive(leg, from, to, null);
                    if (done < ready[leg + 1][to]) {
                        ready[leg + 1][to] = done;
                        before[leg + 1][to] = from;
                    }
                }
            }
        }
        return ready[stays.length + 1][breaks.size()];
    }

    /** When the leg's task is done, with these breaks on the way. Its steps are added to the calls, if any. */
    private long drive(int leg, int from, int to, @Nullable List<Call> calls) {
        long time = ready[leg][from];
        long ahead = legs.travel(leg);
        for (VroomBreak rest : breaks.subList(from, to)) {
            long begin = VroomValues.begin(rest.windows(), time, 100);
            if (begin < 0 || !rest.allows(legs.loads[leg])) {
                return NEVER;
            }
            long driven = Math.min(ahead, begin - time);
            if (calls != null) {
                calls.add(new Call(leg, rest, driven, begin));
            }
            ahead -= driven;
            time = begin + 100 * rest.length();
        }
        boolean last = leg == stays.length;
        long begin = VroomValues.begin(
                last ? List.of(legs.vehicle.shift()) : legs.jobs.get(leg).windows(), time + ahead, 100);
        if (calls != null) {
            calls.add(new Call(leg, null, ahead, begin));
        }
        return begin < 0 ? NEVER : begin + (last ? 0 : stays[leg]);
    }

    private List<Call> calls(long departure) {
        end(departure);
        List<Call> calls = new ArrayList<>();
        int taken = breaks.size();
        for (int leg = stays.length; leg >= 0; leg--) {
            List<Call> own = new ArrayList<>();
            drive(leg, before[leg + 1][taken], taken, own);
            Collections.reverse(own);
            calls.addAll(own);
            taken = before[leg + 1][taken];
        }
        calls.add(new Call(0, null, 0, departure));
        Collections.reverse(calls);
        return calls;
    }
}
