package dev.hybrid.request;

import dev.hybrid.Solver;
import dev.hybrid.io.vroom.VroomRequest;
import dev.hybrid.model.Feature;
import dev.hybrid.portfolio.Deadline;
import dev.hybrid.portfolio.Observer;
import dev.hybrid.problem.Part;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Progress;
import dev.hybrid.result.Proof;
import dev.hybrid.result.Result;
import dev.hybrid.result.Status;
import java.util.List;
import java.util.Objects;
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
        return (vroom == null || !problem.data().has(Feature.OPTIONAL_STOPS)
                        ? solver.solve(problem, deadline, observer)
                        : solveRanked(vroom, solver, deadline, observer))
                .warnedOf(doubts);
    }

    /**
     * VROOM puts every job served before any cost. So once a plan serves all, only such plans matter, and the rest of
     * the time goes to the problem without penalties, which stronger engines take.
     */
    private Result solveRanked(VroomRequest request, Solver solver, Deadline deadline, Observer observer) {
        Result first = solver.solve(problem, deadline, new UntilAllServed(observer));
        boolean servesAll = first.objective() != null && first.unvisited().isEmpty();
        if (!servesAll || first.proof() == Proof.CERTIFIED || deadline.passed() || observer.cancelled()) {
            return first;
        }
        // If the first solve closed its gap while it was being stopped, the second also supplies the replay.
        Problem whole = request.builder().ignore(Part.PENALTIES).build();
        Result second = solver.solve(whole, deadline, first.plan(), observer);
        boolean weaker = first.status() == Status.OPTIMAL
                && second.status() != Status.OPTIMAL
                && second.routes().equals(first.routes());
        return weaker ? first : second;
    }

    private final class UntilAllServed implements Observer {
        private final Observer caller;
        private boolean served;

        UntilAllServed(Observer caller) {
            this.caller = caller;
        }

        @Override
        public void improved(Progress progress) {
            caller.improved(progress);
        }

        @Override
        public void reached(Progress progress, @Nullable Plan plan) {
            // A solve that has closed its gap ends by itself, once the certificate is replayed.
            served = plan != null
                    && !Objects.equals(progress.gap(), 0.0)
                    && plan.ids(problem).stream().mapToInt(List::size).sum() == problem.customers();
            caller.reached(progress, plan);
        }

        @Override
        public void warned(String warning) {
            caller.warned(warning);
        }

        @Override
        public int cores() {
            return caller.cores();
        }

        @Override
        public boolean cancelled() {
            return caller.cancelled() || served;
        }
    }
}
