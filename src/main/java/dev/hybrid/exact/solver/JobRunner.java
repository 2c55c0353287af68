package dev.hybrid.exact.solver;

import dev.hybrid.exact.solver.Message.Kind;
import dev.hybrid.portfolio.Deadline;
import java.util.function.Consumer;

/** Runs a job, and turns all that comes of it into messages. */
final class JobRunner implements SolverListener {
    private final Consumer<Message> sink;
    private volatile boolean stopped;
    private volatile Runnable brake = () -> {};

    JobRunner(Consumer<Message> sink) {
        this.sink = sink;
    }

    /** The job's time counts from the call. */
    void run(Job job, double spentSeconds) {
        Deadline deadline = Deadline.begun(spentSeconds, job.seconds());
        try {
            if (job.backend().isNative()) {
                NativeLibraries.load();
            }
        } catch (LinkageError e) {
            sink.accept(new Message(Kind.UNAVAILABLE, e.toString()));
            return;
        }
        try {
            job.backend()
                    .solve(
                            new Job(
                                    job.backend(),
                                    job.model(),
                                    job.hint(),
                                    Math.max(0.01, deadline.remaining()),
                                    job.threads(),
                                    job.seed()),
                            this);
            sink.accept(new Message(Kind.DONE, ""));
        } catch (RuntimeException | LinkageError | VirtualMachineError e) {
            sink.accept(new Message(Kind.FAILED, e.toString()));
        }
    }

    /** Asks the solver to stop. One that has not begun loses the request, so ask again until it has ended. */
    void stop() {
        stopped = true;
        brake.run();
    }

    @Override
    public boolean stopped() {
        return stopped;
    }

    @Override
    public void stopWith(Runnable brake) {
        this.brake = brake;
    }

    @Override
    public void solution(long[] values) {
        sink.accept(Message.solution(values));
    }

    @Override
    public void bound(long bound) {
        sink.accept(new Message(Kind.BOUND, Long.toString(bound)));
    }

    @Override
    public void infeasible() {
        sink.accept(new Message(Kind.INFEASIBLE, ""));
    }
}
