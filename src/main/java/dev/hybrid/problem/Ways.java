package dev.hybrid.problem;

import java.util.List;

/** The course of each leg over a map, for drawing. */
@Internal
public interface Ways {
    String CREDIT = "Roads \u00a9 OpenStreetMap contributors, under the ODbL: https://www.openstreetmap.org/copyright";

    /** Latitude and longitude of the points between the stops with these ids. */
    List<double[]> between(String from, String to);

    /** The ways of the vehicles with this profile. */
    default Ways of(String profile) {
        return this;
    }
}
