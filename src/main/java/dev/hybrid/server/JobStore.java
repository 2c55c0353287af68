package dev.hybrid.server;

import java.security.SecureRandom;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The jobs by their ids. Of those that have ended, the oldest go first, by age, by number and by memory. */
final class JobStore {
    private static final int ID_BYTES = 16;
    private static final long MOST_BYTES = Runtime.getRuntime().maxMemory() / 8;

    private final ServerLimits limits;
    private final SecureRandom random = new SecureRandom();
    private final Map<String, SolveJob> jobs = new LinkedHashMap<>();

    JobStore(ServerLimits limits) {
        this.limits = limits;
    }

    synchronized String add(SolveJob job) {
        byte[] bytes = new byte[ID_BYTES];
        random.nextBytes(bytes);
        String id = HexFormat.of().formatHex(bytes);
        jobs.put(id, job);
        return id;
    }

    synchronized SolveJob get(String id) {
        sweep();
        SolveJob job = jobs.get(id);
        if (job == null) {
            throw new Refusal(Refusal.NOT_FOUND, "There is no such job, or it is no longer kept. Send it again.");
        }
        return job;
    }

    synchronized boolean isAnyAtWork() {
        return jobs.values().stream().anyMatch(job -> !job.isOver());
    }

    synchronized void sweep() {
        record Ended(String id, double seconds, long weight) {}
        List<Ended> newestFirst = jobs.entrySet().stream()
                .filter(entry -> entry.getValue().isOver())
                .map(entry -> new Ended(
                        entry.getKey(),
                        entry.getValue().secondsSinceEnd(),
                        entry.getValue().request.weight()))
                .sorted(Comparator.comparingDouble(Ended::seconds))
                .toList();
        long weight = 0;
        for (int rank = 0; rank < newestFirst.size(); rank++) {
            Ended job = newestFirst.get(rank);
            weight += job.weight;
            if (rank >= limits.keptJobs() || job.seconds > limits.keptSeconds() || (rank > 0 && weight > MOST_BYTES)) {
                jobs.remove(job.id);
            }
        }
    }
}
