package dev.hybrid.result;

import dev.hybrid.problem.EnumNames;
import dev.hybrid.problem.Internal;

/** The finding on a value that was published without a route. */
@Internal
public enum Judgement {
    /** A plan has the value, and a replayed certificate shows that none is better. */
    OPTIMAL,
    /** A verified plan is better. */
    BEATEN,
    /** A replayed certificate shows that no plan is as good. */
    IMPOSSIBLE,
    UNDECIDED;

    @Override
    public String toString() {
        return EnumNames.of(this);
    }
}
