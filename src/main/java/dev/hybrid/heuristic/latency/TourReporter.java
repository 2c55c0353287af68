package dev.hybrid.heuristic.latency;

import dev.hybrid.portfolio.Lane;

/** Posts a lane's record tours. The verifier takes linear time, so a run of records is posted only now and then. */
public final class TourReporter {
    /** Records are held back for one call in every so many customers. */
    private static final int CUSTOMERS_PER_CALL = 40;

    private final LatencyData data;
    private final Lane lane;
    private final int[] held;
    private long heldLatency = Long.MAX_VALUE;
    private int calls;

    TourReporter(LatencyData data, Lane lane) {
        this.data = data;
        this.lane = lane;
        held = new int[data.end + 1];
    }

    public void see(Tour tour) {
        if (tour.latency() < heldLatency && tour.latency() < lane.cost()) {
            heldLatency = tour.latency();
            System.arraycopy(tour.order, 0, held, 0, held.length);
        }
        if (++calls * CUSTOMERS_PER_CALL > held.length || lane.suffices(heldLatency)) {
            flush();
        }
    }

    public void flush() {
        calls = 0;
        if (heldLatency < lane.cost()) {
            lane.offer(data.plan(held));
        }
    }
}
