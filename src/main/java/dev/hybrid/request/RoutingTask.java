package dev.hybrid.request;

import dev.hybrid.Solver;
import dev.hybrid.io.vroom.VroomRequest;
import dev.hybrid.portfolio.Deadline;
import dev.hybrid.portfolio.Observer;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Result;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A problem as a front end has read it.
 *
 * @param vroom the request that it came from, if that is VROOM's
 * @param remarks what the user should check before trusting a plan
 * @param doubts the warnings on the plan to start from
 */
public record RoutingTask(Problem problem, @Nullable VroomRequest vroom, List<String> remarks, List<String> doubts)
        implements Task {
    public List<String> warnings() {
        return Stream.concat(problem.warnings().stream(), doubts.stream()).toList();
    }

    public Result solve(Solver solver, Deadline deadline, Observer observer) {
        return solver.solve(problem, deadline, observer).warnedOf(doubts);
    }
}
