package dev.hybrid.model;

/** The way from any stop to any other, for the vehicles that travel alike. Everything is in ticks. */
public interface Profile {
    /** The driving alone. Where there is no road, it is longer than any route on roads. */
    long time(int from, int to);

    boolean hasRoad(int from, int to);

    /** 0 where the problem has no source of distances. */
    long distance(int from, int to);

    /** The leg's entry in a matrix of prices, or 0. */
    long toll(int from, int to);
}
