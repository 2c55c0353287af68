package dev.hybrid.exact.path;

import java.util.Arrays;

/**
 * A stop with a set of remembered customers, as a node of the {@link BandFlow}. In each band, the flow on a move is the
 * tail's {@link #leave} times the arc's weight times the head's {@link #enter}.
 */
final class FlowState {
    /** A multiple of four, which {@link #sum} takes at a time. More bands are more exact, and slower. */
    static final int BANDS = 12;

    /** A loop of this flow at each state keeps the factors of unused states in range. */
    private static final double IDLE_FLOW = 1e-12;

    private static final double LARGEST_EXPONENT = 200;

    final int stop;
    final int[] remembered;
    final double[] leave = new double[BANDS];
    final double[] enter = new double[BANDS];
    final double[] flow = new double[BANDS];

    /** The remembered customers, in the bits that the memories give them now. */
    long mask;

    /** Where the moves lead, and for each the head's {@link #enter} and then the arc's weights. */
    FlowState[] heads = {};

    double[][] outgoing = {};

    /** For each move into this state, the tail's {@link #leave} and then the arc's weights. */
    double[][] incoming = {};

    /** Counts the moves into this state while they are linked. */
    int moveCount;

    /** The state that remembers nothing. */
    FlowState(int stop) {
        this.stop = stop;
        remembered = new int[0];
        Arrays.fill(leave, 1);
        Arrays.fill(enter, 1);
    }

    /** A copy that also remembers this customer. */
    FlowState(FlowState parent, int customer) {
        stop = parent.stop;
        remembered = Arrays.copyOf(parent.remembered, parent.remembered.length + 1);
        remembered[parent.remembered.length] = customer;
        System.arraycopy(parent.leave, 0, leave, 0, BANDS);
        System.arraycopy(parent.enter, 0, enter, 0, BANDS);
    }

    /** Shifts the potential towards equal flows in and out, half as far again as would settle it. Returns the flow. */
    double balance(double[] in, double[] out) {
        sum(incoming, in);
        sum(outgoing, out);
        double total = 0;
        for (int band = 0; band < BANDS; band++) {
            double inflow = in[band] * enter[band] + IDLE_FLOW;
            double outflow = out[band] * leave[band] + IDLE_FLOW;
            double even = Math.sqrt(inflow / outflow);
            double shift = even * Math.sqrt(even);
            leave[band] *= shift;
            enter[band] /= shift;
            flow[band] = outflow * even;
            total += flow[band];
        }
        return total;
    }

    static void sum(double[][] moves, double[] sums) {
        for (int band = 0; band < BANDS; band += 4) {
            double first = 0;
            double second = 0;
            double third = 0;
            double fourth = 0;
            for (int move = 0; move < moves.length; move += 2) {
                double[] factors = moves[move];
                double[] weights = moves[move + 1];
                fourth += factors[band + 3] * weights[band + 3];
                third += factors[band + 2] * weights[band + 2];
                second += factors[band + 1] * weights[band + 1];
                first += factors[band] * weights[band];
            }
            sums[band] = first;
            sums[band + 1] = second;
            sums[band + 2] = third;
            sums[band + 3] = fourth;
        }
    }

    /** Multiplies the flow through this state, and adds the result to each band's total. */
    void scale(double factor, double[] totals) {
        for (int band = 0; band < BANDS; band++) {
            leave[band] *= factor;
            enter[band] *= factor;
            flow[band] *= factor;
            totals[band] += flow[band];
        }
    }

    /** Drops all scaling, which the arcs' weights take over, and keeps the potential as the temperature is divided. */
    void cool(double divisor) {
        for (int band = 0; band < BANDS; band++) {
            double exponent = Math.log(leave[band] / enter[band]) / 2 * divisor;
            leave[band] = Math.exp(Math.max(-LARGEST_EXPONENT, Math.min(LARGEST_EXPONENT, exponent)));
            enter[band] = 1 / leave[band];
        }
    }

    double flowOn(int move, int band) {
        return leave[band] * outgoing[2 * move + 1][band] * outgoing[2 * move][band];
    }
}
