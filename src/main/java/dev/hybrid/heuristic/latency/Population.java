package dev.hybrid.heuristic.latency;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Good tours that differ from each other. All lanes share it. */
final class Population {
    private final int capacity;
    private final List<Individual> members = new ArrayList<>();

    Population(int capacity) {
        this.capacity = capacity;
    }

    int capacity() {
        return capacity;
    }

    synchronized int size() {
        return members.size();
    }

    /** Two different members. */
    synchronized Individual[] parents(SplittableRandom random) {
        int first = random.nextInt(members.size());
        int second = (first + 1 + random.nextInt(members.size() - 1)) % members.size();
        return new Individual[] {members.get(first), members.get(second)};
    }

    synchronized Individual best() {
        Individual best = members.get(0);
        for (Individual member : members) {
            best = member.latency() < best.latency() ? member : best;
        }
        return best;
    }

    synchronized Individual worst() {
        Individual worst = members.get(0);
        for (Individual member : members) {
            worst = member.latency() > worst.latency() ? member : worst;
        }
        return worst;
    }

    /** A newcomer competes with a member within {@code spacing} legs of it if there is one, or else with the worst. */
    synchronized void admit(Individual newcomer, double spacing) {
        if (members.size() < capacity) {
            members.add(newcomer);
            return;
        }
        Individual rival = worst();
        double nearest = spacing;
        for (Individual member : members) {
            int distance = newcomer.distance(member);
            if (distance <= nearest) {
                nearest = distance;
                rival = member;
            }
        }
        if (newcomer.latency() < rival.latency()) {
            members.set(members.indexOf(rival), newcomer);
        }
    }
}
