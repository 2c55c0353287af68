package dev.hybrid.exact.fleet;

/** A relaxed route of one type of vehicle, and its cost in ticks. */
record FleetColumn(int type, int[] stops, double cost) {
    double reduced(double[] prices) {
        double reduced = cost;
        for (int stop : stops) {
            reduced -= prices[stop];
        }
        return reduced;
    }

    /** Equal for columns with the same entries in the master problem. */
    long key() {
        long key = type;
        for (int stop : stops) {
            long mixed = (stop + 1) * 0x9E3779B97F4A7C15L;
            key += (mixed ^ mixed >>> 29) * 0xBF58476D1CE4E5B9L;
        }
        return key;
    }
}
