package dev.hybrid.exact.dp;

import dev.hybrid.result.Certificate.Round;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The rounds of a certificate as they accrue. Only rounds that deleted arcs need replaying, and the last one. */
final class CertificateRounds {
    private final List<Round> kept = new ArrayList<>();
    private int cyclesKept;

    /** Records a round that deleted arcs. */
    void keep(long[] multipliers, NgMemories memories) {
        kept.add(round(multipliers, memories));
        cyclesKept = memories.cycles().size();
    }

    /** Tells that earlier rounds, which are stored elsewhere, have the cycles so far. */
    void inherit(NgMemories memories) {
        cyclesKept = memories.cycles().size();
    }

    List<Round> kept() {
        return List.copyOf(kept);
    }

    /** The rounds so far, ending with one of these multipliers. */
    List<Round> endingWith(long[] multipliers, NgMemories memories) {
        List<Round> rounds = new ArrayList<>(kept);
        boolean known = !kept.isEmpty()
                && cyclesKept == memories.cycles().size()
                && Arrays.equals(kept.get(kept.size() - 1).multipliers(), multipliers);
        if (!known) {
            rounds.add(round(multipliers, memories));
        }
        return List.copyOf(rounds);
    }

    private Round round(long[] multipliers, NgMemories memories) {
        List<int[]> cycles = memories.cycles();
        return new Round(multipliers, List.copyOf(cycles.subList(cyclesKept, cycles.size())));
    }
}
