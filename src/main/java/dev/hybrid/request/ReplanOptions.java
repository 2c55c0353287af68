package dev.hybrid.request;

import dev.hybrid.Hybrid;
import dev.hybrid.io.plan.NamedRoutes;
import dev.hybrid.io.plan.PlanFile;
import dev.hybrid.io.sheet.ClockTimes;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.io.text.Tokens;
import dev.hybrid.problem.EarlierPlan;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.FollowedPlan;
import dev.hybrid.result.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that plan a day again while it is under way. */
final class ReplanOptions {
    static final String TIMED_ANEW = "The start states no times and loads, so they were worked out from today's stops."
            + " Goods of cancelled stops are not counted. For the true past, start from the result's JSON.";

    private static final double MINUTES_PER_DAY = 1440;

    @Option(names = "--now", paramLabel = "TIME", description = "With --start: what began by then stays as planned.")
    private @Nullable String now;

    @Option(
            names = "--without",
            split = ",",
            paramLabel = "ID",
            description = "With --now: these vehicles take no more work. Implies --serve most.")
    private List<String> without = new ArrayList<>();

    /** Whether the day is replanned. Refuses a flag that lacks another. */
    boolean isAsked(@Nullable TextFile start) {
        if (now == null && !without.isEmpty()) {
            throw new InputException("--without needs the time from which the vehicles are out. Give --now too.");
        }
        if (now != null && start == null) {
            throw new InputException("--now needs the plan that the vehicles have followed. Give --start too.");
        }
        return now != null;
    }

    /** The start with the times that it states; null if it states none. */
    @Nullable
    EarlierPlan stated(PlanFile start) {
        EarlierPlan plan = start.followed(Double.MAX_VALUE, vehicles());
        return plan == null ? null : start.followed(time(plan.routes()), vehicles());
    }

    /** The start as the scorer times it for today's stops. */
    EarlierPlan timed(PlanFile start, Problem today) {
        NamedRoutes named = start.routes(today);
        Result result = Hybrid.time(today, named.routes(), named.vehicles());
        EarlierPlan plan = FollowedPlan.of(
                result, time(FollowedPlan.of(result, 0, List.of()).routes()), vehicles());
        for (List<String> ids : named.routes()) {
            String first =
                    ids.stream().filter(id -> today.number(id) >= 0).findFirst().orElse("");
            EarlierPlan.Route route = plan.routes().stream()
                    .filter(one -> one.calls().get(0).id().equals(first))
                    .findFirst()
                    .orElse(null);
            int frozen = route == null ? 0 : route.frozen(plan.now());
            boolean all = route == null
                    || (frozen == route.calls().size()
                            && route.calls().get(frozen - 1).leaves() < plan.now());
            for (String id : all ? ids : ids.subList(0, frozen)) {
                if (today.number(id) < 0) {
                    throw EarlierPlan.gone(id);
                }
            }
        }
        return plan;
    }

    /** A warning if the start was made with flags that are not given again. */
    List<String> warnings(PlanFile start, Problem problem) {
        List<String> other = new ArrayList<>(start.otherFlags(problem));
        other.remove("--serve");
        EarlierPlan before = start.replanned();
        if (before != null && !vehicles().containsAll(before.without())) {
            other.add("--without");
        }
        return other.isEmpty()
                ? List.of()
                : List.of("The start was made with other values of " + String.join(", ", other)
                        + ". Give them again if they still hold.");
    }

    private List<String> vehicles() {
        return without.stream().map(String::strip).filter(id -> !id.isEmpty()).toList();
    }

    /** In a night shift, an early clock time is that of the next morning. */
    private double time(List<EarlierPlan.Route> routes) {
        String text = Objects.requireNonNull(now).strip();
        OptionalDouble clock = ClockTimes.minutes(text);
        if (clock.isPresent()) {
            double minutes = clock.getAsDouble();
            boolean nextDay = routes.stream()
                            .allMatch(route -> route.departure().doubleValue() > minutes)
                    && routes.stream().anyMatch(route -> route.end().doubleValue() >= minutes + MINUTES_PER_DAY);
            return minutes + (nextDay ? MINUTES_PER_DAY : 0);
        }
        if (!text.matches("\\d{1,12}(\\.\\d{1,9})?")) {
            throw new InputException("--now is " + Tokens.quote(text) + ". Give a time as 12:30, or a number.");
        }
        return Double.parseDouble(text);
    }

    /** The time must be written as those of the stops are. */
    void requireFit(Problem problem) {
        boolean clock = ClockTimes.minutes(Objects.requireNonNull(now).strip()).isPresent();
        if (clock ? !problem.presentation().minutes() : problem.presentation().clock()) {
            throw new InputException("--now is " + Tokens.quote(now) + ", but the stops have "
                    + (clock ? "no clock times. Give a number in their unit." : "clock times. Write it as 12:30."));
        }
    }
}
