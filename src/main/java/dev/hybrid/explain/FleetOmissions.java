package dev.hybrid.explain;

import dev.hybrid.model.Feature;
import dev.hybrid.problem.EnumNames;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.VehicleType;
import dev.hybrid.result.Omission;
import dev.hybrid.verify.Scorer;
import dev.hybrid.verify.core.ReplayLimits;
import dev.hybrid.verify.core.UnfinishedReplay;
import dev.hybrid.verify.fleet.FleetReach;
import dev.hybrid.verify.fleet.Obstacle;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Says why a stop is not in the plan of a real fleet. */
final class FleetOmissions {
    /** What stands in the way, in the order in which it is tested. */
    private enum Block {
        SKILLS("no vehicle has the skills that it needs"),
        CAPACITY("no vehicle that may serve it has the capacity left"),
        LENGTH("it would take each route that can hold it over the length limit"),
        WINDOWS("wherever it goes, it or a later stop would miss its window"),
        SHIFT("the shift or the longest duration is too short for it"),
        BREAK("the break would no longer fit"),
        DELAYS("wherever it goes, a window would be missed under the worst delays");

        private final String words;

        Block(String words) {
            this.words = words;
        }

        Block orLater(Block other) {
            return other.compareTo(this) > 0 ? other : this;
        }
    }

    /** A place that passes the quick tests, and about what it would cost. */
    private record Place(RouteProfile line, int at, double price) {}

    private final Problem problem;
    private final List<RouteProfile> lines;
    private @Nullable FleetReach reach;

    FleetOmissions(Problem problem, List<RouteProfile> lines) {
        this.problem = problem;
        this.lines = lines;
    }

    Omission explain(int stop) {
        Block block = Block.SKILLS;
        List<Place> places = new ArrayList<>();
        for (RouteProfile line : lines) {
            block = line.type.serves(stop) ? block.orLater(scan(line, stop, places)) : block;
        }
        places.sort(Comparator.comparingDouble(Place::price));
        long least = Long.MAX_VALUE;
        for (Place place : places.subList(0, Math.min(places.size(), Omissions.SIMULATIONS))) {
            RouteProfile line = place.line;
            int[] route = line.with(stop, place.at);
            OptionalLong cost = Scorer.cost(problem, line.type, route);
            if (cost.isPresent()) {
                long before = line.customers.length == 0
                        ? 0
                        : Scorer.cost(problem, line.type, line.customers).orElseThrow();
                least = Math.min(
                        least, cost.getAsLong() - before + problem.tariff().prize(stop));
            } else {
                block = block.orLater(cause(line.type, route));
            }
        }
        if (least < Long.MAX_VALUE) {
            return priced(stop, least);
        }
        Obstacle obstacle = problem.roster().types().stream().noneMatch(type -> type.serves(stop))
                ? Obstacle.SKILLS
                : obstacle(stop);
        return obstacle != null
                ? new Omission(
                        problem.id(stop), true, obstacle.toString(), "unreachable even alone: " + obstacle.words())
                : new Omission(problem.id(stop), false, EnumNames.of(block), "no room in this plan: " + block.words);
    }

    /** Returns the furthest of the quick tests that some place of the route fails. */
    private Block scan(RouteProfile line, int stop, List<Place> places) {
        Block block = Block.CAPACITY;
        for (int at = 0; at < line.gaps() && line.holds(stop); at++) {
            if (!line.isShortEnough(stop, at)) {
                block = block.orLater(Block.LENGTH);
            } else if (!line.isPunctual(stop, at, false)) {
                block = block.orLater(Block.WINDOWS);
            } else if (!line.isPunctual(stop, at, true)) {
                block = block.orLater(Block.SHIFT);
            } else {
                double fixed = line.customers.length == 0 ? (double) line.type.fixed() : 0;
                places.add(new Place(line, at, fixed + Math.max(1, line.type.rate()) * (double) line.detour(stop, at)));
            }
        }
        return block;
    }

    private Block cause(VehicleType type, int[] route) {
        if (type.rest() != null && Scorer.isFeasible(problem, type.withoutBreak(), route)) {
            return Block.BREAK;
        }
        return Scorer.isFeasible(problem, type.tireless(), route)
                ? Block.SHIFT
                : problem.has(Feature.DELAYS) ? Block.DELAYS : Block.WINDOWS;
    }

    private Omission priced(int stop, long detour) {
        long worth = problem.tariff().penalty(stop) + problem.tariff().prize(stop);
        if (detour < worth || !problem.has(Feature.PRICES)) {
            return new Omission(
                    problem.id(stop), false, "none", "it would fit, but it has no prize or the search ended too soon");
        }
        return new Omission(
                problem.id(stop),
                false,
                "price",
                (problem.objective().earnsPrizes() ? "it is worth " : "its penalty is ") + shown(worth)
                        + ", and the cheapest detour found costs " + shown(detour));
    }

    private String shown(long ticks) {
        return problem.valueUnit()
                .value(ticks)
                .setScale(2, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }

    private @Nullable Obstacle obstacle(int stop) {
        if (problem.end() > Omissions.MAX_PROVEN_STOPS) {
            return null;
        }
        try {
            reach = reach == null ? new FleetReach(problem, new ReplayLimits(() -> true)) : reach;
        } catch (UnfinishedReplay e) {
            throw new IllegalStateException(e);
        }
        return reach.obstacle(stop);
    }
}
