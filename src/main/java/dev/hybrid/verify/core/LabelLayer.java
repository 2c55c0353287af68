package dev.hybrid.verify.core;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;

/**
 * One layer of the dynamic programme over sets: labels for the starts of routes with equally many stops. Of those that
 * have served the same customers and stand at the same one, it keeps only those that no other beats.
 */
public final class LabelLayer<L> {
    /** Adds to the longer layer each way for a wanted route to go on from this start. */
    public interface Extension<L> {
        void extend(ServedSet served, L label, LabelLayer<L> longer) throws UnfinishedReplay;
    }

    private final Map<ServedSet, List<L>> states = new HashMap<>();
    private final BiPredicate<L, L> beats;

    /** One label beats another if each end that makes the other a wanted route does as well for it. */
    public LabelLayer(BiPredicate<L, L> beats) {
        this.beats = beats;
    }

    public LabelLayer<L> add(ServedSet served, L label) {
        List<L> rivals = states.computeIfAbsent(served, key -> new ArrayList<>(1));
        for (L rival : rivals) {
            if (beats.test(rival, label)) {
                return this;
            }
        }
        rivals.removeIf(rival -> beats.test(label, rival));
        rivals.add(label);
        return this;
    }

    public LabelLayer<L> next(Extension<L> extension, ReplayLimits limits, double bytesPerState)
            throws UnfinishedReplay {
        LabelLayer<L> longer = new LabelLayer<>(beats);
        for (Map.Entry<ServedSet, List<L>> state : states.entrySet()) {
            limits.check();
            limits.reserve(bytesPerState * (size() + longer.size()));
            for (L label : state.getValue()) {
                extension.extend(state.getKey(), label, longer);
            }
        }
        return longer;
    }

    /** The number of states. */
    public int size() {
        return states.size();
    }

    public List<L> labels() {
        return states.values().stream().flatMap(List::stream).toList();
    }
}
