package dev.hybrid.exact.pricing;

import java.util.PriorityQueue;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Labels in the order of their keys. Only the bucket in hand is kept sorted. */
final class BucketQueue {
    private static final int BUCKET_BITS = 9;

    private final @Nullable PathLabel[] buckets = new PathLabel[(1 << BUCKET_BITS) + 1];
    private final PriorityQueue<PathLabel> current = new PriorityQueue<>();
    private final Predicate<PathLabel> useless;
    private final int shift;
    private int bucket;
    private long taken;

    /** A label that has become useless by the time of its bucket is dropped there. */
    BucketQueue(long lastKey, Predicate<PathLabel> useless) {
        this.useless = useless;
        shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(Math.max(1, lastKey)) - BUCKET_BITS);
    }

    /** The labels that it holds or has handed out. */
    long taken() {
        return taken;
    }

    void add(PathLabel label) {
        taken++;
        int place = (int) Math.min(buckets.length - 1, label.key >> shift);
        if (place <= bucket) {
            current.add(label);
        } else {
            label.queued = buckets[place];
            buckets[place] = label;
        }
    }

    /** The first label, if its key is below this. */
    @Nullable
    PathLabel pollBelow(long key) {
        while (current.isEmpty() && bucket + 1 < buckets.length) {
            PathLabel label = buckets[++bucket];
            buckets[bucket] = null;
            while (label != null) {
                PathLabel following = label.queued;
                label.queued = null;
                if (useless.test(label)) {
                    taken--;
                } else {
                    current.add(label);
                }
                label = following;
            }
        }
        PathLabel first = current.peek();
        return first != null && first.key < key ? current.poll() : null;
    }
}
