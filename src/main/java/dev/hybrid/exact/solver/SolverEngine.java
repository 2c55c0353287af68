package dev.hybrid.exact.solver;

import dev.hybrid.exact.dp.WorkStopped;
import dev.hybrid.exact.model.Formulation;
import dev.hybrid.model.Capability;
import dev.hybrid.portfolio.Board;
import dev.hybrid.portfolio.Engine;
import dev.hybrid.portfolio.Incumbent;
import dev.hybrid.portfolio.Lane;
import java.io.IOException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Builds a formulation and has a general solver work on it, with the best plan as warm start and cutoff. */
public final class SolverEngine implements Engine {
    private final Backend backend;
    private final String modelName;
    private final Capability capability;
    private final Function<Lane, Formulation> builder;
    private final Role role;
    private final @Nullable Class<?> worker;

    /** The model must hold at least one optimal plan, if there is one. */
    public SolverEngine(
            Backend backend,
            String modelName,
            Capability capability,
            Function<Lane, Formulation> builder,
            Role role,
            boolean inProcess) {
        this(backend, modelName, capability, builder, role, inProcess ? null : Worker.class);
    }

    /** Without a main class for a child process, the solver runs in this one. */
    SolverEngine(
            Backend backend,
            String modelName,
            Capability capability,
            Function<Lane, Formulation> builder,
            Role role,
            @Nullable Class<?> worker) {
        this.backend = backend;
        this.modelName = modelName;
        this.capability = capability;
        this.builder = builder;
        this.role = role;
        this.worker = worker;
    }

    @Override
    public String name() {
        return backend + ":" + modelName;
    }

    @Override
    public Capability capability() {
        return capability;
    }

    @Override
    public String family() {
        return backend.toString();
    }

    @Override
    public Role role() {
        return role;
    }

    @Override
    public int width() {
        return backend == Backend.CP_SAT ? Integer.MAX_VALUE : 1;
    }

    @Override
    public boolean pausable() {
        return false;
    }

    @Override
    public void run(Lane lane) {
        try {
            solve(builder.apply(lane), lane);
        } catch (WorkStopped stopped) {
            stopped.tell(lane);
        }
    }

    private void solve(Formulation formulation, Lane lane) {
        lane.note(formulation.model().size() + " variables, "
                + formulation.model().rows().size() + " rows");
        if (backend == Backend.SCIP && !Scip.isTrustedWith(formulation.model())) {
            lane.warn("The numbers are too large for SCIP to prove anything. Use cp-sat or dp, or fewer decimals.");
        }
        if (!lane.proceed()) {
            return;
        }
        Incumbent best = lane.best();
        Job job = new Job(
                backend,
                formulation.model(),
                best == null ? new long[0] : formulation.encode(best.plan()),
                lane.settings().deadline().remaining(),
                lane.cores(),
                (int) (lane.settings().seed() & 0xffffff));
        try {
            Channel child = startChild(job);
            if (child == null || !listen(child, job, formulation, lane)) {
                listen(new InProcessSolver(job), job, formulation, lane);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private @Nullable Channel startChild(Job job) {
        try {
            return worker == null ? null : new ChildProcess(worker, job);
        } catch (IOException | SecurityException | UnsupportedOperationException e) {
            return null;
        }
    }

    /** Says whether the solver got as far as its job. */
    private boolean listen(Channel channel, Job job, Formulation formulation, Lane lane) throws InterruptedException {
        try (channel) {
            for (boolean more = true; more && lane.proceed(); ) {
                Message message = channel.poll();
                if (message != null && message.kind() == Message.Kind.HOMELESS) {
                    return false;
                }
                more = message == null || handle(message, job, formulation, lane);
            }
            return true;
        }
    }

    /** Returns whether more messages are to come. */
    private boolean handle(Message message, Job job, Formulation formulation, Lane lane) {
        switch (message.kind()) {
            case SOLUTION ->
                lane.offer(formulation.decode(message.values(job.model().size())));
            case BOUND -> lane.bound(Long.parseLong(message.text()), null);
            // The cutoff admits the hint, so with one this is a false claim, and the board will say so.
            case INFEASIBLE -> lane.bound(Board.NO_PLAN, null);
            case UNAVAILABLE -> {
                boolean linear = job.model().routeArcs().length == 0;
                lane.fail("the native libraries of OR-Tools cannot be loaded (" + message.text() + ")"
                        + (linear ? ", so ojAlgo takes over." : ". Use --exact dp, which needs none."));
                if (linear) {
                    lane.handOver(new SolverEngine(
                            Backend.OJALGO, modelName, capability, unused -> formulation, role, worker == null));
                }
                return false;
            }
            case FAILED -> {
                lane.fail(message.text() + ".");
                return false;
            }
            case DONE, HOMELESS -> {
                return false;
            }
        }
        return true;
    }
}
