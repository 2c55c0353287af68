package dev.hybrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.io.json.ResultJson;
import dev.hybrid.io.text.Json;
import dev.hybrid.io.text.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Real fleets from the sheet to the checked plan. */
class FleetCommandTest {
    private static final String STOPS = "instances/repairs.csv";
    private static final String FLEET = "instances/repairs-fleet.csv";
    private static final String LINE =
            "id,x,y,open,close,skills,penalty\nd,0,0,,,,\ne,100,0,,,,\na,10,0,,,,\nb,90,0,,,,\n";

    @TempDir
    private Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static Json json(Run run) {
        assertThat(run.code()).as(run.err()).isZero();
        return Json.parse(new TextFile("out", run.out()));
    }

    private Run solve(String stops, String fleet, Object... flags) throws IOException {
        return Run.of(Stream.concat(
                        Stream.of(
                                "solve",
                                file("stops.csv", stops),
                                "--fleet",
                                file("fleet.csv", fleet),
                                "--budget",
                                120,
                                "--json"),
                        Stream.of(flags))
                .toArray());
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "csv", "geojson", "sol", "xlsx", "gpx"})
    void eachFormOfThePlanVerifiesAndStartsASolve(String format) {
        Path plan = folder.resolve("plan." + format);
        Json result = json(Run.of(
                "solve", STOPS, "--fleet", FLEET, "--objective", "cost", "--budget", 120, "--output", plan, "--json"));
        assertThat(result.get("proof").text()).isEqualTo("certified");
        Json verdict =
                json(Run.of("verify", STOPS, plan, "--fleet", FLEET, "--objective", "cost", "--budget", 120, "--json"));
        assertThat(verdict.get("objective").decimal())
                .isEqualTo(result.get("objective").decimal());
        Json again = json(Run.of(
                "solve",
                STOPS,
                "--fleet",
                FLEET,
                "--objective",
                "cost",
                "--start",
                plan,
                "--iterations",
                1,
                "--exact",
                "none",
                "--json"));
        assertThat(ResultJson.ids(again.get("found").get("engines"))).containsExactly("start");
    }

    @Test
    void theTimetableAndThePageShowVehiclesBreaksAndReasons() throws IOException {
        Path page = folder.resolve("plan.html");
        Run run = Run.of("solve", STOPS, "--fleet", FLEET, "--objective", "cost", "--budget", 120, "--report", page);
        for (String text : List.of(run.out(), Files.readString(page))) {
            assertThat(text)
                    .contains(
                            "Ana",
                            "(break)",
                            "by 10:00, 15:00 to 17:00",
                            "no vehicle has the skills",
                            "its penalty is 25");
        }
    }

    @Test
    void aResultCarriesItsFleetAndAForgedVehicleOrBreakIsRefuted() throws IOException {
        String result = Run.of(
                        "solve",
                        STOPS,
                        "--fleet",
                        FLEET,
                        "--objective",
                        "cost",
                        "--late-price",
                        9,
                        "--budget",
                        120,
                        "--json")
                .out();
        assertThat(json(Run.of("verify", STOPS, file("true.json", result), "--budget", 120, "--json"))
                        .get("optimality")
                        .text())
                .isEqualTo("certified");
        for (String forged : List.of(
                result.replace("\"vehicles\":[\"Ana\",\"Ben\"", "\"vehicles\":[\"Ben\",\"Ana\""),
                result.replace("\"vehicles\":[\"Ana\",\"Ben\"", "\"vehicles\":[\"Ana\",\"Ana\""),
                result.replace("\"vehicles\":[\"Ana\"", "\"vehicles\":[\"Zoe\""),
                result.replaceFirst("\"break\":\\{[^}]*}", "\"break\":null"),
                result.replace("\"latePrice\":9", "\"latePrice\":8"))) {
            assertThat(forged).isNotEqualTo(result);
            assertThat(Run.of("verify", STOPS, file("forged.json", forged), "--budget", 120)
                            .code())
                    .isEqualTo(1);
        }
    }

    @Test
    void eachVehicleServesTheStopNearItsOwnStart() throws IOException {
        Json result = json(solve(LINE, "vehicle;depot\nwest;d\neast;e\n", "--objective", "cost"));
        assertThat(result.get("objective").whole()).isEqualTo(40);
        assertThat(ResultJson.ids(result.get("vehicles"))).containsExactly("west", "east");
        Path marked = file("marked.csv", "id,x,y,type\nd,0,0,depot\ne,100,0,Depot\na,10,0,\nb,90,0,\n");
        assertThat(json(Run.of("solve", marked, "--objective", "cost", "--budget", 120, "--json"))
                        .get("objective")
                        .whole())
                .isEqualTo(40);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "id,start/v,d/w,nowhere | line 3 | is not among the stops",
                "id,start/v,d/v,e | line 3 | appears twice",
                "id,open,close,breakOpen,breakClose,breakLength/v,0,50,60,70,5 | line 2 | break outside its shift",
                "id,breakOpen,breakClose/v,60,70 | line 2 | its length",
                "id,break/v,30 | line 2 | its earliest start",
                "id,open,close/v,50,10 | line 2 | before it opens",
                "id,end,returns/v,e,no | line 2 | does not return",
                "id,capacity/v,-1 | line 2 | 0 or more",
                "id,capacity,payload/v,1,2 | line 1 | could be the column capacity",
                "id,lat,lon/v,1,2 | line 2 | the stops have x and y",
                "id,start | line 1 | no vehicles follow"
            })
    void aContradictoryFleetIsRefusedWithItsRow(String fleet, String line, String cause) throws IOException {
        Run run = solve(LINE, fleet.replace('/', '\n'));
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("fleet.csv " + line, cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                ",,cold | id/v | skills",
                ",, | id,close/v,30 | shift",
                ",, | id,maxDuration/v,30 | shift",
                "20,25, | id,close,break/v,50,15-18 20 | break",
                "0,5, | id/v | windows"
            })
    void aStopThatNoVehicleCanServeIsExplained(String rules, String fleet, String constraint) throws IOException {
        String stops = "id,x,y,open,close,skills\nd,0,0\na,20,0," + rules + "\n";
        assertThat(solve(stops, fleet.replace('/', '\n')).code()).isEqualTo(3);
        Json omission = json(solve(stops, fleet.replace('/', '\n'), "--penalty", 1000))
                .get("omissions")
                .list()
                .get(0);
        assertThat(omission.get("constraint").text()).isEqualTo(constraint);
        assertThat(omission.get("unreachable").flag()).isTrue();
    }

    @Test
    void aFlagForAllCountsEvenIfItIsTheFilesDefault() throws IOException {
        Path problem = file("p.json", """
                {"objective": "cost", "penalty": 1, "matrix": [[0, 5], [5, 0]],
                 "stops": [{"id": "d"}, {"id": "a", "penalty": 100}]}""");
        assertThat(json(Run.of("solve", problem, "--budget", 120, "--json"))
                        .get("objective")
                        .whole())
                .isEqualTo(10);
        Run flagged = Run.of("solve", problem, "--penalty", 1, "--budget", 120, "--json");
        assertThat(json(flagged).get("objective").whole()).isEqualTo(1);
        assertThat(Run.of("verify", problem, file("r.json", flagged.out()), "--budget", 120)
                        .out())
                .contains("certified", "--penalty 1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "gas level 2 | gas level 1; electric level 2 | 3",
                "first aid | first aid; gas | 0",
                "gas electric | electric; gas | 0",
                "gas; electric | Electric Gas | 0",
                "n/a | none | 0"
            })
    void skillsMayHaveSpacesInThemOrBetweenThem(String needed, String offered, int code) throws IOException {
        assertThat(solve("id,x,y,skills\nd,0,0,\na,1,1," + needed, "id,skills\nv," + offered)
                        .code())
                .isEqualTo(code);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "break/8:40-9:10",
                "break/8:40-8:40 0.5h",
                "Break start,Break end/8:40,9:10",
                "Break start,Break length/8:40,0:30",
                "Break start,Break end,Break length/8:40,9:10,30"
            })
    void aBreakAndAPriceAnHourReadAlikeHoweverTheyAreTyped(String columns) throws IOException {
        String[] rows = columns.split("/");
        String stops = "id,x,y,window,Penalty (per hour late)\nd,0,0,8:00-17:00,\na,30,0,8:00-8:10,120";
        Json result =
                json(solve(stops, "Travel cost (per hour)," + rows[0] + "\n30," + rows[1], "--objective", "duration"));
        // The duration, an hour of travel, and 20 minutes late.
        assertThat(result.get("objective").whole()).isEqualTo(90 + 30 + 40);
    }

    @Test
    void theMixesWithoutAMeaningAreRefused() throws IOException {
        String twice = "id,x,y,window\nd,0,0,\na,1,0,0-5;9-20\n";
        assertThat(solve(twice, "id\nv", "--objective", "slack").err()).contains("several windows");
        assertThat(solve(twice, "id\nv", "--delay-budget", 1, "--delay-factor", 1)
                        .err())
                .contains("Delays cannot");
        assertThat(solve(twice, "id\nv", "--objective", "makespan", "--fixed-cost", 1)
                        .err())
                .contains("--ignore prices");
    }

    @Test
    void aDayIsReplannedFromWhereTheVehiclesAre() throws IOException {
        Path morning = file(
                "morning.json",
                solve(LINE, "id,start\nwest,d\neast,e\n", "--objective", "cost").out());
        String later = "id,x,y\nd,0,0\na,10,0\nhere,95,0\nb,90,0\nnew,80,0\n";
        Json result = json(solve(
                later, "id,start,end,open\neast,here,d,5\nwest,a,d,10\n", "--objective", "cost", "--start", morning));
        assertThat(ResultJson.ids(result.get("routes").list().get(0))).containsExactly("b", "new");
        assertThat(ResultJson.ids(result.get("vehicles"))).containsExactly("east");
    }
}
