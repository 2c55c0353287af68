package dev.hybrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputWarningsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "id,x,y,weight/d,0,0,/a,1,0,500|--capacity=600|no stop has a demand",
                "id,x,y/d,0,0/a,1,0|--objective=prize|No stop has a prize",
                "id,x,y,Urgent/d,0,0,/a,1,0,yes|--seed=1|\"Urgent\" was ignored",
                "id,x,y,open,open2/d,0,0,,/a,1,0,1,5|--seed=1|\"open2\" was ignored",
                "id,x,y,open,start/d,0,0,,/a,1,0,1,5|--seed=1|\"start\" was ignored",
                "id,x,y,Predecessor/d,0,0,/a,1,0,gas|--seed=1|no column states such a rule",
                "id,x,y,Skills/d,0,0,/a,1,0,gas|--seed=1|no vehicles are listed",
                "id,x,y,Kisten/d,0,0,/a,1,0,12|--seed=1|\"Kisten\" was ignored",
                "X,Y,close/1.521,42.507,18:00/1.738,42.55,18:00|--seed=1|look like degrees",
                "x,y,close/169317,5237000,/171209,5237500,40:00|--seed=1|look like metres",
                "id,x,y,Wann/d,0,0,/a,1,0,9:30|--seed=1|\"Wann\" was ignored",
                "id,x,y,close (h),service (min)/d,0,0,,/a,1,0,9,5|--seed=1|were read as minutes",
                "id,x,y/a,1,0/Main warehouse,0,0|--seed=1|give --depot \"Main warehouse\"",
                "id,name,x,y/1,Inn,1,0/2,DEPOT,0,0|--seed=1|give --depot \"2\"",
                "id,x,y,is_depot/a,1,0,no/b,0,0,yes|--seed=1|give --depot \"b\"",
                "id,x,y,Stop type/a,1,0,Depot/b,0,0,Depot|--vehicles=1|no vehicle starts there",
                "id,x,y/Depot 1,1,0/Depot 2,0,0|--seed=1|Start vehicles there with --fleet",
                "id,x,y,demand/a,1,0,3/b,0,0,1|--capacity=5|The depot \"a\" has a demand",
                "id,lat,lon,close/d,52,4,17/a,52.01,4,11|--seed=1|read as hours",
                "id,lat,lon,close/d,52,4,170/a,52.01,4,110|--seed=1|read as minutes",
                "id,lat,lon/d,52,4/a,52.01,4/b,52,4.01/c,0,0|--seed=1|km from the depot"
            })
    void aLikelyMistakeIsToldEvenWhenQuiet(String rows, String flag, String warning) {
        Run run = Run.withInput(rows.replace('/', '\n'), "solve", "-", flag, "--quiet", "--budget", 100);
        assertThat(run.code()).isZero();
        assertThat(run.err()).startsWith("warning: ").contains(warning);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "id,x,y,Phone,Zip,Town/d,0,0,,,/a,1,0,5551234,1011,Ede|--seed=1",
                "id,x,y/d,0,0/Office Depot,1,0|--seed=1",
                "id,x,y/a,1,0/Depot,0,0|--depot=Depot",
                "id,x,y/Depot 1,1,0/a,2,2/Depot 2,0,0|--end=Depot 2"
            })
    void whatIsPlainlyMeantGetsNoWarning(String rows, String flag) {
        Run run = Run.withInput(rows.replace('/', '\n'), "solve", "-", flag, "--quiet", "--budget", 100);
        assertThat(run.code()).isZero();
        assertThat(run.err()).isEmpty();
    }

    @Test
    void aCleanFileGetsNoWarning() {
        assertThat(Run.of("solve", "instances/deliveries.csv", "--quiet", "--budget", 100)
                        .err())
                .isEmpty();
    }
}
