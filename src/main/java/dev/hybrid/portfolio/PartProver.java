package dev.hybrid.portfolio;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A prover that works on one part of a tree at a time, in any order. Each thread has its own. */
public interface PartProver {
    /** A part above the one in hand, and the child of it that leads there. */
    record Ancestor(PartProof proof, int child) {}

    /**
     * Works until the part is closed or split, or the lane stops. It offers its plans to the lane, but no bounds.
     *
     * @param lineage from the root down; empty for the root
     * @param othersWait whether some worker has nothing to do
     * @return null if it has nothing to show
     */
    @Nullable
    PartProof work(List<Ancestor> lineage, Lane lane, BooleanSupplier othersWait);

    /** Whether it still has in memory what this part's children start from, which saves it much work. */
    default boolean remembers(PartProof parent) {
        return false;
    }
}
