package dev.hybrid;

import dev.hybrid.exact.bound.EmptyPlan;
import dev.hybrid.exact.bound.ForestBound;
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

/** Picks the engines for a problem, or says why the ones asked for do not fit. */
record Engines(Problem problem, Heuristic heuristic, Set<Exact> exact, ModelKind model) {
    List<Engine> pick() {
        boolean auto = exact.contains(Exact.AUTO);
        boolean none = exact.contains(Exact.NONE);
        if ((auto || none) && exact.size() > 1) {
            throw new InputException("--exact auto and --exact none stand alone. List only engines, as in cp-sat,scip.");
        }
        if (none && (heuristic == Heuristic.NONE || model != ModelKind.AUTO)) {
            throw new InputException("With --exact none, nothing would "
                    + (model == ModelKind.AUTO ? "run at all" : "solve the model") + ". Name an engine, such as cp-sat.");
        }
        if (problem.customers() == 0) {
            return List.of(new EmptyPlan());
        }
        requirePlainLatency(problem, "Each engine");
        List<Engine> engines = new ArrayList<>();
        search().ifPresent(engines::add);
        if (!none) {
            engines.add(new ForestBound(problem));
        }
        if (auto && (model != ModelKind.AUTO || heuristic == Heuristic.NONE)) {
            engines.add(solver(Backend.CP_SAT));
        }
        for (Exact engine : exact) {
            if (!auto && !none) {
                engines.add(solver(Backend.valueOf(engine.name())));
            }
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

    private Engine solver(Backend backend) {
        ModelKind kind = Models.resolve(problem, model);
        Engine engine = new SolverEngine(backend, kind.toString(), () -> Models.build(problem, kind, false), Role.NAMED);
        return Models.oversize(problem, kind).<Engine>map(reason -> new Skipped(engine.name(), reason)).orElse(engine);
    }
}
