package dev.hybrid.verify.direct;

/** Why a vehicle cannot serve a request on any route, in the order in which it is tested. */
public enum Obstacle {
    SKILLS,
    CAPACITY,
    STOPS,
    /** The limit on the length, or the lack of a road. */
    LENGTH,
    TRAVEL,
    DISTANCE,
    WINDOWS,
    RELEASE,
    /** The shift's close, or the longest duration. */
    SHIFT,
    BREAK
}
