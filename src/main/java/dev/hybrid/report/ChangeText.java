package dev.hybrid.report;

import dev.hybrid.problem.EarlierPlan;
import dev.hybrid.problem.Past;
import dev.hybrid.result.Change;
import dev.hybrid.result.Result;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** What replanning has changed, in words. */
final class ChangeText {
    private static final int NAMES_SHOWN = 15;

    private ChangeText() {}

    /** Empty unless the day was replanned. */
    static List<String> lines(Result result) {
        Past past = result.problem().past();
        if (past == null || result.objective() == null) {
            return List.of();
        }
        EarlierPlan plan = past.plan();
        List<Change> changes = result.changes();
        List<String> lines = new ArrayList<>();
        lines.add("Replanned from "
                + result.problem()
                        .presentation()
                        .time(BigDecimal.valueOf(plan.now()).stripTrailingZeros())
                + (plan.without().isEmpty() ? "" : ", without " + String.join(", ", plan.without()))
                + ". Value and bound are for the whole day, with what began by then as planned."
                + (changes.isEmpty() ? " Nothing changes." : ""));
        for (Change.Kind kind : Change.Kind.values()) {
            List<String> stops = changes.stream()
                    .filter(change -> change.kind() == kind)
                    .map(ChangeText::stop)
                    .toList();
            if (!stops.isEmpty()) {
                lines.add(heading(kind) + ": "
                        + stops.stream().limit(NAMES_SHOWN).collect(Collectors.joining(", "))
                        + (stops.size() > NAMES_SHOWN ? " and " + (stops.size() - NAMES_SHOWN) + " more." : "."));
            }
        }
        return lines;
    }

    private static String heading(Change.Kind kind) {
        return switch (kind) {
            case ADDED -> "Added";
            case CANCELLED -> "Cancelled";
            case LEFT_OUT -> "No longer served";
            case MOVED -> "Moved";
            case RETIMED -> "At another time";
        };
    }

    private static String stop(Change change) {
        return change.stop()
                + switch (change.kind()) {
                    case ADDED -> " (to " + change.to() + ")";
                    case MOVED -> " (from " + change.from() + " to " + change.to() + ")";
                    case CANCELLED, LEFT_OUT, RETIMED -> "";
                };
    }
}
