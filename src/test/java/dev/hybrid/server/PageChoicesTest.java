package dev.hybrid.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.server.LocalServer.Answer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** The choices that the page sends with an order: columns of the stops and of the fleet, and pins. */
class PageChoicesTest {
    private static final String LOADS = "id,x,y,demand\nD,0,0,0\nA,0,3,2\nB,4,3,2\nC,4,0,2\n";

    @AutoClose
    private static final LocalServer SERVER = new LocalServer();

    @Test
    void twoColumnsWithOneHeadingAreToldApart() {
        String sheet = "id,Grid,Grid\nD,0,0\nA,3,4\n";
        assertThat(SERVER.post("/inspect", sheet).json().get("names").toString())
                .isEqualTo("[\"id\",\"Grid column 2\",\"Grid column 3\"]");
        Answer solved = SERVER.post("/solve?objective=cost&column=x=Grid+column+2&column=y=Grid+column+3", sheet);
        assertThat(solved.json().path("objective").asInt(-1)).as(solved.text()).isEqualTo(10);
    }

    @Test
    void theFleetsColumnsAreChosenAndVerifyReadsThemAlike() {
        String fleet = "id,capacity,Room\nAna,6,4\nBen,6,2\n";
        JsonNode seen = SERVER.form("/inspect", "stops", LOADS, "fleet", fleet).json();
        assertThat(seen.at("/fleet/fields").toString()).isEqualTo("[\"id\",\"capacity\",\"\"]");
        String chosen = "?objective=cost&fleet-column=capacity=Room";
        seen = SERVER.form("/inspect" + chosen, "stops", LOADS, "fleet", fleet).json();
        assertThat(seen.at("/fleet/fields").toString()).isEqualTo("[\"id\",\"\",\"capacity\"]");
        Answer solved = SERVER.form("/solve" + chosen, "stops", LOADS, "fleet", fleet);
        assertThat(solved.json().get("objective").asInt()).isEqualTo(18);
        assertThat(solved.json().at("/problem/ignored").toString()).contains("capacity");
        assertVerified(SERVER.form("/verify", "stops", LOADS, "fleet", fleet, "plan", solved.text()));
        SERVER.form("/solve?fleet-column=size=Room", "stops", LOADS, "fleet", fleet)
                .assertRefused(400, "names no field");
    }

    @Test
    void pinsHoldStopsToVehiclesThatAreNotListed() {
        Answer solved = SERVER.post("/solve?objective=cost&vehicles=2&penalty=1&pin=A=2&pin=C=1", LOADS);
        assertThat(solved.json().path("objective").asInt(-1)).as(solved.text()).isEqualTo(15);
        assertThat(solved.json().get("routes").toString()).isEqualTo("[[\"C\"],[\"A\"]]");
        assertVerified(SERVER.form("/verify", "stops", LOADS, "plan", solved.text()));
        SERVER.post("/solve?pin=A=2", LOADS).assertRefused(400, "not in the fleet");
        SERVER.post("/solve?pin=Z=1", LOADS).assertRefused(400, "names no stop");
    }

    private static void assertVerified(Answer verdict) {
        assertThat(verdict.text()).contains("\"feasible\":true", "\"violations\":[]", "certified");
    }
}
