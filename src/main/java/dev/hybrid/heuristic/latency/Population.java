package dev.hybrid.heuristic.latency;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Good tours that differ from each other. All lanes share it. */
final class Population {
    private final int capacity;
    private final List<Member> members = new ArrayList<>();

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
    synchronized Member[] parents(SplittableRandom random) {
        int first = random.nextInt(members.size());
        int second = (first + 1 + random.nextInt(members.size() - 1)) % members.size();
        return new Member[] {members.get(first), members.get(second)};
    }

    synchronized Member best() {
        Member best = members.get(0);
        for (Member member : members) {
            best = member.latency() < best.latency() ? member : best;
        }
        return best;
    }

    synchronized Member worst() {
        Member worst = members.get(0);
        for (Member member : members) {
            worst = member.latency() > worst.latency() ? member : worst;
        }
        return worst;
    }

    /** A newcomer competes with a member within {@code spacing} legs of it if there is one, or else with the worst. */
    synchronized void admit(Member newcomer, double spacing) {
        if (members.size() < capacity) {
            members.add(newcomer);
            return;
        }
        Member rival = worst();
        double nearest = spacing;
        for (Member member : members) {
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
