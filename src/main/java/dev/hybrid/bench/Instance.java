package dev.hybrid.bench;

import dev.hybrid.problem.Problem;
import dev.hybrid.report.RulesText;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A problem in a campaign.
 *
 * @param name the file's name and the flags that shaped it
 * @param bestKnown a published value, if one was given
 */
public record Instance(
        String name, Problem problem, @Nullable BigDecimal bestKnown) {
    /** Differs if the data or the rules do. */
    String fingerprint() {
        return problem.digest() + " " + RulesText.describe(problem);
    }
}
