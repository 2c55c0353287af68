package dev.hybrid.io.vroom;

import dev.hybrid.io.vroom.VroomClock.Call;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Times given steps as plan mode does: the least time outside the windows, then the shortest span, then all as soon as
 * possible. Forced times are hard. Times are in hundredths of a second.
 *
 * <p>All three aims are piecewise linear. So some best timing begins each step at an end of a window or at a forced
 * time, or without a wait between it and a step that does. These times are tried by dynamic programming.
 */
final class VroomSoftClock {
    private static final Comparator<Label> MERIT = Comparator.comparingLong(Label::violation)
            .thenComparingLong(Label::span)
            .thenComparingLong(Label::sum);

    /**
     * A step with its rules. It is a break if it has one, and else the start, or what its leg leads to.
     *
     * @param earliest the forced times, like {@code latest}
     * @param stay how long it takes
     */
    record Event(int leg, @Nullable VroomBreak rest, List<long[]> windows, long earliest, long latest, long stay) {}

    /** A timing of the steps up to one. Until the end, the span holds only the departure, negated. */
    private record Label(
            long time,
            long violation,
            long span,
            long sum,
            @Nullable Label before) {}

    private final VroomLegs legs;
    private final List<Event> events;

    /** When each step begins after a departure at 0 without a wait, if breaks come before their leg's travel. */
    private final long[] offsets;

    /** In order, the departures that would bring some step to one of its own limits without a wait. */
    private final long[] anchors;

    /** The first event is the start, and the last is the end. */
    VroomSoftClock(VroomLegs legs, List<Event> events) {
        this.legs = legs;
        this.events = events;
        offsets = new long[events.size()];
        LongStream.Builder departures = LongStream.builder();
        for (int at = 0; at < offsets.length; at++) {
            Event event = events.get(at);
            long travel = legs.travel(event.leg);
            offsets[at] = at == 0 ? 0 : offsets[at - 1] + events.get(at - 1).stay + (event.rest == null ? travel : 0);
            long[] limits = LongStream.concat(
                            event.windows.stream().flatMapToLong(Arrays::stream).map(second -> 100 * second),
                            LongStream.of(event.earliest, event.latest))
                    .filter(limit -> limit > 0 && limit < 100 * VroomValues.NEVER)
                    .toArray();
            for (long limit : limits) {
                departures.add(limit - offsets[at]).add(limit - offsets[at] - (event.rest == null ? 0 : travel));
            }
        }
        anchors = departures
                .add(0)
                .build()
                .filter(time -> time >= 0)
                .sorted()
                .distinct()
                .toArray();
    }

    /** About how many labels the timing makes at worst. */
    double effort() {
        long breaks = events.stream().filter(event -> event.rest != null).count();
        return (double) anchors.length * (events.size() + 2.0 * (double) breaks * anchors.length);
    }

    /** Empty if the forced times cannot all be kept. */
    List<Call> calls() {
        List<Label> labels = new ArrayList<>();
        for (long time : times(0)) {
            labels.add(new Label(time, violation(events.get(0), time), -time, 0, null));
        }
        for (int from = 0, to = 1; to < events.size(); to++) {
            if (events.get(to).rest == null) {
                labels = to == events.size() - 1 ? finish(labels, from) : drive(labels, from, to);
                from = to;
            }
        }
        return labels.stream().min(MERIT).map(this::calls).orElse(List.of());
    }

    /** The times worth trying for a step, in order. */
    private long[] times(int at) {
        Event event = events.get(at);
        long travel = event.rest == null ? 0 : legs.travel(event.leg);
        return Arrays.stream(anchors)
                .flatMap(anchor -> LongStream.of(anchor + offsets[at], anchor + offsets[at] + travel))
                .filter(time -> time >= event.earliest && time <= event.latest)
                .sorted()
                .distinct()
                .toArray();
    }

