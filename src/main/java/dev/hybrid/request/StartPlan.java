package dev.hybrid.request;

import dev.hybrid.Solver;
import dev.hybrid.io.plan.NamedRoutes;
import dev.hybrid.io.plan.PlanFile;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.problem.Problem;
import java.util.List;

/** The plan that a solve begins from. Stops may have come or gone since it was made. */
final class StartPlan {
    private final Problem problem;
    private final PlanFile plan;
    private final NamedRoutes named;
    private final long known;
    private final long gone;

    StartPlan(TextFile file, Problem problem) {
        this.problem = problem;
        plan = new PlanFile(file);
        named = plan.routes(problem);
        List<String> ids =
                named.routes().stream().flatMap(List::stream).distinct().toList();
        known = ids.stream()
                .filter(id -> problem.data().isCustomer(problem.number(id)))
                .count();
        gone = ids.stream().filter(id -> problem.number(id) < 0).count();
        if (known == 0 && gone > 0) {
            throw file.error("none of its stops is in the problem. Give a plan for these stops.");
        }
    }

    String remark() {
        return "The start has " + known + " of the " + problem.customers() + " customers"
                + (gone > 0 ? ", and " + gone + " no longer among them." : ".");
    }

    List<String> warnings() {
        List<String> other = plan.otherFlags(problem);
        return other.isEmpty() && named.routes().size() <= problem.vehicles()
                ? List.of()
                : List.of("The start was made with other values of "
                        + (other.isEmpty() ? "--vehicles" : String.join(", ", other))
                        + ". Give them again if they still hold.");
    }

    void giveTo(Solver solver) {
        solver.start(named.routes(), named.vehicles());
    }
}
