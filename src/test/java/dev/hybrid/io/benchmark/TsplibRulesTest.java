package dev.hybrid.io.benchmark;

import static dev.hybrid.Fixtures.parse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hybrid.Fixtures;
import dev.hybrid.io.Problems;
import dev.hybrid.io.plan.PlanFile;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.Stop;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The keywords of LKH and VRPLIB that change the problem are honoured, refused or named. */
class TsplibRulesTest {
    private static final String NODES = """
            DIMENSION : 4
            EDGE_WEIGHT_TYPE : FLOOR_2D
            NODE_COORD_SECTION
            1 0 0
            2 1 1
            3 5 0
            4 0 7
            DEMAND_SECTION
            1 0
            2 2
            3 2
            4 2
            """;
    private static final String WINDOWS = "TIME_WINDOW_SECTION\n1 0 90\n2 0.07 3\n3 0 9\n4 0 30\n";

    /** The nodes, then these lines, of which a slash ends each. */
    private static Problem with(String lines) {
        return parse(NODES + lines.replace('/', '\n')).build();
    }

    private static List<List<String>> tour(Problem problem, String nodes) {
        return new PlanFile(new TextFile("a.tour", "TYPE : TOUR\nTOUR_SECTION\n" + nodes + " -1\nEOF\n"))
                .routes(problem)
                .routes();
    }

    @Test
    void scaleMultipliesEveryTimeAndLimitButNoLoad() {
        Problem problem = with(WINDOWS + "SERVICE_TIME : 1.1/DISTANCE : 40/CAPACITY : 6/SCALE : 100");
        assertThat(new long[] {
                    problem.data().travel(0, 1),
                    problem.data().open(1),
                    problem.data().close(1),
                    problem.data().service(1)
                })
                .containsExactly(141, 7, 300, 110);
        assertThat(new long[] {problem.data().maxLength(), problem.data().capacity()})
                .containsExactly(4000, 6);
        assertThat(Fixtures.solver().solve(problem).routes()).containsExactly(List.of("2", "3", "4"));
    }

