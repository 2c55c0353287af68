package dev.hybrid.explain;

import dev.hybrid.model.ProblemData;
import dev.hybrid.model.Request;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.Serve;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Why a problem has no plan, and what would help. */
public record Infeasibility(int[] customers, String reason) {
    /** If all stops fail for one cause, and they are more than this, their number says more than their names. */
    private static final int FEW_STOPS = 8;

    /** An engine stops at the first conflict that it finds. This adds every stop that does not fit even alone. */
    public static Infeasibility of(Problem problem, int[] conflict, String reason) {
        ProblemData data = problem.data();
        Omissions omissions = new Omissions(problem, Plan.of());
        Map<String, List<Request>> byCause = new LinkedHashMap<>();
        for (Request request : data.requests()) {
            Block block = request.optional() ? null : omissions.obstacle(request);
            if (block != null) {
                byCause.computeIfAbsent(omissions.words(request, block), cause -> new ArrayList<>())
                        .add(request);
            }
        }
        int[] impossible = byCause.values().stream()
                .flatMap(List::stream)
                .flatMapToInt(Request::stops)
                .sorted()
                .toArray();
        boolean detailed = reason.startsWith("Even served alone");
        if (impossible.length == 0 || (detailed && impossible.length == conflict.length)) {
            return new Infeasibility(conflict, reason + remedy(problem, conflict));
        }
        String causes = byCause.entrySet().stream()
                .map(cause -> names(data, cause.getValue()) + ": " + cause.getKey() + ".")
                .collect(Collectors.joining(" "));
        return new Infeasibility(
                impossible,
                impossible.length + (impossible.length == 1 ? " stop fits" : " stops fit") + " no route at all. "
                        + causes + (detailed ? " " + reason : "") + remedy(problem, impossible));
    }

    /** Whether one of these stops must be served and is proven not to fit even alone. */
    public static boolean hasImpossibleStop(Problem problem, int[] stops) {
        Omissions omissions = new Omissions(problem, Plan.of());
        return Arrays.stream(stops)
                .filter(problem.data()::isCustomer)
                .mapToObj(problem.data()::request)
                .anyMatch(request -> !request.optional() && omissions.obstacle(request) != null);
    }

    private static String names(ProblemData data, List<Request> requests) {
        if (requests.size() == data.requests().size() && requests.size() > FEW_STOPS) {
            return "Each of them";
        }
        return requests.stream()
                .flatMapToInt(Request::stops)
                .mapToObj(stop -> "\"" + data.wording().id(stop) + "\"")
                .collect(Collectors.joining(", "));
    }

    /** The flag leaves out no required stop, and changes nothing under prizes. */
    private static String remedy(Problem problem, int[] conflict) {
        boolean required = Arrays.stream(conflict)
                .allMatch(stop -> problem.effectiveStop(stop).required());
        return required || problem.rules().serve() == Serve.MOST
                ? " A stop that is required, or a vehicle's first, is never left out. Clear that, or ease the rule."
                : " To plan the stops that fit, give --serve most.";
    }
}
