package dev.hybrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DoubtsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "id,x,y,weight/d,0,0,/a,1,0,500|--capacity=600|no stop has a demand",
                "id,x,y/d,0,0/a,1,0|--objective=prize|No stop has a prize",
                "id,x,y,Urgent/d,0,0,/a,1,0,yes|--seed=1|\"Urgent\" was ignored",
                "id,lat,lon,close/d,52,4,17/a,52.01,4,11|--seed=1|read as minutes",
                "id,lat,lon/d,52,4/a,52.01,4/b,52,4.01/c,0,0|--seed=1|km from the depot"
            })
    void aLikelyMistakeIsToldEvenWhenQuiet(String rows, String flag, String warning) {
        Run run = Run.withInput(rows.replace('/', '\n'), "solve", "-", flag, "--quiet", "--budget", 100);
        assertThat(run.code()).isZero();
        assertThat(run.err()).startsWith("warning: ").contains(warning);
    }

    @Test
    void aCleanFileGetsNoWarning() {
        assertThat(Run.of("solve", "instances/deliveries.csv", "--quiet", "--budget", 100)
                        .err())
                .isEmpty();
    }
}
