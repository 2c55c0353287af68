package dev.hybrid.io.plan;

import dev.hybrid.io.text.TextFile;
import dev.hybrid.io.text.Tokens;
import dev.hybrid.model.Feature;
import dev.hybrid.problem.Fleet;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Result;
import dev.hybrid.result.RouteDetails;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Plans in TSPLIB's .tour and VRPLIB's .sol format. */
final class NumberedPlans {
    private static final Pattern ROUTE = Pattern.compile("(?im)^\\h*+Route\\h*+#\\h*+(\\d++)\\h*+:");

    private NumberedPlans() {}

    static boolean isTour(TextFile file) {
        return file.text().toUpperCase(Locale.ROOT).contains("TOUR_SECTION");
    }

    static boolean isSolution(TextFile file) {
        return ROUTE.matcher(file.text()).find() || file.text().startsWith("Cost ");
    }

    /** The depot stands before each route. */
    static void writeTour(Result result, Writer out) throws IOException {
        Problem problem = result.problem();
        StopNumbering numbering = StopNumbering.of(problem, true);
        Map<String, Long> numbers = numbering.numbers();
        out.write("NAME : " + problem.name().replaceAll("\\R|\\s", " ") + "\n");
        out.write("COMMENT : " + problem.objective() + " " + result.objective() + ", " + result.statusName() + "\n"
                + numbering.legend("COMMENT : "));
        for (String caveat : result.caveats()) {
            out.write("COMMENT : " + caveat + "\n");
        }
        out.write("TYPE : TOUR\nDIMENSION : "
                + result.routes().stream().mapToInt(route -> route.size() + 1).sum() + "\nTOUR_SECTION\n");
        for (List<String> route : result.routes()) {
            out.write(numbers.get(problem.id(0)) + "\n");
            for (String id : route) {
                out.write(numbers.get(id) + "\n");
            }
        }
        out.write("-1\nEOF\n");
    }

    /** A tour is a cycle, so it may be written from any stop on. It comes back from the depot on. */
    static List<String> readTour(TextFile file, Problem problem) {
        StopNumbering numbering = StopNumbering.of(file, problem, true);
        Tokens tokens = new Tokens(file);
        while (tokens.hasNext() && !tokens.keyword().equalsIgnoreCase("TOUR_SECTION")) {
            tokens.restOfLine();
        }
        List<Long> nodes = new ArrayList<>();
        while (tokens.hasNext() && !tokens.peekKeyword().equalsIgnoreCase("EOF")) {
            long node = tokens.whole("a node's number");
            if (node == -1) {
                break;
            }
            nodes.add(node);
        }
        if (tokens.hasNext() && tokens.peekKeyword().matches("\\d+")) {
            throw tokens.errorAhead("a second tour follows the -1. Keep one tour, with the depot before each route.");
        }
        boolean copies = problem.vehicles() > 1 && numbering.hasDepotCopies(nodes);
        List<String> ids = new ArrayList<>();
        for (long node : nodes) {
            ids.add(copies && node > problem.stops().size() ? problem.id(0) : numbering.id(node));
        }
        Collections.rotate(ids, -Math.max(0, ids.indexOf(problem.id(0))));
        return ids;
    }

    /** Where vehicles differ or reload, route k is that of vehicle k, as in PyVRP's files. */
    static void writeSolution(Result result, Writer out) throws IOException {
        StopNumbering numbering = StopNumbering.of(result.problem(), false);
        Map<String, Long> numbers = numbering.numbers();
        int count = 0;
        for (int[] route : result.wholePlan().inOrder(result.problem())) {
            out.write("Route #" + ++count + ":"
                    + Arrays.stream(route)
                            .mapToObj(stop -> " " + numbers.get(result.problem().id(stop)))
                            .collect(Collectors.joining())
                    + "\n");
        }
        out.write("Cost " + Objects.requireNonNull(result.objective()).toPlainString() + "\n");
        BigDecimal distance = RouteDetails.totalDistance(result);
        if (distance != null
                && result.problem().roster().fleet().members().stream().anyMatch(Fleet.Member::countsDistance)) {
            out.write("Distance " + distance.toPlainString() + "\n");
        }
        out.write(numbering.legend(""));
    }

    /** The cost is left aside, since the file does not say of which objective it is. */
    static NamedRoutes readSolution(TextFile file, Problem problem) {
        StopNumbering numbering = StopNumbering.of(file, problem, false);
        List<List<String>> routes = new ArrayList<>();
        List<String> vehicles = new ArrayList<>();
        List<String> lines = file.text().lines().toList();
        for (int line = 0; line < lines.size(); line++) {
            Matcher route = ROUTE.matcher(lines.get(line));
            if (route.lookingAt()) {
                List<String> ids = new ArrayList<>();
                for (Tokens tokens = new Tokens(new TextFile("", lines.get(line).substring(route.end())));
                        tokens.hasNext(); ) {
                    String word = tokens.word("a stop");
                    if (!word.matches("-?\\d{1,10}")) {
                        throw file.error(
                                line + 1,
                                Tokens.quote(word) + " is not a stop's number. List numbers, with the depot as 0.");
                    }
                    ids.add(numbering.id(Long.parseLong(word)));
                }
                routes.add(ids);
                int number = route.group(1).length() > 9 ? 0 : Integer.parseInt(route.group(1));
                vehicles.add(number == 0 ? "" : problem.roster().id(number - 1));
            }
        }
        return new NamedRoutes(
                routes,
                problem.data().has(Feature.UNLIKE_VEHICLES) || problem.data().has(Feature.RELOADS)
                        ? vehicles
                        : List.of());
    }
}
