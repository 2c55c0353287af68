package dev.hybrid.exact.solver;

import dev.hybrid.exact.solver.Message.Kind;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;

/** The child process: reads one job from its parent, solves it, and reports on standard output. */
public final class Worker {
    private Worker() {}

    public static void main(String[] arguments) {
        try {
            Job job = (Job) new ObjectInputStream(System.in).readObject();
            Thread watch = new Thread(Worker::dieWithParent, "parent-watch");
            watch.setDaemon(true);
            watch.start();
            new JobRunner(Worker::send)
                    .run(job, (double) ManagementFactory.getRuntimeMXBean().getUptime() / 1000);
        } catch (IOException | ClassNotFoundException | RuntimeException | LinkageError | VirtualMachineError e) {
            send(new Message(Kind.FAILED, e.toString()));
        }
        Runtime.getRuntime().halt(0);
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

    private static synchronized void send(Message message) {
        System.out.print(message.line());
        System.out.flush();
    }
}