    @Test
    void scaleMultipliesOwnServiceTimesAndDelays() {
        Problem problem = with(WINDOWS + "SCALE : 10/SERVICE_TIME_SECTION/1 0/2 3/3 0/4 0/DELAY_BUDGET : 3/"
                + "DELAY_SECTION/" + "2 2 2 2/".repeat(4));
        assertThat(List.of(
                        problem.data().service(1),
                        problem.data().delayBudget(),
                        problem.data().delay(1, 2)))
                .map(problem.timeUnit()::format)
                .containsExactly("30", "30", "20");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "EXACT_2D/NODE_COORD_SECTION/1 0 0/2 1 1/3 5 0/4 0 7/",
                "EXPLICIT/EDGE_WEIGHT_FORMAT : UPPER_ROW/EDGE_WEIGHT_SECTION/1.5 2 3 4 5 6/"
            })
    void distancesThatKeepTheirDecimalsNeedNoScale(String distances) {
        String text = "DIMENSION : 4\nEDGE_WEIGHT_TYPE : " + distances.replace('/', '\n') + WINDOWS;
        assertThat(parse("SCALE : 100\n" + text).build().digest())
                .isEqualTo(parse(text).build().digest());
    }

    @Test
    void aMatrixFromAnotherFileLeavesTheTimesUnscaled() {
        Problem problem = Problems.parse(
                        new TextFile("a.vrp", "SCALE : 10\n" + NODES + WINDOWS),
                        new TextFile("m.csv", "1,1,1,1\n".repeat(4)))
                .build();
        assertThat(problem.timeUnit().format(problem.data().close(1))).isEqualTo("3");
    }

    @Test
    void theCommonServiceTimeSparesWhicheverStopIsTheDepot() {
        String text = NODES + "SERVICE_TIME : 4\n";
        assertThat(parse(text).build().stops()).map(Stop::service).containsExactly(0.0, 4.0, 4.0, 4.0);
        assertThat(parse(text).depot("2").end("4").build().stops())
                .map(Stop::service)
                .containsExactly(4.0, 0.0, 4.0, 0.0);
    }

    @ParameterizedTest
    @CsvSource({
        "TYPE : CVRP,3",
        "TYPE : vrptw,3",
        "TYPE : OVRP,3",
        "COMMENT : no type,3",
        "TYPE : CVRP/VEHICLES : 1,1",
        "TYPE : CVRP/SALESMEN : 2,2",
        "TYPE : TSP,1"
    })
    void aFleetWithoutASizeHasAnyNumberOfVehicles(String lines, int vehicles) {
        assertThat(with("CAPACITY : 2/" + lines).vehicles()).isEqualTo(vehicles);
    }

    @Test
    void aTypeOfLatencyKeepsItsObjectiveWithWindows() {
        assertThat(with(WINDOWS + "TYPE : TRP").objective()).isEqualTo(Objective.LATENCY);
        assertThat(with(WINDOWS + "TYPE : TSPTW").objective()).isEqualTo(Objective.COST);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "TYPE : SDVRPTW|split deliveries",
                "TYPE : VRPB|is not a problem that hybrid solves",
                "CAPACITY_SECTION/1 5|comes before VEHICLES",
                "TYPE : 1-PDTSP|is not a problem that hybrid solves",
                "PICKUP_AND_DELIVERY_SECTION|depends on the TYPE",
                "BACKHAUL_SECTION/1 0/2 0/9 4/4 0|there is no node 9",
                "DEPOT_SECTION/1/9/-1|line 15: the depot 9 is no node",
                "VEHICLES : 2/SALESMEN : 3|line 14: VEHICLES and SALESMEN",
                "SCALE : 0|line 13: SCALE is 0"
            })
    void aRuleThatIsNotModelledIsRefused(String lines, String message) {
        assertThatThrownBy(() -> with(lines))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("test.txt line")
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "BACKHAUL_SECTION/2 4 -1|BACKHAUL_SECTION was ignored",
                "TYPE : CVRP|there is no CAPACITY",
                "TYPE : TSPTW|there is no TIME_WINDOW_SECTION",
                "TYPE : TOP|there is no PRIZE_SECTION",
                "TYPE : MTSP|there is no SALESMEN",
                "TYPE : MLP|--count-return",
                "TYPE : VRP/PRIZE_SECTION/1 0/2 1/3 1/4 1|the most prize",
                "SERVICE_TIME : 2/SERVICE_TIME_SECTION/1 0/2 1/3 1/4 1|SERVICE_TIME was ignored",
                "DISTANCE : 0|read as no limit"
            })
    void whatMayBeMisreadIsNamed(String lines, String warning) {
        assertThat(with(lines).presentation().warnings())
                .singleElement()
                .asString()
                .contains(warning);
    }

    @Test
    void backhaulsOfNothingChangeNothing() {
        assertThat(with("BACKHAUL_SECTION/1 0/2 0/3 0/4 0").presentation().warnings())
                .isEmpty();
    }

    @Test
    void inATourOfLkhTheNumbersPastTheLastStopAreTheDepot() {
        assertThat(tour(with("VEHICLES : 3"), "4 6 1 3 5 2")).containsExactly(List.of("3"), List.of("2", "4"));
        assertThat(tour(with("VEHICLES : 2/DEPOT_SECTION/4/-1"), "1 5 2 3 4"))
                .containsExactly(List.of("2", "3"), List.of("1"));
    }

    @Test
    void inOtherToursTheyStayUnknownStops() {
        assertThat(tour(with("VEHICLES : 1"), "1 2 5 3 4")).containsExactly(List.of("2", "5", "3", "4"));
        assertThat(tour(with("VEHICLES : 2"), "1 2 9 3 4")).containsExactly(List.of("2", "9", "3", "4"));
        assertThat(tour(with("VEHICLES : 2"), "1 2 5 1 3 4")).containsExactly(List.of("2", "5"), List.of("3", "4"));
    }

    @Test
    void aSecondTourIsNotDropped() {
        assertThatThrownBy(() -> tour(with(""), "1 2 3 4 -1\n1 4 3 2 -1"))
                .hasMessageStartingWith("a.tour line 4: a second tour");
    }
}
