package dev.hybrid.exact.lp;

/**
 * A column whose entry in a row is its sign for each time that the row is listed. It may also have any numbers in a run
 * of rows, which are never removed, nor any row before them.
 */
public final class Variable {
    int[] rows;
    final double sign;
    double cost;
    double reduced;
    /** Its weight in Devex pricing. */
    double devex;

    /** Its entry in the pivot row, during one step of the dual method. */
    double entry;

    int place = -1;

    /** Its further entries, for the rows from this one on. */
    final int firstWeighted;

    final double[] weights;

    public Variable(int[] rows, double sign, double cost) {
        this(rows, sign, 0, new double[0], cost);
    }

    public Variable(int[] rows, int firstWeighted, double[] weights, double cost) {
        this(rows, 1, firstWeighted, weights, cost);
    }

    Variable(int[] rows, double sign, int firstWeighted, double[] weights, double cost) {
        this.rows = rows;
        this.sign = sign;
        this.firstWeighted = firstWeighted;
        this.weights = weights;
        this.cost = cost;
    }

    /** The caller must not change them. */
    public int[] rows() {
        return rows;
    }

    public double weight(int place) {
        return weights[place];
    }

    public boolean isBasic() {
        return place >= 0;
    }

    public double reduced() {
        return reduced;
    }

    public double cost() {
        return cost;
    }

    public void setCost(double cost) {
        this.cost = cost;
    }

    public double times(double[] vector) {
        double sum = 0;
        for (int row : rows) {
            sum += vector[row];
        }
        for (int at = 0; at < weights.length; at++) {
            sum += weights[at] * vector[firstWeighted + at];
        }
        return sign * sum;
    }
}
