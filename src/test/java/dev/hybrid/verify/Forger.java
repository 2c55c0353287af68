package dev.hybrid.verify;

import dev.hybrid.model.ProblemData;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Certificate;
import dev.hybrid.result.Certificate.Round;
import dev.hybrid.verify.core.InvalidCertificate;
import dev.hybrid.verify.core.UnfinishedReplay;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Mutates the parts of certificates, mostly a little and now and then to the edge of the range. */
public record Forger(Random random, int stops) {
    /** What the certificate proves when it aims above the optimum; the lowest value if it is refused. */
    public long replay(Problem problem, Certificate certificate, long optimum) throws UnfinishedReplay {
        long claim =
                random.nextInt(20) == 0 ? ProblemData.UNLIMITED : optimum + 1 + random.nextInt(3) * random.nextInt(200);
        try {
            return Replay.bound(problem.data(), certificate, Math.min(claim, ProblemData.UNLIMITED), () -> true);
        } catch (InvalidCertificate e) {
            return Long.MIN_VALUE;
        }
    }

    public long scale(long genuine) {
        return random.nextInt(6) == 0 ? number(genuine) : genuine;
    }

    public int[] steps(int[] genuine) {
        int[] steps = genuine.clone();
        while (random.nextInt(3) == 0) {
            steps[random.nextInt(steps.length)] = random.nextInt(7) - 1;
        }
        return steps;
    }

    public List<Round> rounds(List<Round> genuine) {
        List<Round> rounds = new ArrayList<>();
        for (Round round : genuine.isEmpty() ? List.of(new Round(new long[stops], List.of())) : genuine) {
            for (int copies = random.nextInt(3); copies > 0; copies--) {
                rounds.add(round(round));
            }
        }
        Collections.shuffle(rounds, random);
        return rounds;
    }

    private Round round(Round genuine) {
        long[] multipliers = genuine.multipliers().clone();
        while (random.nextBoolean()) {
            int stop = random.nextInt(stops);
            multipliers[stop] = number(multipliers[stop]);
        }
        List<int[]> cycles = new ArrayList<>(genuine.cycles());
        cycles.removeIf(cycle -> random.nextInt(4) == 0);
        while (random.nextBoolean()) {
            cycles.add(random.ints(random.nextInt(5), random.nextInt(30) == 0 ? -1 : 1, stops)
                    .toArray());
        }
        return new Round(multipliers, cycles);
    }

    public long number(long genuine) {
        return switch (random.nextInt(12)) {
            case 0 -> random.nextBoolean() ? Long.MAX_VALUE : Long.MIN_VALUE;
            case 1, 2 -> random.nextLong() >> random.nextInt(20);
            case 3 -> -genuine;
            default -> genuine + (random.nextLong() >> (45 + random.nextInt(19)));
        };
    }
}
