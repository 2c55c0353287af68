package dev.hybrid.prove;

import dev.hybrid.portfolio.Board;
import dev.hybrid.portfolio.PartProof;
import dev.hybrid.portfolio.PartProver;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A node of a long proof. It is open until it has a proof, which may leave children. Its tree guards it. */
final class Part {
    final String name;
    final @Nullable Part parent;
    final List<Part> children = new ArrayList<>();
    private final int index;
    private @Nullable PartProof proof;
    private long bound;

    Part(String name, @Nullable Part parent, int index) {
        this.name = name;
        this.parent = parent;
        this.index = index;
        bound = parent == null ? Board.NO_BOUND : parent.bound;
    }

    /** The children's names begin with the stem. */
    void settle(PartProof found, String stem) {
        proof = found;
        bound = Math.max(bound, found.bound());
        for (int child = 0; child < found.children(); child++) {
            children.add(new Part(stem + "-" + child, this, child));
        }
    }

    @Nullable
    PartProof proof() {
        return proof;
    }

    /** What its own proof and those above it show. */
    long bound() {
        return bound;
    }

    List<PartProver.Ancestor> lineage() {
        List<PartProver.Ancestor> lineage = new ArrayList<>();
        for (Part part = this; part.parent != null; part = part.parent) {
            lineage.add(new PartProver.Ancestor(Objects.requireNonNull(part.parent.proof), part.index));
        }
        Collections.reverse(lineage);
        return lineage;
    }
}
