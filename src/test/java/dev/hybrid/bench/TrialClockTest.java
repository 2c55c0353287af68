package dev.hybrid.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class TrialClockTest {
    @Test
    void theClockStandsStillWhileThreadsStart() {
        TrialClock clock = new TrialClock(() -> false);
        clock.launched(1, 3);
        clock.launched(5, 6);
        assertThat(DoubleStream.of(0.5, 2, 4, 5.5, 9).map(clock::own)).containsExactly(0.5, 1.0, 2.0, 3.0, 6.0);
    }
}
