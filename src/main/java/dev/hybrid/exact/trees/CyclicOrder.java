package dev.hybrid.exact.trees;

import dev.hybrid.problem.Plan;
import java.util.Arrays;

/** One route as a cycle of all stops, in which the end is next to the depot. It changes by reversals, with undo. */
final class CyclicOrder {
    private final int size;
    private final int[] stops;
    private final int[] position;
    /** The first position and the length of each reversal since the last commit. */
    private int[] log = new int[64];

    private int logged;

    CyclicOrder(int[] route) {
        size = route.length + 2;
        stops = new int[size];
        position = new int[size];
        System.arraycopy(route, 0, stops, 1, route.length);
        stops[size - 1] = size - 1;
        for (int at = 0; at < size; at++) {
            position[stops[at]] = at;
        }
    }

    int at(int place) {
        return stops[place % size];
    }

    int next(int stop) {
        return stops[position[stop] == size - 1 ? 0 : position[stop] + 1];
    }

    int previous(int stop) {
        return stops[position[stop] == 0 ? size - 1 : position[stop] - 1];
    }

    /** Reverses the stretch from one stop on to another, or the rest if that is shorter, which gives the same cycle. */
    void flip(int from, int to) {
        int length = Math.floorMod(position[to] - position[from], size) + 1;
        if (2 * length <= size) {
            reverse(position[from], length);
        } else {
            reverse(position[to] + 1, size - length);
        }
    }

    void reverse(int first, int length) {
        if (logged == log.length) {
            log = Arrays.copyOf(log, 2 * logged);
        }
        log[logged++] = first;
        log[logged++] = length;
        turn(first, length);
    }

    int mark() {
        return logged;
    }

    void undoTo(int mark) {
        for (; logged > mark; logged -= 2) {
            turn(log[logged - 2], log[logged - 1]);
        }
    }

    void commit() {
        logged = 0;
    }

    Plan plan() {
        boolean forward = previous(0) == size - 1;
        int[] route = new int[size - 2];
        for (int at = 0, stop = 0; at < route.length; at++) {
            stop = forward ? next(stop) : previous(stop);
            route[at] = stop;
        }
        return Plan.of(route);
    }

    private void turn(int first, int length) {
        int left = first % size;
        int right = (first + length - 1) % size;
        for (int swaps = length / 2; swaps > 0; swaps--) {
            int stop = stops[left];
            stops[left] = stops[right];
            stops[right] = stop;
            position[stops[left]] = left;
            position[stop] = right;
            left = left == size - 1 ? 0 : left + 1;
            right = right == 0 ? size - 1 : right - 1;
        }
    }
}
