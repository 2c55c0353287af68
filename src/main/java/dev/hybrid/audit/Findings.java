package dev.hybrid.audit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an audit has found so far. The fields are those of a {@link dev.hybrid.result.Verdict}. */
final class Findings {
    final List<String> violations = new ArrayList<>();
    final List<String> notes = new ArrayList<>();
    final List<String> unchecked = new ArrayList<>();
    boolean decided = true;

    @Nullable
    BigDecimal bound;
}
