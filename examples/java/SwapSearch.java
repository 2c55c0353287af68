import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.spi.EngineContext;
import dev.hybrid.spi.RoutingEngine;
import java.util.Random;
import java.util.stream.IntStream;

/** Swaps two random customers of the best route, and offers each feasible swap. The solve keeps the better ones. */
public final class SwapSearch implements RoutingEngine {
    @Override
    public String name() {
        return "swap";
    }

    @Override
    public boolean accepts(Problem problem) {
        return problem.vehicles() == 1 && problem.objective() != Objective.PRIZE;
    }

    @Override
    public void run(EngineContext context) {
        Random random = new Random(context.seed());
        int customers = context.problem().customers();
        context.offer(IntStream.rangeClosed(1, customers).toArray());
        for (long step = 0; context.proceed() && (context.iterations() == 0 || step < context.iterations()); step++) {
            int[][] best = context.best();
            if (best != null) {
                int[] route = best[0];
                int first = random.nextInt(customers);
                int second = random.nextInt(customers);
                int stop = route[first];
                route[first] = route[second];
                route[second] = stop;
                if (context.value(route) != null) {
                    context.offer(route);
                }
            }
        }
    }
}
