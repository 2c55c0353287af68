package dev.hybrid.exact.pricing;

import dev.hybrid.exact.dp.MemoryLimit;
import dev.hybrid.model.ProblemData;
import dev.hybrid.portfolio.Board;
import dev.hybrid.portfolio.Incumbent;
import dev.hybrid.portfolio.Lane;
import dev.hybrid.problem.Plan;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** The goal of proving the board's best plan, or some lower aim, under an objective that adds up over the routes. */
final class LaneGoal implements Goal {
    private final Lane lane;
    private final LongSupplier aim;
    private final BooleanSupplier wanted;
    private final Consumer<TreeSearch> listener;
    private long outdatedBelow;
    private @Nullable TreeSearch tree;

    /**
     * @param aim the cutoff, which must never rise
     * @param wanted asked often whether to go on
     * @param listener hears of each rise of the tree's bound
     */
    LaneGoal(Lane lane, LongSupplier aim, BooleanSupplier wanted, Consumer<TreeSearch> listener) {
        this.lane = lane;
        this.aim = aim;
        this.wanted = wanted;
        this.listener = listener;
        long cost = lane.cost();
        outdatedBelow = cost == Board.NO_PLAN ? cost : cost > 0 ? cost / 2 : Long.MIN_VALUE;
    }

    /** A goal that no better plan makes outdated. */
    static LaneGoal lasting(Lane lane) {
        LaneGoal goal = new LaneGoal(lane, lane::cutoff, () -> true, tree -> {});
        goal.outdatedBelow = Long.MIN_VALUE;
        return goal;
    }

    /** A tree that starts from the best plan. */
    TreeSearch plant(ProblemData problem, MemoryLimit memory) {
        Incumbent best = lane.best();
        RoutingModel model =
                new RoutingModel(problem, TypeGroups.of(problem), cutoff(), best == null ? 0 : best.cost());
        tree = new TreeSearch(model, this, lane, memory, best == null ? List.of() : model.columns(best.plan()));
        return tree;
    }

    /**
     * Whether the first plan has come since, or one of half the cost. Penalties may then be out of reach that dwarfed
     * all else, and a new tree does better.
     */
    boolean isOutdated() {
        return lane.cost() < outdatedBelow;
    }

    @Override
    public long cutoff() {
        return aim.getAsLong();
    }

    @Override
    public boolean proceed() {
        return lane.proceed() && !isOutdated() && wanted.getAsBoolean();
    }

    @Override
    public double secondsLeft() {
        return lane.settings().deadline().remaining();
    }

    @Override
    public void suggest(Plan plan) {
        lane.suggest(plan);
    }

    @Override
    public void raised() {
        if (tree != null) {
            listener.accept(tree);
        }
    }
}
