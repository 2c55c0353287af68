package dev.hybrid.exact.lp;

/** A column whose entry in a row is its sign for each time that the row is listed. */
public final class Variable {
    int[] rows;
    final double sign;
    double cost;
    double reduced;
    double weight;

    /** Its entry in the pivot row, during one step of the dual method. */
    double entry;

    int place = -1;

    public Variable(int[] rows, double sign, double cost) {
        this.rows = rows;
        this.sign = sign;
        this.cost = cost;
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
        return sign * sum;
    }
}
