package dev.hybrid.io.benchmark;

import dev.hybrid.problem.Stop;
import java.math.BigDecimal;
import java.util.Arrays;

/** LKH's SCALE. It multiplies distances before they are rounded, and so every time that is compared with them. */
record TsplibScale(double factor) {
    /** In decimal arithmetic, since 0.07 x 100 is not 7 in binary. */
    double of(double time) {
        return factor == 1 || Double.isInfinite(time)
                ? time
                : BigDecimal.valueOf(time).multiply(BigDecimal.valueOf(factor)).doubleValue();
    }

    Stop of(Stop stop) {
        return factor == 1
                ? stop
                : stop.window(of(stop.open()), of(stop.close()))
                        .service(of(stop.service()))
                        .release(of(stop.release()));
    }

    /** Changes the rows in place. */
    double[][] of(double[][] times) {
        for (double[] row : times) {
            Arrays.setAll(row, column -> of(row[column]));
        }
        return times;
    }
}
