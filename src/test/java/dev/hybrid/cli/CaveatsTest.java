package dev.hybrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.Fixtures;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Stop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What was not used, and the warnings, stand beside every verdict on every kind of input. */
class CaveatsTest {
    private static final String STOPS = "id,lat,lon,Fridge\nd,52,4,\na,52.01,4,yes\nb,52,4.01,\nc,4,52,\n";

    @Test
    void everyOutputThatHasRoomForThemHasThem(@TempDir Path folder) throws IOException {
        Path stops = Files.writeString(folder.resolve("stops.csv"), STOPS);
        List<String> names = List.of("p.json", "p.xlsx", "p.geojson", "p.gpx", "p.tour");
        List<Object> words = new ArrayList<>(List.of("solve", stops, "--budget", 100));
        names.forEach(name -> words.addAll(List.of("--output", folder.resolve(name))));
        words.addAll(List.of("--report", folder.resolve("p.html")));
        assertThat(Run.of(words.toArray()).out()).contains("Not used: Fridge.", "look swapped");
        assertThat(Files.readString(folder.resolve("p.html"))).contains("Not used: Fridge.", "look swapped");
        assertThat(Files.readString(folder.resolve("p.json"))).contains("\"ignored\":[\"Fridge\"]");
        for (String name : names) {
            assertThat(TextFile.read(folder.resolve(name)).text()).contains("Fridge", "look swapped");
            Run run = Run.of("verify", stops, folder.resolve(name), "--budget", 100);
            assertThat(run.code()).isZero();
            assertThat(run.out()).contains("Not used: Fridge.", "look swapped");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"4,52|52,4|km from the depot", "52,4|4,52|km from the other places"})
    void aRequestWithAFarPlaceIsWarnedOf(String start, String last, String warning) {
        String request = """
                {"vehicles":[{"id":1,"start":[%s]}],"jobs":[{"id":1,"location":[4.01,52]},
                 {"id":2,"location":[4,52.01]},{"id":3,"location":[%s]}]}""";
        assertThat(Run.withInput(request.formatted(start, last), "solve", "-", "--budget", 100)
                        .out())
                .contains(warning);
    }

    @Test
    void theLibraryWarnsOfDegreesButNotOfAUnitSquare() {
        assertThat(plane(4, 51).warnings()).singleElement().asString().contains("degrees");
        assertThat(plane(0, 0).warnings()).isEmpty();
    }

    private static Problem plane(double x, double y) {
        ProblemBuilder builder = Problem.builder();
        for (int at = 1; at < 5; at++) {
            builder.add(Stop.of("s" + at).at(x + 0.2134 * at, y + 0.0517 * at * at));
        }
        return builder.build();
    }

    @Test
    void dataThatNoRuleLooksAtIsIgnored() {
        String sheet = "id,x,y,demand,prize,weight\nd,0,0,,,\na,3,4,1,2,3\nb,6,8,1,2,4\n";
        assertThat(Fixtures.parse(sheet).objective(Objective.COST).build().ignored())
                .containsExactly("demand", "prize", "weight");
        assertThat(Fixtures.parse(sheet).capacity(5).build().ignored()).containsExactly("prize");
    }
}
