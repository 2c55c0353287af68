package dev.hybrid.prove;

import dev.hybrid.exact.pricing.BranchCutAndPrice;
import dev.hybrid.io.json.ProofJson;
import dev.hybrid.model.Capability;
import dev.hybrid.portfolio.Engine;
import dev.hybrid.portfolio.Incumbent;
import dev.hybrid.portfolio.Lane;
import dev.hybrid.portfolio.PartProof;
import dev.hybrid.portfolio.PartProver;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Phaser;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** On each of its lanes, takes one open part after another, until none is left. */
final class Workers implements Engine {
    private static final long IDLE_NANOS = 100_000_000;

    /** A part that the prover remembers goes first, unless the lowest is behind it by this share of its gap. */
    private static final double REMEMBERED_LEAD = 0.3;

    private final ProofFolder folder;
    private final PartTree tree;
    private final Supplier<PartProver> provers;
    /** Counts the lanes at work, and whoever waits for them. */
    private final Phaser working = new Phaser(1);
    /** The parts on which a prover of this process has given up. */
    private final Set<Part> abandoned = ConcurrentHashMap.newKeySet();

    private volatile @Nullable IOException failure;

    Workers(ProofFolder folder, PartTree tree, Supplier<PartProver> provers) {
        this.folder = folder;
        this.tree = tree;
        this.provers = provers;
    }

    @Override
    public String name() {
        return "dp";
    }

    /** Like a search, it has a lane for each thread. */
    @Override
    public Role role() {
        return Role.SEARCH;
    }

    @Override
    public Capability capability() {
        return BranchCutAndPrice.CAPABILITY;
    }

    @Override
    public void run(Lane lane) {
        working.register();
        try {
            PartProver prover = provers.get();
            boolean going = true;
            while (going && lane.proceed() && failure == null) {
                going = takeTurn(prover, lane);
            }
        } catch (IOException e) {
            failure = e;
        } finally {
            working.arriveAndDeregister();
        }
    }

    /** Waits until each stopped lane has stored the part in its hand. */
    void finish() throws IOException {
        working.arriveAndAwaitAdvance();
        IOException failed = failure;
        if (failed != null) {
            throw failed;
        }
    }

    /** Says false if there is nothing left to wait for. */
    private boolean takeTurn(PartProver prover, Lane lane) throws IOException {
        tree.refresh();
        List<Part> open = new ArrayList<>(tree.open());
        open.removeIf(abandoned::contains);
        if (open.isEmpty()) {
            return false;
        }
        double lowest = (double) open.get(0).bound();
        double near = lowest + REMEMBERED_LEAD * ((double) tree.cost() - lowest);
        open.sort(Comparator.comparing(part -> !((double) part.bound() <= near && remembers(prover, part))));
        for (Part part : open) {
            try (ProofFolder.Lock lock = folder.tryLock(part.name)) {
                if (lock != null) {
                    work(prover, part, lane);
                    return true;
                }
            }
        }
        folder.askForWork();
        LockSupport.parkNanos(IDLE_NANOS);
        return true;
    }

    private static boolean remembers(PartProver prover, Part part) {
        PartProof parent = part.parent == null ? null : part.parent.proof();
        return parent != null && prover.remembers(parent);
    }

    private void work(PartProver prover, Part part, Lane lane) throws IOException {
        if (!tree.isSettled(part)) {
            PartTree.Best known = tree.best();
            if (known != null) {
                lane.offer(known.plan());
            }
            PartProof proof = prover.work(part.lineage(), lane, folder::takeRequest);
            // Read after the work, so that no cutoff of the proof is below this plan's cost.
            Incumbent best = lane.best();
            tree.offer(best == null ? null : best.plan());
            if (proof == null) {
                abandoned.add(part);
                return;
            }
            tree.store(part, new ProofJson.Stored(proof, best == null ? null : best.plan()));
        }
        folder.dropLock(part.name);
    }
}
