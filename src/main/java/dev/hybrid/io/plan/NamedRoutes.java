package dev.hybrid.io.plan;

import java.util.List;

/**
 * Routes as a file has them, whether or not the problem has such stops and vehicles.
 *
 * @param vehicles the id of each route's vehicle; empty if the file names none
 */
public record NamedRoutes(List<List<String>> routes, List<String> vehicles) {
    static NamedRoutes of(List<List<String>> routes) {
        return new NamedRoutes(routes, List.of());
    }
}
