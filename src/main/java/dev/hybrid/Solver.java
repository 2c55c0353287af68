package dev.hybrid;

import dev.hybrid.engines.Guests;
import dev.hybrid.engines.MostServed;
import dev.hybrid.engines.Provers;
import dev.hybrid.engines.Searches;
import dev.hybrid.engines.StageSolver;
import dev.hybrid.exact.bound.EmptyPlan;
import dev.hybrid.explain.SteadyPlan;
import dev.hybrid.heuristic.fleet.Replanning;
import dev.hybrid.model.Feature;
import dev.hybrid.portfolio.Deadline;
import dev.hybrid.portfolio.Engine;
import dev.hybrid.portfolio.Goals;
import dev.hybrid.portfolio.Observer;
import dev.hybrid.portfolio.Scheduler;
import dev.hybrid.portfolio.Settings;
import dev.hybrid.problem.EarlierPlan;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Internal;
import dev.hybrid.problem.Past;
import dev.hybrid.problem.PenaltyProblem;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.Ranking;
import dev.hybrid.result.Improvement;
import dev.hybrid.result.Progress;
import dev.hybrid.result.Result;
import dev.hybrid.spi.RoutingEngine;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The settings of a solve. Once set up, one solver may solve many problems, also at the same time. */
public final class Solver {
    private static final int MAX_THREADS = 256;

