package dev.hybrid;

import dev.hybrid.exact.ArcFilter;
import dev.hybrid.exact.bound.EmptyPlan;
import dev.hybrid.exact.bound.ForestBound;
import dev.hybrid.exact.dp.Room;
import dev.hybrid.exact.path.PathBound;
import dev.hybrid.exact.path.SubsetDp;
import dev.hybrid.exact.solver.Backend;
import dev.hybrid.exact.solver.SolverEngine;
import dev.hybrid.heuristic.latency.GilsRvnd;
import dev.hybrid.heuristic.latency.LatencySearch;
import dev.hybrid.heuristic.latency.MsGvns;
import dev.hybrid.portfolio.Engine;
import dev.hybrid.portfolio.Engine.Role;
import dev.hybrid.portfolio.Skipped;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Picks the engines for a problem, or says why the ones asked for do not fit.
 *
 * @param counted whether a number of iterations ends the search
 */
record Engines(Problem problem, Heuristic heuristic, Set<Exact> exact, ModelKind model, boolean counted) {
    List<Engine> pick() {
        boolean auto = exact.contains(Exact.AUTO);
        boolean none = exact.contains(Exact.NONE);
        if ((auto || none) && exact.size() > 1) {
            throw new InputException(
                    "--exact auto and --exact none stand alone. List only engines, as in cp-sat,scip.");
        }
        if (none && (heuristic == Heuristic.NONE || model != ModelKind.AUTO)) {
            throw new InputException(
                    "With --exact none, nothing would " + (model == ModelKind.AUTO ? "run at all" : "solve the model")
                            + ". Name an engine, such as cp-sat.");
        }
        if (problem.customers() == 0) {
            return List.of(new EmptyPlan());
        }
        requirePlainLatency(problem, "Each engine");
        List<Engine> engines = new ArrayList<>();
        search().ifPresent(engines::add);
        if (!none) {
            engines.addAll(provers());
        }
        return engines;
    }

    static void requirePlainLatency(Problem problem, String subject) {
        if (!problem.isPlainLatency()) {
            throw new InputException(subject + " is for latency with one vehicle and no windows, capacity or length"
                    + " limit. Add --vehicles 1 --ignore capacity,length,windows.");
        }
    }

    private Optional<Engine> search() {
        return switch (heuristic) {
            case NONE -> Optional.empty();
            case AUTO -> Optional.of(new LatencySearch(problem));
            case MS_GVNS -> Optional.of(new MsGvns(problem));
            case GILS_RVND -> Optional.of(new GilsRvnd(problem));
        };
    }

    private List<Engine> provers() {
        boolean auto = exact.contains(Exact.AUTO);
        List<Backend> backends = new ArrayList<>();
        for (Backend backend : Backend.values()) {
            if (exact.contains(Exact.valueOf(backend.name()))
                    || (auto && model != ModelKind.AUTO && backend == Backend.CP_SAT)) {
                backends.add(backend);
            }
        }
        if (backends.isEmpty() && model != ModelKind.AUTO) {
            throw new InputException("dp solves no --model. Leave that out, or add cp-sat, scip or ojalgo to --exact.");
        }
        boolean dp = exact.contains(Exact.DP) || backends.isEmpty();
        List<Engine> engines = new ArrayList<>(List.of(new ForestBound(problem)));
        if (model == ModelKind.AUTO && !backends.isEmpty() && PathBound.fits(problem)) {
            engines.add(new PathBound(problem, Role.NAMED, Room.standard(), dp, arcs -> solvers(backends, arcs)));
            return engines;
        }
        if (dp) {
            dp(auto && heuristic != Heuristic.NONE ? Role.PROOF : Role.NAMED).ifPresent(engines::add);
        }
        engines.addAll(solvers(backends, ArcFilter.ALL));
        return engines;
    }

    private Optional<Engine> dp(Role role) {
        if (problem.customers() <= SubsetDp.QUICK_CUSTOMERS) {
            return Optional.of(new SubsetDp(problem, role == Role.NAMED ? role : Role.QUICK));
        }
        if (role == Role.PROOF && counted) {
            // A proof would go on until the clock stops it, and the run would not repeat.
            return Optional.empty();
        }
        if (PathBound.fits(problem)) {
            return Optional.of(new PathBound(problem, role));
        }
        if (problem.customers() <= SubsetDp.MAX_CUSTOMERS) {
            return Optional.of(new SubsetDp(problem, role));
        }
        return role == Role.NAMED
                ? Optional.of(new Skipped("dp", "There are too many stops for it, or their values are too large."))
                : Optional.empty();
    }

    private List<Engine> solvers(List<Backend> backends, ArcFilter arcs) {
        ModelKind kind = Models.resolve(problem, model);
        Optional<String> oversize = Models.oversize(problem, kind, arcs);
        List<Engine> engines = new ArrayList<>();
        for (Backend backend : backends) {
            Engine engine = new SolverEngine(
                    backend, kind.toString(), () -> Models.build(problem, kind, arcs, false), Role.NAMED);
            engines.add(oversize.isPresent() ? new Skipped(engine.name(), oversize.get()) : engine);
        }
        return engines;
    }
}
