package dev.hybrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Plans that are written, read back, checked and started from. */
class PlanFilesTest {
    private static final Path DAY = Path.of("instances/deliveries.csv");

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "csv", "geojson", "sol", "tour", "xlsx", "gpx"})
    void eachFormatVerifiesAndIsAStartAfterStopsCameAndWent(String extension) throws IOException {
        Path plan = folder.resolve("plan." + extension);
        assertThat(Run.of("solve", DAY, "--vehicles", 2, "--budget", 100, "--output", plan)
                        .out())
                .startsWith("optimal");
        assertThat(Run.of("verify", DAY, plan, "--vehicles", 2, "--optimal", "--budget", 100)
                        .out())
                .contains("optimality: certified");
        Path later = write(
                "later.csv", Files.readString(DAY).replaceFirst("Florist.*\n", "") + "Kiosk,52.37,4.9,,,5,1,1,\n");
        Run run = Run.of("solve", later, "--vehicles", 2, "--budget", 100, "--start", plan, "--output", plan, "--json");
        assertThat(run.err()).contains("7 of the 8 customers, and 1 no longer");
        assertThat(run.out()).contains("\"engine\":\"start\"", "Kiosk");
    }

    @Test
    void aSolFileCountsFromTheFirstStopWhereverTheDepotIs() throws IOException {
        String instance = Run.of("generate", "--customers", 3).out();
        Path plan = write("plan.sol", "Route #1: 0 3\nRoute #2: 1\nCost 1\n");
        Run byNumber = Run.withInput(instance, "verify", "-", plan, "--depot", 3, "--vehicles", 2);
        assertThat(byNumber.code()).isZero();
        assertThat(byNumber)
                .isEqualTo(Run.withInput(
                        instance, "verify", "-", write("plan.txt", "1 4\n2\n"), "--depot", 3, "--vehicles", 2));
    }

    @Test
    void aFeasibleStartIsNeverMadeWorse() {
        Path plan = folder.resolve("plan.json");
        String file = "instances/uniform-50-s1.tsp";
        String best = Run.of("solve", file, "--budget", 100, "--output", plan)
                .out()
                .lines()
                .findFirst()
                .orElseThrow()
                .replace("optimal", "feasible");
        assertThat(Run.of("solve", file, "--budget", 100, "--start", plan, "--exact", "none", "--iterations", 1)
                        .out())
                .startsWith(best + ",");
    }

    @Test
    void aUsersOwnPlanIsToldWhatIsLateAndOverloaded() throws IOException {
        Path plan = write(
                "mine.csv",
                "Monday\nVan;Order;Name\nA;2;Florist\nA;1;Dentist\nB;1;Pharmacy\nB;2;Café"
                        + " Noord\nB;3;Print shop, yard\nB;4;Gym\nB;5;Bookshop\nB;6;Theatre\n");
        Run run = Run.of("verify", DAY, plan, "--vehicles", 2, "--capacity", 12);
        assertThat(run.code()).isEqualTo(1);
        assertThat(run.out())
                .contains(
                        "Route 1 reaches \"Florist\"",
                        "it closes at 09:30",
                        "Route 2 carries 17, over the capacity of 12");
    }

    @Test
    void aResultRemembersItsMatrix() throws IOException {
        Path stops = write("stops.csv", "name\na\nb\nc\n");
        Path plan = folder.resolve("plan.json");
        Path matrix = write("times.csv", "0,1,2\n3,0,4\n5,6,0\n");
        assertThat(Run.of("solve", stops, "--matrix", matrix, "--output", plan, "--budget", 100)
                        .code())
                .isZero();
        assertThat(Run.of("verify", stops, plan).out()).contains("latency 6", "certified");
        assertThat(Run.of("solve", stops, "--matrix", matrix, "--output", folder.resolve("plan.geojson"))
                        .err())
                .contains("needs coordinates");
    }

    @Test
    void namesStayTextInThePageAndInTheCsv() throws IOException {
        Path stops =
                write("stops.csv", "id,x,y,<b>note\n<script>,0,0,\n<img src=x>,1,1,@cmd\n=1+1,2,-2,</td><img src=y>\n");
        Path plan = folder.resolve("plan.csv");
        Path page = folder.resolve("plan.html");
        assertThat(Run.of("solve", stops, "--output", plan, "--report", page, "--budget", 100)
                        .code())
                .isZero();
        assertThat(plan).content().contains(",'=1+1,", ",'@cmd", ",-2,").doesNotContain(",=");
        assertThat(Run.of("verify", stops, plan).code()).isZero();
        Document document = Jsoup.parse(page.toFile());
        assertThat(document.select("img, script, link, [src], [href]")).isEmpty();
        assertThat(document.select("td").eachText()).contains("<img src=x>", "=1+1", "</td><img src=y>");
    }

    @Test
    void aUsersOwnHeadingsForRoutesAndOrderAreUnderstood() throws IOException {
        Path stops = write("stops.csv", "id,x,y\nhome,0,0\na,1,0\nb,5,0\nc,0,2\n");
        Path plan = write("mine.csv", "Technician no.,Stop #,Name\n7,2,b\n9,1,c\n7,1,a\n");
        Run run = Run.of("verify", stops, plan, "--vehicles", 2);
        assertThat(run.out()).startsWith("feasible: latency 8");
        assertThat(run.err()).contains("2 routes and 3 stops");
        Run merged = Run.of("verify", stops, write("merged.csv", "Van,Name\n1,a\n,b\n2,c\n"), "--vehicles", 2);
        assertThat(merged.code()).isEqualTo(2);
        assertThat(merged.err()).contains("line 3: \"b\" has no route");
    }

    @ParameterizedTest
    @ValueSource(strings = {"deliveries.csv", "robot.json"})
    void aPlanNeverReplacesAnotherDaysStops(String name) throws IOException {
        Path other = Files.copy(Path.of("instances", name), folder.resolve(name));
        Run run = Run.of("solve", DAY, "--output", other);
        assertThat(run.code()).isEqualTo(2);
        assertThat(other).hasSameTextualContentAs(Path.of("instances", name));
    }
}
