package dev.hybrid.io.plan;

import dev.hybrid.io.geo.XmlElement;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.model.Feature;
import dev.hybrid.model.VehicleType;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.Stop;
import dev.hybrid.problem.Ways;
import dev.hybrid.result.AmountText;
import dev.hybrid.result.Break;
import dev.hybrid.result.Course;
import dev.hybrid.result.Omission;
import dev.hybrid.result.Result;
import dev.hybrid.result.RouteDetails;
import dev.hybrid.result.Timetable;
import dev.hybrid.result.Visit;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;

/** A plan as GPX 1.1: waypoints for stops and breaks, a route for each vehicle and, on a map, its track. */
final class Gpx {
    private final Problem problem;
    private final XMLStreamWriter xml;
    private final boolean hasGoods;

    private Gpx(Problem problem, XMLStreamWriter xml) {
        this.problem = problem;
        this.xml = xml;
        hasGoods = RouteDetails.hasGoods(problem);
    }

    static void write(Result result, Writer out) throws IOException {
        try {
            new Gpx(result.problem(), XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out)).write(result);
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }

    /** The names along each route, whose own name is its vehicle's. */
    static NamedRoutes routes(TextFile file, Problem problem) {
        List<XmlElement> routes = XmlElement.parse(file).all("rte");
        if (routes.isEmpty() && problem.customers() > 0 && !problem.data().has(Feature.OPTIONAL_STOPS)) {
            throw file.error("it has no route. Give a plan whose points are named after the stops.");
        }
        List<String> vehicles = routes.stream().map(route -> route.text("name")).toList();
        return new NamedRoutes(
                routes.stream()
                        .map(route -> route.all("rtept").stream()
                                .map(point -> point.text("name"))
                                .toList())
                        .toList(),
                vehicles.stream().anyMatch(id -> problem.roster().number(id) >= 0) ? vehicles : List.of());
    }

    private void write(Result result) throws XMLStreamException {
        xml.writeStartDocument("UTF-8", "1.0");
        start("gpx");
        xml.writeDefaultNamespace("http://www.topografix.com/GPX/1/1");
        xml.writeAttribute("version", "1.1");
        xml.writeAttribute("creator", "hybrid");
        start("metadata");
        leaf("name", problem.name());
        List<String> description = new ArrayList<>(result.caveats());
        if (problem.presentation().ways() != null) {
            description.add(Ways.CREDIT);
        }
        leaf("desc", String.join(" ", description));
        xml.writeEndElement();
        for (Timetable route : result.schedule()) {
            for (Visit visit : route.trips().stream().flatMap(List::stream).toList()) {
                stop(
                        "wpt",
                        problem.number(visit.id()),
                        "Vehicle " + route.vehicle() + " at "
                                + problem.presentation().roughTime(visit.start()));
            }
            for (Break rest : route.breaks()) {
                rest(route, rest);
            }
        }
        for (Omission omission : result.unvisited()) {
            stop("wpt", problem.number(omission.id()), "Left out: " + omission.reason());
        }
        for (Timetable route : result.schedule()) {
            route(route);
        }
        for (Timetable route : problem.presentation().ways() == null ? List.<Timetable>of() : result.schedule()) {
            track(route);
        }
        xml.writeEndDocument();
        xml.writeCharacters("\n");
        xml.flush();
    }

    /** A waypoint at the stop after which the break is taken. */
    private void rest(Timetable route, Break rest) throws XMLStreamException {
        int before = rest.after() == 0
                ? problem.typeOf(route.vehicle()).start()
                : problem.numberInRoute(route.visits().get(rest.after() - 1).id());
        point("wpt", Course.position(problem, problem.stop(before)));
        leaf("name", "Break of vehicle " + route.vehicle());
        leaf(
                "cmt",
                problem.presentation().roughTime(rest.start()) + " to "
                        + problem.presentation().roughTime(rest.end()) + ", after " + problem.id(before));
        leaf("type", "break");
        xml.writeEndElement();
    }

    private void route(Timetable route) throws XMLStreamException {
        VehicleType type = problem.typeOf(route.vehicle());
        start("rte");
        leaf("name", route.vehicle());
        leaf("desc", totals(route));
        stop("rtept", type.start(), comment(route.departure(), "", null, route.startLoads()));
        RouteDetails details = new RouteDetails(problem, route);
        for (RouteDetails.Step step : details.steps()) {
            Visit visit = step.visit();
            stop("rtept", step.stop(), comment(visit.start(), step.action(), visit.distance(), visit.loads()));
        }
        if (type.returns()) {
            stop("rtept", type.end(), comment(route.end(), "", details.lastLeg(), List.of()));
        }
        xml.writeEndElement();
    }

    private String totals(Timetable route) {
        List<String> parts = new ArrayList<>(List.of(AmountText.distance(problem, route.distance())));
        parts.add(route.trips().size() > 1 ? route.trips().size() + " trips" : "");
        for (Break rest : route.breaks()) {
            parts.add("break from " + problem.presentation().roughTime(rest.start()) + " to "
                    + problem.presentation().roughTime(rest.end()));
        }
        return joined(parts);
    }

    /** The time, what happens, the distance of the leg there, and what is on board afterwards. */
    private String comment(BigDecimal time, String action, @Nullable BigDecimal leg, List<BigDecimal> loads) {
        return joined(List.of(
                problem.presentation().roughTime(time),
                action,
                leg == null ? "" : "after " + AmountText.distance(problem, leg),
                hasGoods && !loads.isEmpty() ? "load " + AmountText.load(problem, loads) : ""));
    }

    private static String joined(List<String> parts) {
        return parts.stream().filter(part -> !part.isEmpty()).collect(Collectors.joining("; "));
    }

    private void track(Timetable route) throws XMLStreamException {
        start("trk");
        leaf("name", route.vehicle());
        start("trkseg");
        for (double[] at : Course.of(problem, route)) {
            point("trkpt", at);
            xml.writeEndElement();
        }
        xml.writeEndElement();
        xml.writeEndElement();
    }

    private void stop(String kind, int number, String comment) throws XMLStreamException {
        Stop stop = problem.stop(number);
        point(kind, Course.position(problem, stop));
        leaf("name", stop.id());
        leaf("cmt", comment);
        leaf("desc", String.join("; ", stop.notes().values()));
        xml.writeEndElement();
    }

    private void point(String kind, double[] at) throws XMLStreamException {
        start(kind);
        xml.writeAttribute("lat", degrees(at[0]));
        xml.writeAttribute("lon", degrees(at[1] == 180 ? -180 : at[1]));
    }

    private static String degrees(double value) {
        return BigDecimal.valueOf(Math.round(value * 1e7), 7)
                .stripTrailingZeros()
                .toPlainString();
    }

    private void start(String name) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement(name);
    }

    private void leaf(String name, String text) throws XMLStreamException {
        if (!text.isEmpty()) {
            xml.writeStartElement(name);
            xml.writeCharacters(XmlText.allowed(text));
            xml.writeEndElement();
        }
    }
}
