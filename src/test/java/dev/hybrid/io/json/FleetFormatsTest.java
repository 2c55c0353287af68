package dev.hybrid.io.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hybrid.Fixtures;
import dev.hybrid.RandomFleet;
import dev.hybrid.io.Problems;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The same real fleet reads alike from each format. */
class FleetFormatsTest {
    private static final String VRPLIB = """
            TYPE: %s
            EDGE_WEIGHT_TYPE: EUC_2D
            DIMENSION: 4
            VEHICLES: 2
            NODE_COORD_SECTION
            1 0 0
            2 100 0
            3 10 0
            4 90 0
            DEMAND_SECTION
            1 0
            2 0
            3 1
            4 2
            """;

    private static BigDecimal optimum(String text) {
        return Fixtures.solver().solve(Fixtures.parse(text).build()).objective();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "MDVRP | VEHICLES_DEPOT_SECTION/1 1/2 2/DEPOT_SECTION/1/2/EOF | 40",
                "MDVRP | DEPOT_SECTION/1/2/-1 | 40",
                "HFVRP | CAPACITY_SECTION/1 2/2 3/VEHICLES_FIXED_COST_SECTION/1 5/2 500/"
                        + "VEHICLES_UNIT_DISTANCE_COST_SECTION/1 1/2 2 | 745",
                "SDVRPTW | VEHICLES_ALLOWED_CLIENTS_SECTION/1 2 3/2 4 | 380",
                "PCVRPTW | PRIZE_SECTION/1 0/2 0/3 25/4 30 | 50",
                "PCVRPTW | VEHICLES_MAX_DURATION: 15/PRIZE_SECTION/1 0/2 0/3 25/4 30 | 55"
            })
    void eachKindOfVrplibFleetHasItsOptimum(String type, String sections, int cost) {
        assertThat(optimum(VRPLIB.formatted(type) + sections.replace('/', '\n')))
                .isEqualByComparingTo(BigDecimal.valueOf(cost));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "window/8:00-9:00;14:00-15:30", "Windows/\"14:00 - 15:30, 08:00 - 09:00\"",
                        "time windows/8am-9am and 2pm-3:30pm",
                "window/8:00-9:00 14:00-15:30", "open,close,open2,close2/8:00,9:00,14:00,15:30",
                        "window 1,window 2/8:00-9:00,14:00-15:30",
                "From 1,To 1,From 2,To 2/8:00,9:00,14:00,15:30",
                        "tw1_start,tw1_end,tw2_start,tw2_end/8:00,9:00,14:00,15:30"
            })
    void severalWindowsReadAlikeHoweverTheyAreTyped(String columns) {
        String[] rows = columns.split("/");
        Problem problem = Fixtures.parse("id,x,y," + rows[0] + "\nd,0,0\na,1,1," + rows[1])
                .build();
        assertThat(problem.stops().get(1).windows()).isDeepEqualTo(new double[][] {{480, 540}, {840, 930}});
    }

    @Test
    void aWrittenProblemMeetsTheSchemaAndHasTheSameOptimum() throws IOException {
        for (int seed = 0; seed < 60; seed++) {
            RandomFleet fleet = new RandomFleet(seed, 3);
            StringWriter text = new StringWriter();
            ProblemJsonWriter.write(fleet.problem, text, () -> true);
            assertThat(ProblemJsonTest.meetsSchema(text.toString()))
                    .as(text.toString())
                    .isTrue();
            assertThat(optimum(text.toString()))
                    .as(text.toString())
                    .isEqualTo(Fixtures.solver().solve(fleet.problem).objective());
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "'shipments': [{'pickup': 0}] | lacks one of its stops",
                "'shipments': [{'pickup': 0, 'delivery': 1, 'maxRide': 5}] | a longest ride",
                "'traffic': {} | travel by time of day",
                "'fleet': [{'profile': 'bike'}] | has no travel times",
                "'fleet': [{'break': {}, 'breaks': [{}]}] | List them all under",
                "'capacity': [1, 2] | several load dimensions",
                "'fleet': [{'capacity': [1, 2]}] | several load dimensions",
                "'fleet': [{'speed': 2}] | is unknown",
                "'fleet': [{}, {}], 'vehicles': 3 | lists 2 vehicles",
                "'fleet': [] | no vehicle"
            })
    void whatIsNotPlannedIsRefusedByName(String member, String cause) {
        String text = ("{'stops': [{'id': 0, 'x': 0, 'y': 0}], " + member + "}").replace('\'', '"');
        assertThatThrownBy(() -> Fixtures.parse(text).build())
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource({"MDVRPTW/PR11A,40,4", "HFVRP/X101-FSMFD,500,5", "SDVRPTW/PR02,12,4", "PCVRPTW/C1_10_2,90,1"})
    void thePublicFilesAreRead(String name, int vehicles, int types) {
        Problem problem =
                Problems.read(Fixtures.benchmark("vrplib/" + name + ".vrp")).build();
        assertThat(problem.objective()).isEqualTo(Objective.COST);
        assertThat(problem.vehicles()).isEqualTo(vehicles);
        assertThat(problem.data().types()).hasSize(types);
    }
}
