package dev.hybrid.engines;

import dev.hybrid.Exact;
import dev.hybrid.ModelKind;
import dev.hybrid.exact.ArcFilter;
import dev.hybrid.exact.bound.AloneBound;
import dev.hybrid.exact.bound.Enumeration;
import dev.hybrid.exact.bound.ForestBound;
import dev.hybrid.exact.bound.ReachBound;
import dev.hybrid.exact.dp.MemoryLimit;
import dev.hybrid.exact.model.LayeredFormulation;
import dev.hybrid.exact.path.PathBound;
import dev.hybrid.exact.path.SubsetDp;
import dev.hybrid.exact.pricing.BranchCutAndPrice;
import dev.hybrid.exact.pricing.RouteReduction;
import dev.hybrid.exact.solver.Backend;
import dev.hybrid.exact.solver.SolverEngine;
import dev.hybrid.exact.trees.TreeBound;
import dev.hybrid.exact.windows.WindowDp;
import dev.hybrid.model.Feature;
import dev.hybrid.model.ProblemData;
import dev.hybrid.portfolio.Engine;
import dev.hybrid.portfolio.Engine.Role;
import dev.hybrid.portfolio.SkippedEngine;
import dev.hybrid.problem.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Picks the engines that bound and prove, or says why the ones asked for do not fit.
 *
 * @param alone whether there is no search
 * @param counted whether a number of iterations ends the search
 */
