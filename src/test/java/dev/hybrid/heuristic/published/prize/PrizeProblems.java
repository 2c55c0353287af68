package dev.hybrid.heuristic.published.prize;

import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Rounding;
import dev.hybrid.problem.Stop;
import java.util.Random;

/** Seeded problems with prizes, windows and three vehicles. Rounding up keeps the triangle inequality. */
final class PrizeProblems {
    private PrizeProblems() {}

    static Problem random(int seed, int customers) {
        Random random = new Random(seed * 7919L);
        ProblemBuilder builder = Problem.builder()
                .objective(Objective.PRIZE)
                .rounding(Rounding.CEIL)
                .capacity(8)
                .add(Stop.of("depot").at(10, 10).window(0, 90));
        for (int stop = 0; stop < customers; stop++) {
            int open = random.nextInt(40);
            builder.add(Stop.of("s" + stop)
                    .at(random.nextInt(20), random.nextInt(20))
                    .window(open, open + random.nextInt(50))
                    .prize(random.nextInt(9))
                    .demand(random.nextInt(4))
                    .service(random.nextInt(4)));
        }
        return builder.vehicles(3).build();
    }
}