    /** From one place to the next, with the breaks between them. */
    private List<Label> drive(List<Label> labels, int from, int to) {
        long[] times = times(to);
        long least = offsets[to] - offsets[from];
        if (to == from + 1) {
            return advance(labels, to, times, least, 0);
        }
        long[][] rests = restTimes(from, to);
        @Nullable Label[] best = new Label[times.length];
        for (Label left : undominated(labels)) {
            for (Label label :
                    advance(rest(left, from, rests), to, times, events.get(to - 1).stay, left.time + least)) {
                int at = Arrays.binarySearch(times, label.time);
                Label known = best[at];
                best[at] = known == null || MERIT.compare(label, known) < 0 ? label : known;
            }
        }
        return Arrays.stream(best).filter(Objects::nonNull).toList();
    }

    /** Nobody waits for the end, so it comes at most the last leg's travel after the step before it. */
    private List<Label> finish(List<Label> labels, int from) {
        int to = events.size() - 1;
        Event end = events.get(to);
        long[][] rests = restTimes(from, to);
        List<Label> ends = new ArrayList<>();
        for (Label left : rests.length == 0 ? labels : undominated(labels)) {
            Label best = null;
            for (Label last : rest(left, from, rests)) {
                long free = last.time + events.get(to - 1).stay;
                long time = Math.max(Math.max(free, end.earliest), left.time + offsets[to] - offsets[from]);
                Label label = new Label(time, last.violation + violation(end, time), last.span + time, last.sum, last);
                if (time <= Math.min(end.latest, free + legs.travel(end.leg))
                        && (best == null || MERIT.compare(label, best) < 0)) {
                    best = label;
                }
            }
            if (best != null) {
                ends.add(best);
            }
        }
        return ends;
    }

    private long[][] restTimes(int from, int to) {
        long[][] times = new long[to - from - 1][];
        Arrays.setAll(times, at -> times(from + 1 + at));
        return times;
    }

    /** The ways to take the breaks that follow a step. */
    private List<Label> rest(Label left, int from, long[][] times) {
        List<Label> labels = List.of(left);
        for (int at = 0; at < times.length; at++) {
            labels = advance(labels, from + at + 1, times[at], events.get(from + at).stay, 0);
        }
        return labels;
    }

    /** For each of a step's times from the floor on, the best way from a label that lies at least the gap before. */
    private List<Label> advance(List<Label> labels, int to, long[] times, long gap, long floor) {
        List<Label> next = new ArrayList<>();
        Label best = null;
        int seen = 0;
        for (long time : times) {
            for (; seen < labels.size() && labels.get(seen).time + gap <= time; seen++) {
                best = best == null || MERIT.compare(labels.get(seen), best) < 0 ? labels.get(seen) : best;
            }
            if (best != null && time >= floor) {
                long violation = best.violation + violation(events.get(to), time);
                next.add(new Label(time, violation, best.span, best.sum + time, best));
            }
        }
        return next;
    }

    /** Those that are better than every earlier one. */
    private static List<Label> undominated(List<Label> labels) {
        List<Label> kept = new ArrayList<>();
        for (Label label : labels) {
            if (kept.isEmpty() || MERIT.compare(label, kept.get(kept.size() - 1)) < 0) {
                kept.add(label);
            }
        }
        return kept;
    }

    private static long violation(Event event, long time) {
        return Math.abs(VroomValues.miss(event.windows, time, 100));
    }

    /** Each leg is driven as soon as its breaks allow, but for the way from the last step to the end. */
    private List<Call> calls(Label end) {
        List<Long> begins = new ArrayList<>();
        for (Label label = end; label != null; label = label.before) {
            begins.add(label.time);
        }
        Collections.reverse(begins);
        int last = events.size() - 1;
        long home = begins.get(last) - begins.get(last - 1) - events.get(last - 1).stay;
        List<Call> calls = new ArrayList<>(List.of(new Call(0, null, 0, begins.get(0))));
        long ahead = 0;
        for (int at = 1; at <= last; at++) {
            Event event = events.get(at);
            if (events.get(at - 1).rest == null) {
                ahead = legs.travel(event.leg) - (event.leg == legs.jobs.size() ? home : 0);
            }
            long gap = begins.get(at) - begins.get(at - 1) - events.get(at - 1).stay;
            long travel = at == last ? home : Math.min(ahead, gap);
            calls.add(new Call(event.leg, event.rest, travel, begins.get(at)));
            ahead -= travel;
        }
        return calls;
    }
}
