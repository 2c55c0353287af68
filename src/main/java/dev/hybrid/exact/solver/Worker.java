package dev.hybrid.exact.solver;

import dev.hybrid.exact.solver.Message.Kind;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;

/** The child process: reads one job from its parent, solves it, and reports on standard output. */
public final class Worker implements Findings {
    private Worker() {}

    public static void main(String[] arguments) {
        try {
            Job job = (Job) new ObjectInputStream(System.in).readObject();
            Thread watch = new Thread(Worker::dieWithParent, "parent-watch");
            watch.setDaemon(true);
            watch.start();
            if (load(job.backend())) {
                double left = job.seconds()
                        - (double) ManagementFactory.getRuntimeMXBean().getUptime() / 1000;
                Job rest = new Job(
                        job.backend(), job.model(), job.hint(), Math.max(0.01, left), job.threads(), job.seed());
                job.backend().solve(rest, new Worker());
                send(new Message(Kind.DONE, ""));
            }
        } catch (IOException | ClassNotFoundException | RuntimeException | LinkageError | VirtualMachineError e) {
            send(new Message(Kind.FAILED, e.toString()));
        }
        Runtime.getRuntime().halt(0);
    }

    private static boolean load(Backend backend) {
        try {
            if (backend.isNative()) {
                NativeLibraries.load();
            }
            return true;
        } catch (LinkageError e) {
            send(new Message(Kind.UNAVAILABLE, e.toString()));
            return false;
        }
    }

    /** The parent keeps the pipe open, so it ends only when the parent does, even if that was killed outright. */
    private static void dieWithParent() {
        try {
            System.in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            Runtime.getRuntime().halt(1);
        }
        Runtime.getRuntime().halt(0);
    }

    @Override
    public void solution(long[] values) {
        send(Message.solution(values));
    }

    @Override
    public void bound(long bound) {
        send(new Message(Kind.BOUND, Long.toString(bound)));
    }

    @Override
    public void infeasible() {
        send(new Message(Kind.INFEASIBLE, ""));
    }

    private static synchronized void send(Message message) {
        System.out.print(message.line());
        System.out.flush();
    }
}
