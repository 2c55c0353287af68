package dev.hybrid.io.geo;

import dev.hybrid.io.text.Json;
import dev.hybrid.io.text.SheetText;
import dev.hybrid.io.text.TextFile;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The points of a GeoJSON file, with their properties. */
public final class GeoJsonPoints {
    private GeoJsonPoints() {}

    public static boolean holds(Json root) {
        return root.isObject() && !root.get("features").isNull();
    }

    /** Whether it is a plan that was written here. */
    public static boolean isPlan(Json root) {
        return root.get("features").list().stream()
                .anyMatch(feature -> feature.get("properties").get("stops").isList()
                        || (feature.get("properties").keys().contains("reason")
                                && feature.get("properties").keys().contains("kind")));
    }

    /** A system of coordinates other than the standard one is taken as x and y. */
    public static TextFile sheet(TextFile file, Json root) {
        String system = root.get("crs").get("properties").get("name").cell();
        PointTable table = new PointTable(file, system.isEmpty() || system.matches(".*(CRS84|4326|4258|4269)"));
        for (Json feature : root.get("features").list()) {
            Json geometry = feature.get("geometry");
            List<Json> at = geometry.get("coordinates").list();
            String type = geometry.get("type").cell();
            at = type.equals("MultiPoint") && at.size() == 1 ? at.get(0).list() : at;
            if (type.equals("MultiPoint") && (at.isEmpty() || at.get(0).isList())) {
                throw geometry.error("a MultiPoint is not one stop. Give each stop a Point of its own.");
            }
            if (!type.endsWith("Point")) {
                table.skip();
                continue;
            }
            if (at.size() < 2) {
                throw geometry.error("a point lacks a coordinate. Give its longitude, then its latitude.");
            }
            Map<String, String> values = new LinkedHashMap<>();
            feature.get("properties")
                    .keys()
                    .forEach(key ->
                            values.put(key, cell(feature.get("properties").get(key))));
            values.putIfAbsent("feature id", cell(feature.get("id")));
            table.add(feature.line(), cell(at.get(0)), cell(at.get(1)), values);
        }
        return table.sheet();
    }

    /** A pair of clock times is a window, and a list of pairs is a list of windows. */
    private static String cell(Json value) {
        if (value.isList()) {
            boolean window = value.list().size() == 2
                    && value.list().stream()
                            .allMatch(end -> !end.isList()
                                    && !end.isObject()
                                    && end.cell().matches("\\d\\d?:[\\d:]+"));
            return value.list().stream()
                    .map(entry -> entry.isList()
                            ? entry.list().stream().map(GeoJsonPoints::cell).collect(Collectors.joining("-"))
                            : cell(entry))
                    .collect(Collectors.joining(window ? "-" : "; "));
        }
        return value.isNumber()
                ? SheetText.number(value.decimal())
                : value.isObject()
                        ? value.keys().stream()
                                .map(key -> key + ": " + cell(value.get(key)))
                                .collect(Collectors.joining(", "))
                        : value.cell();
    }
}
