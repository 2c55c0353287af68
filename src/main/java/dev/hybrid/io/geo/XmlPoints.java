package dev.hybrid.io.geo;

import dev.hybrid.io.text.TextFile;
import dev.hybrid.io.text.Tokens;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The waypoints of a GPX file, or else its route's points; and the placemarks of a KML file. */
public final class XmlPoints {
    private XmlPoints() {}

    /** Whether it is a plan that was written here. */
    public static boolean isPlan(XmlElement root) {
        return root.attribute("creator").equals("hybrid");
    }

    public static TextFile sheet(TextFile file, XmlElement root) {
        PointTable table = new PointTable(file, true);
        if (root.name().equals("gpx")) {
            (root.all("wpt").isEmpty() ? root.all("rtept") : root.all("wpt")).forEach(point -> waypoint(point, table));
            if (!root.all("wpt").isEmpty()) {
                root.all("rte").forEach(route -> table.skip());
            }
        } else if (root.name().matches("kml|Document|Folder")) {
            root.all("Placemark").forEach(mark -> placemark(file, mark, table));
        } else {
            throw file.error(
                    root.line(),
                    "this XML is " + Tokens.quote(root.name())
                            + ". Give GPX or KML, or save the stops as .xlsx or CSV.");
        }
        return table.sheet();
    }

    private static void waypoint(XmlElement point, PointTable table) {
        Map<String, String> values = new LinkedHashMap<>();
        Stream.of("name", "desc", "cmt", "type").forEach(key -> values.put(key, point.text(key)));
        point.all("extensions").stream()
                .flatMap(XmlElement::below)
                .filter(leaf -> leaf.children().isEmpty())
                .forEach(leaf -> values.putIfAbsent(leaf.name(), leaf.text()));
        table.add(point.line(), point.attribute("lon"), point.attribute("lat"), values);
    }

    private static void placemark(TextFile file, XmlElement mark, PointTable table) {
        List<XmlElement> points = mark.all("Point");
        if (points.isEmpty()) {
            table.skip();
            return;
        }
        String[] at = points.get(0).text("coordinates").split("\\s*,\\s*", -1);
        if (points.size() > 1 || at.length < 2 || at.length > 3) {
            throw file.error(mark.line(), "a placemark is not at one point. Give it one, as longitude,latitude.");
        }
        Map<String, String> values = new LinkedHashMap<>();
        Stream.of("name", "description").forEach(key -> values.put(key, mark.text(key)));
        // It says when a map shows the place. As a column, it is named among those that were ignored.
        mark.all("TimeSpan")
                .forEach(span -> values.put("TimeSpan", (span.text("begin") + " " + span.text("end")).strip()));
        mark.all("Data").forEach(data -> values.put(data.attribute("name"), data.text("value")));
        mark.all("SimpleData").forEach(data -> values.put(data.attribute("name"), data.text()));
        table.add(mark.line(), at[0], at[1], values);
    }
}
