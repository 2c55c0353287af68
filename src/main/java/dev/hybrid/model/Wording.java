package dev.hybrid.model;

import java.util.Set;

/** Stops and ticks as the user would write them, for the reasons that engines give. */
public interface Wording {
    String id(int stop);

    /** The skills that the stop needs. */
    Set<String> skills(int stop);

    /** That the stop closes, or that the shift ends if that is what closes a route's end. */
    String closes(int stop);

    /** A time of day. */
    String clock(long time);

    /** The ids of the only vehicles that may serve the stop; empty if it is tied to none. */
    Set<String> vehicles(int stop);

    /** A length of time. */
    String time(long ticks);

    String distance(long ticks);

    String load(int dimension, long ticks);

    /** Whether the vehicles were given one by one, and not as a number. */
    boolean listsVehicles();
}
