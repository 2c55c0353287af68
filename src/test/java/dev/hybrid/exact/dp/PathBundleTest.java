package dev.hybrid.exact.dp;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PathBundleTest {
    private static final int[] NO_BONUS = new int[4];
    private static final int[] BONUS_AT_ONE = {0, 50, 0, 0};

    /** The multipliers of the second core, at which the first core's path is worth 1000 + 30 - 20. */
    private static final long[] MOVED = {0, 10, 0, 20};

    private final CoreGraph core = new CoreGraph();
    private final NgMemories memories = new NgMemories(4);

    private void fill(int... stops) {
        core.clear();
        int node = 0;
        for (int stop : stops) {
            core.addNode(stop);
            core.addArc(node++, 0);
        }
        core.addNode(0);
        core.addArc(node, 0);
    }

    /** A bundle that has met the path 1, 2, 1 at a price of 1000, and whose core now holds only 3, 2, 3. */
    private PathBundle afterOneCore(int capacity) {
        PathBundle bundle = new PathBundle(core, capacity);
        fill(1, 2, 1);
        bundle.align(memories, new long[4], 1000, 1);
        assertThat(bundle.cheapest(NO_BONUS).stops()).containsExactly(1, 2, 1);
        fill(3, 2, 3);
        return bundle;
    }

    @Test
    void anEarlierPathIsPricedAtTheNewMultipliersAndUnit() {
        PathBundle bundle = afterOneCore(1);
        bundle.align(memories, MOVED, 950, 2);
        assertThat(bundle.cheapest(NO_BONUS).stops()).containsExactly(3, 2, 3);
        PathBundle.Path path = bundle.cheapest(BONUS_AT_ONE);
        assertThat(path.stops()).containsExactly(1, 2, 1);
        assertThat(path.cost()).isEqualTo((1010 - 950) / 2 - 2 * 50);
    }

    @Test
    void aPathWithAForbiddenCycleIsDropped() {
        PathBundle bundle = afterOneCore(1);
        memories.forbid(1, new int[] {2});
        memories.update();
        bundle.align(memories, MOVED, 950, 2);
        assertThat(bundle.cheapest(BONUS_AT_ONE).stops()).containsExactly(3, 2, 3);
    }

    @Test
    void aPathBelowTheRelaxationsValueIsDropped() {
        PathBundle bundle = afterOneCore(1);
        bundle.align(memories, MOVED, 100_000, 2);
        assertThat(bundle.cheapest(BONUS_AT_ONE).stops()).containsExactly(3, 2, 3);
    }

    @Test
    void noMorePathsAreKeptThanThereIsRoomFor() {
        PathBundle bundle = afterOneCore(0);
        bundle.align(memories, MOVED, 950, 2);
        assertThat(bundle.cheapest(BONUS_AT_ONE).stops()).containsExactly(3, 2, 3);
    }
}