public record Provers(
        ProblemData problem, Set<Exact> exact, ModelKind model, boolean alone, boolean counted, boolean inProcess) {
    /** Unasked, CP-SAT gets the circuit model of no more customers than this. */
    private static final int CIRCUIT_CUSTOMERS = 30;

    /** The tree bound takes one vehicle without windows past this size, and any other problem past the next. */
    private static final int TOUR_CUSTOMERS = 15;

    private static final int TREE_CUSTOMERS = 150;

    public Provers {
        boolean none = exact.contains(Exact.NONE);
        if ((none || exact.contains(Exact.AUTO)) && exact.size() > 1) {
            throw new InputException(
                    "--exact auto and --exact none stand alone. List only engines, as in cp-sat,scip.");
        }
        if (none && (alone || model != ModelKind.AUTO)) {
            throw new InputException(
                    "With --exact none, nothing would " + (model == ModelKind.AUTO ? "run at all" : "solve the model")
                            + ". Name an engine, such as cp-sat.");
        }
        if (exact.equals(Set.of(Exact.DP)) && model != ModelKind.AUTO) {
            throw new InputException("dp solves no --model. Leave that out, or add cp-sat, scip or ojalgo to --exact.");
        }
    }

    public List<Engine> pick() {
        if (exact.contains(Exact.NONE)) {
            return List.of();
        }
        List<Engine> engines = new ArrayList<>();
        if (ForestBound.CAPABILITY.accepts(problem)) {
            engines.add(new ForestBound(problem));
        }
        if (!isPlainLatency() && ReachBound.CAPABILITY.accepts(problem)) {
            engines.add(new ReachBound(problem));
        }
        if (!ReachBound.CAPABILITY.accepts(problem) && AloneBound.CAPABILITY.accepts(problem)) {
            engines.add(new AloneBound(problem));
        }
        engines.addAll(isAutomatic() ? automatic() : named());
        return engines;
    }

    /** The prover that certifies what a named solver has closed, if one was named and the problem has a prover. */
    public Optional<Engine> certifying() {
        return isAutomatic() || backends().isEmpty() ? Optional.empty() : dp(Role.NAMED);
    }

    /** Whether this is the travelling repairman problem, which has provers of its own. */
    private boolean isPlainLatency() {
        return PathBound.CAPABILITY.accepts(problem);
    }

    /** Whether this is a symmetric travelling salesman problem of a size that only 1-trees close. */
    private boolean isPlainTour() {
        return problem.features().equals(Set.of(Feature.COST))
                && problem.network().isSymmetric()
                && problem.customers() > TOUR_CUSTOMERS
                && TreeBound.fits(problem);
    }

    /** The tree bound, where it runs beside the problem's own prover because that may be slow to give a bound. */
    private Optional<Engine> trees(Role role) {
        int fewest = problem.vehicles() == 1 && !problem.has(Feature.WINDOWS) ? TOUR_CUSTOMERS : TREE_CUSTOMERS;
        return TreeBound.fits(problem) && !isPlainTour() && problem.customers() > fewest
                ? Optional.of(new TreeBound(problem, role))
                : Optional.empty();
    }

    private boolean isAutomatic() {
        return exact.contains(Exact.AUTO) && model == ModelKind.AUTO;
    }

    private List<Engine> automatic() {
        if (SubsetDp.CAPABILITY.accepts(problem) && problem.customers() <= SubsetDp.QUICK_CUSTOMERS) {
            return List.of(new SubsetDp(problem, Role.QUICK));
        }
        if (Enumeration.fits(problem)) {
            return List.of(new Enumeration(problem, Role.QUICK));
        }
        if (!ReachBound.CAPABILITY.accepts(problem) && problem.customers() <= BranchCutAndPrice.QUICK_CUSTOMERS) {
            return dp(Role.QUICK).stream().toList();
        }
        if (counted && !alone) {
            // A proof would go on until the clock stops it, and the run would not repeat.
            return List.of();
        }
        Role role = alone ? Role.NAMED : Role.PROOF;
        List<Engine> engines = new ArrayList<>(dp(role).stream().toList());
        boolean waits = problem.has(Feature.WAITING);
        boolean delays = problem.has(Feature.DELAYS);
        // Pricing knows delays only once its routes are listed, and a sweep cannot take them together with the waiting
        // within a duration.
        boolean inexact = delays && (waits || !problem.visitsAllInOneRoute());
        if ((engines.isEmpty() || inexact)
                && (alone || problem.customers() <= CIRCUIT_CUSTOMERS)
                && Models.capability(model).accepts(problem)) {
            engines.addAll(solvers(List.of(Backend.CP_SAT), ArcFilter.ALL, role));
        }
        trees(role).ifPresent(engines::add);
        return engines;
    }

    private List<Backend> backends() {
        return Arrays.stream(Backend.values())
                .filter(backend -> exact.contains(Exact.valueOf(backend.name()))
                        || (exact.contains(Exact.AUTO) && backend == Backend.CP_SAT))
                .toList();
    }

    private List<Engine> named() {
        List<Backend> backends = backends();
        boolean dp = exact.contains(Exact.DP);
        List<Engine> whole = solvers(backends, ArcFilter.ALL, Role.NAMED);
        Optional<Engine> reducer = model == ModelKind.AUTO && !backends.isEmpty()
                ? reducer(problem, dp, arcs -> solvers(backends, arcs, Role.NAMED))
                : Optional.empty();
        if (reducer.isPresent()) {
            return List.of(reducer.get());
        }
        List<Engine> engines = new ArrayList<>(whole);
        if (dp) {
            dp(Role.NAMED).ifPresent(engines::add);
            trees(Role.NAMED).ifPresent(engines::add);
            if (engines.size() == whole.size()) {
                engines.add(new SkippedEngine(
                        "dp",
                        "It cannot take this problem"
                                + (Models.capability(model).accepts(problem) ? "; cp-sat may." : ".")));
            }
        }
        return engines;
    }

    /** The bound that deletes arcs of the layered model, and hands the rest to the engines that are made for them. */
    static Optional<Engine> reducer(ProblemData problem, boolean proves, Function<ArcFilter, List<Engine>> solvers) {
        if (PathBound.reduces(problem)) {
            return Optional.of(new PathBound(problem, Role.NAMED, MemoryLimit.standard(), proves, solvers));
        }
        return problem.vehicles() > 1 && LayeredFormulation.CAPABILITY.accepts(problem) && RouteReduction.fits(problem)
                ? Optional.of(new RouteReduction(problem, proves, solvers))
                : Optional.empty();
    }

    private Optional<Engine> dp(Role role) {
        if (!isPlainLatency()) {
            if (Enumeration.fits(problem)) {
                return Optional.of(new Enumeration(problem, role));
            }
            if (isPlainTour()) {
                return Optional.of(new TreeBound(problem, role));
            }
            if (WindowDp.fits(problem)) {
                return Optional.of(new WindowDp(problem, role, MemoryLimit.standard()));
            }
            return BranchCutAndPrice.fits(problem)
                    ? Optional.of(new BranchCutAndPrice(problem, role, MemoryLimit.standard()))
                    : Optional.empty();
        }
        if (PathBound.fits(problem) && problem.customers() > SubsetDp.QUICK_CUSTOMERS) {
            return Optional.of(new PathBound(problem, role));
        }
        return SubsetDp.CAPABILITY.accepts(problem) && problem.customers() <= SubsetDp.MAX_CUSTOMERS
                ? Optional.of(new SubsetDp(problem, role))
                : Optional.empty();
    }

    private List<Engine> solvers(List<Backend> backends, ArcFilter arcs, Role role) {
        List<Engine> engines = new ArrayList<>();
        for (Backend backend : backends) {
            ModelKind kind = Models.resolve(problem, model);
            if (kind == ModelKind.CIRCUIT && backend != Backend.CP_SAT) {
                throw new InputException(backend + " cannot solve the circuit model"
                        + (model == ModelKind.AUTO ? ", the only one for this problem" : "")
                        + ". Use --exact cp-sat or dp.");
            }
            Engine engine = new SolverEngine(
                    backend,
                    kind.toString(),
                    Models.capability(kind),
                    lane -> Models.build(problem, kind, arcs, lane),
                    role,
                    inProcess);
            engines.add(Models.oversize(problem, kind, arcs)
                    .<Engine>map(why -> new SkippedEngine(engine.name(), why))
                    .orElse(engine));
        }
        return engines;
    }
}
