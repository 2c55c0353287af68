package dev.hybrid.problem;

import dev.hybrid.model.Feature;
import dev.hybrid.model.ProblemData;
import dev.hybrid.model.Tariff;
import java.util.stream.IntStream;

/** Refuses the mixes of rules that have no meaning. */
final class Contradictions {
    private Contradictions() {}

    static void refuse(ProblemData problem, Rules rules) {
        if (problem.has(Feature.SLACK)
                && customers(problem).allMatch(stop -> problem.close(stop) == ProblemData.UNLIMITED)
                && problem.types().stream().anyMatch(type -> type.shift().close() == ProblemData.UNLIMITED)) {
            throw new InputException("Slack is measured against closing times, and there is none. Give a stop one.");
        }
        if (problem.has(Feature.SLACK) && problem.has(Feature.SEVERAL_WINDOWS)) {
            throw new InputException("Slack is measured against one closing time, and a stop has several windows."
                    + " Keep one window for each stop, or choose another objective.");
        }
        if (problem.has(Feature.DELAYS) && (problem.has(Feature.BREAKS) || problem.has(Feature.SEVERAL_WINDOWS))) {
            throw new InputException("Delays cannot be planned together with breaks or several windows, since a delay"
                    + " could move those. Leave out the delays, or the breaks and the further windows.");
        }
        if (problem.has(Feature.DELAYS) && problem.has(Feature.PROFILES) && rules.delayFactor() > 0) {
            throw new InputException("A delay factor is a share of one travel time, and the vehicles have several"
                    + " profiles. Give the delays as a matrix with --delays, or give all vehicles one profile.");
        }
        if (problem.has(Feature.SETUPS)
                && (problem.objective().weighsTime()
                        || customers(problem).anyMatch(stop -> problem.tariff().latePrice(stop) != Tariff.HARD))) {
            throw new InputException("Setup times and service by type cannot be planned together with latency or late"
                    + " prices, since it is not defined when such a stop counts as served. Leave out one of the two.");
        }
    }

    private static IntStream customers(ProblemData problem) {
        return IntStream.range(1, problem.end());
    }
}