    private final Map<String, String> parameters = new LinkedHashMap<>();
    private Duration budget = Duration.ofSeconds(10);
    private int threads = Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());
    private long seed = 1;
    private Goals goals = Goals.NONE;
    private @Nullable BigDecimal target;
    private Heuristic heuristic = Heuristic.AUTO;
    private Guests guests = Guests.NONE;
    private Set<Exact> exact = EnumSet.of(Exact.AUTO);
    private ModelKind model = ModelKind.AUTO;
    private boolean inProcess;
    private boolean certify = true;
    private @Nullable List<List<String>> start;
    private List<String> startVehicles = List.of();
    private @Nullable Consumer<Improvement> listener;
    private BooleanSupplier cancelled = () -> false;

    Solver() {}

    /** Sets the wall-clock time from the call of {@link #solve} to its return; the default is ten seconds. */
    public Solver budget(Duration budget) {
        if (budget.isNegative() || budget.isZero()) {
            throw new InputException("The budget must be more than 0 seconds.");
        }
        this.budget = budget;
        return this;
    }

    /** Sets how many threads work at once; the default is one for each core. */
    public Solver threads(int threads) {
        if (threads < 1 || threads > MAX_THREADS) {
            throw new InputException("The number of threads is " + threads + ". Give 1 to " + MAX_THREADS + ".");
        }
        this.threads = threads;
        return this;
    }

    /** Sets the seed of all random choices; the default is 1. */
    public Solver seed(long seed) {
        this.seed = seed;
        return this;
    }

    /** Ends the search after this many iterations on each thread. With one thread, the solve then repeats exactly. */
    public Solver iterations(long iterations) {
        if (iterations < 1) {
            throw new InputException("The number of iterations is " + iterations + ". Give 1 or more.");
        }
        goals = goals.withIterations(iterations);
        return this;
    }

    /** Ends the solve at a plan that is at least this good. */
    public Solver target(BigDecimal objective) {
        target = objective;
        return this;
    }

    /** Ends the solve when objective and bound are within this fraction of each other, such as 0.01. */
    public Solver gap(double fraction) {
        if (!(fraction >= 0 && fraction < 1)) {
            throw new InputException("The gap is " + fraction + ". Give a fraction below 1, such as 0.05 for 5%.");
        }
        goals = goals.withGap(fraction);
        return this;
    }

    /** Chooses the search. */
    public Solver heuristic(Heuristic heuristic) {
        this.heuristic = heuristic;
        guests = guests.withSearch(null);
        return this;
    }

    /**
     * Runs your own engine in place of our search, with the parameters that are set. Unless {@link Exact#NONE} is
     * chosen, our search still goes on after one that fails, finds no plan or claims an optimum.
     */
    public Solver heuristic(RoutingEngine engine) {
        heuristic = Heuristic.NONE;
        guests = guests.withSearch(engine);
        return this;
    }

    /** Adds your own engine to those that run. It takes one of the threads, but never our last. */
    public Solver engine(RoutingEngine engine) {
        guests = guests.and(engine);
        return this;
    }

    /**
     * Sets a parameter of a published heuristic by its name in docs/baselines.md. The defaults are the published
     * ones.
     */
    public Solver parameter(String name, String value) {
        parameters.put(name, value);
        return this;
    }

    /** Chooses the engines that prove; several cross-check each other. */
    public Solver exact(Exact first, Exact... more) {
        exact = EnumSet.of(first, more);
        return this;
    }

    /** Chooses the formulation for CP-SAT, SCIP and ojAlgo. */
    public Solver model(ModelKind model) {
        this.model = model;
        return this;
    }

    /**
     * Sets whether, once a chosen solver has closed its model, the rest of the budget goes to a certificate for that
     * value; the default is true. Without one, the proof is claimed or cross-checked.
     */
    public Solver certify(boolean certify) {
        this.certify = certify;
        return this;
    }

    /**
     * Runs CP-SAT, SCIP and ojAlgo in this process. That saves starting a JVM, but a native crash is then the
     * caller's, and a solver that hangs keeps its thread. It is also what happens where no child JVM can be
     * started.
     */
    public Solver inProcess(boolean inProcess) {
        this.inProcess = inProcess;
        return this;
    }

    /**
     * Starts from these routes, such as an earlier result's. Stops that the problem no longer has are dropped, and
     * new ones are inserted. If the start is feasible, the result is never worse.
     */
    public Solver start(List<List<String>> routes) {
        return start(routes, List.of());
    }

    /**
     * The same, with the id of each route's vehicle, as in {@link Result#vehicles}. Without them, the routes go to the
     * vehicles in their order. The stops of a vehicle that the fleet no longer has are inserted elsewhere.
     */
    public Solver start(List<List<String>> routes, List<String> vehicles) {
        if (!vehicles.isEmpty() && vehicles.size() != routes.size()) {
            throw new InputException("The start has " + routes.size() + " routes and " + vehicles.size()
                    + " vehicles. Name one vehicle for each route.");
        }
        start = routes.stream().map(List::copyOf).toList();
        startVehicles = List.copyOf(vehicles);
        return this;
    }

    /**
     * Tells the listener of better plans and bounds, on the thread that called {@link #solve}. It should return
     * quickly.
     */
    public Solver onImprovement(Consumer<Improvement> listener) {
        this.listener = listener;
        return this;
    }

    /** Ends the solve with the best plan so far as soon as this answers true. It is asked every few milliseconds. */
    public Solver cancelWhen(BooleanSupplier cancelled) {
        this.cancelled = cancelled;
        return this;
    }

    /**
     * Solves the problem within the budget. Interrupting the thread ends the solve with the best plan so far.
     *
     * @throws InputException if a chosen engine or model does not fit the problem
     */
    public Result solve(Problem problem) {
        Consumer<Improvement> told = listener;
        BooleanSupplier stop = cancelled;
        return solve(problem, Deadline.after(budget), new Observer() {
            @Override
            public void reached(Progress progress, @Nullable Plan plan) {
                if (told != null) {
                    told.accept(new Improvement(
                            progress,
                            plan == null ? List.of() : plan.ids(problem),
                            plan == null ? List.of() : plan.vehicleIds(problem)));
                }
            }

            @Override
            public boolean cancelled() {
                return stop.getAsBoolean();
            }
        });
    }

    /** Solves by a deadline whose clock is running already. */
    @Internal
    public Result solve(Problem problem, Deadline deadline, Observer observer) {
        return SteadyPlan.of(solve(problem, deadline, first(problem, deadline), observer));
    }

    /** The start, or else the plan that is being replanned, fitted to the problem. */
    private @Nullable Plan first(Problem problem, Deadline deadline) {
        Past past = problem.past();
        List<List<String>> routes = start;
        List<String> vehicles = startVehicles;
        if (past != null) {
            List<EarlierPlan.Route> earlier = past.plan().routes();
            vehicles = routes != null
                    ? vehicles
                    : earlier.stream().map(EarlierPlan.Route::vehicle).toList();
            routes = routes != null
                    ? routes
                    : earlier.stream().map(EarlierPlan.Route::ids).toList();
            routes = routes.stream().map(past::modelled).toList();
        }
        return routes == null
                ? null
                : Replanning.adapt(
                        problem.data(),
                        routes,
                        vehicles.stream().mapToInt(problem.roster()::number).toArray(),
                        () -> !deadline.passed());
    }

    @Internal
    public Result solve(Problem problem, Deadline deadline, @Nullable Plan first, Observer observer) {
        if (problem.data().has(Feature.MOST_SERVED)) {
            requireFit(problem);
            return new MostServed(new Stages(), problem, deadline, first, observer).solve();
        }
        Engine prover = certify ? provers(problem).certifying().orElse(null) : null;
        List<Engine> engines = engines(problem);
        return Scheduler.solve(
                problem,
                engines,
                prover,
                heuristic == Heuristic.AUTO ? Searches.finisher(problem.data(), engines) : null,
                settings(problem, deadline).startingFrom(first).toldTo(observer));
    }

    /** The threads, the seed and the goals, for a silent run without a start. */
    @Internal
    public Settings settings(Problem problem, Deadline deadline) {
        Goals aims = target == null ? goals : goals.withCost(problem.cost(target, RoundingMode.FLOOR));
        return Settings.of(deadline, threads, seed).with(aims);
    }

    /** Refuses engines, a model or parameters that do not fit the problem, as a solve would. */
    @Internal
    public void requireFit(Problem problem) {
        engines(
                problem.data().has(Feature.MOST_SERVED)
                        ? PenaltyProblem.withoutLoss(new Ranking(problem, new BitSet()))
                        : problem);
    }

    private final class Stages implements StageSolver {
        @Override
        public Result solve(Problem problem, Deadline deadline, @Nullable Plan first, Observer observer) {
            return Solver.this.solve(problem, deadline, first, observer);
        }

        @Override
        public Settings settings(Problem problem, Deadline deadline) {
            return Solver.this.settings(problem, deadline);
        }

        @Override
        public StageSolver stage(Heuristic search, Exact proof) {
            Solver stage = like(search, proof).goals(Goals.NONE.withIterations(goals.iterations()));
            return stage.new Stages();
        }

        @Override
        public StageSolver withOwnEngines() {
            Solver own = like(Heuristic.AUTO, exact.contains(Exact.NONE) ? Exact.NONE : Exact.AUTO);
            own.goals = goals;
            own.target = target;
            return own.new Stages();
        }

        private Solver like(Heuristic search, Exact proof) {
            return new Solver().threads(threads).seed(seed).heuristic(search).exact(proof);
        }

        @Override
        public boolean namesEngines() {
            return heuristic != Heuristic.AUTO
                    || !guests.isEmpty()
                    || model != ModelKind.AUTO
                    || !(exact.contains(Exact.AUTO) || exact.contains(Exact.NONE));
        }

        @Override
        public boolean counts() {
            return goals.iterations() > 0;
        }

        @Override
        public boolean proves(boolean quick) {
            return !exact.contains(Exact.NONE) && (quick || !counts());
        }
    }

    private Provers provers(Problem problem) {
        boolean counted = goals.iterations() > 0;
        // A guest may give no plan, so provers beside it look for their own, unless the run has to repeat.
        boolean alone = heuristic == Heuristic.NONE && (guests.isEmpty() || !(counted || exact.contains(Exact.NONE)));
        return new Provers(problem.data(), exact, model, alone, counted, inProcess);
    }

    private List<Engine> engines(Problem problem) {
        Provers provers = provers(problem);
        if (problem.customers() == 0) {
            return List.of(new EmptyPlan());
        }
        List<Engine> engines = guests.pick(problem, parameters, !exact.contains(Exact.NONE));
        engines.addAll(Searches.pick(problem.data(), heuristic, guests.search() == null ? parameters : Map.of()));
        engines.addAll(provers.pick());
        return engines;
    }

    @Internal
    public Solver goals(Goals other) {
        goals = other;
        return this;
    }
}
