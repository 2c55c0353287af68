package dev.hybrid.io.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hybrid.io.Problems;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Load;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Stop;
import dev.hybrid.problem.Vehicle;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Goods and vehicles as people write them, against the same problem from the builder. A # starts the next row. */
class GoodsSheetsTest {
    private static final String LINE = "id,x,y#Yard,0,0#a,1,0#b,2,0";

    private static ProblemBuilder read(String stops, String fleet, String... columns) {
        ProblemBuilder builder = Problems.parse(
                new TextFile("stops.csv", stops.replace('#', '\n')),
                null,
                new Problems.Reading(null, List.of(columns), null),
                places -> {});
        return fleet.isEmpty()
                ? builder
                : Problems.parseFleet(new TextFile("fleet.csv", fleet.replace('#', '\n')), builder, true);
    }

    private static ProblemBuilder line(Stop first, Stop second) {
        return Problem.builder()
                .add(Stop.of("Yard").at(0, 0))
                .add(first.at(1, 0))
                .add(second.at(2, 0));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "order,pickup x,pickup y,delivery x,delivery y,load,pickup from"
                        + ",deliver by#Yard,0,0,,,,,#A,1,0,2,0,3,5,9",
                "Job,from_x,from_y,to_x,to_y,Qty,Ready time,Due#Yard,,,0,0,,,#A,1,0,2,0,3,5,9",
                "id,x1,y1,x2,y2,pickup quantity,Pick-up earliest,Drop-off latest#Yard,0,0,0,0,,,#A,1,0,2,0,3,5,9",
                "order,x,y,type,demand,open,close#Yard,0,0,depot,,,#A,1,0,Pick up,3,5,#A,2,0,Drop-off,-3,,9",
                "id,x,y,Task type,Shipment ID,demand,open,close#Yard,0,0,,,,,#A pickup,1,0,P,7"
                        + ",,5,#A delivery,2,0,D,7,3,,9",
                "id,x,y,what,pair,pickup,delivery,open,close#Yard,0,0,,,,,,#A pickup,1,0"
                        + ",collect,A delivery,3,,5,#A delivery,2,0,deliver,A pickup,,3,,9"
            })
    void aShipmentIsOneRowOrTwo(String stops) {
        Problem meant = line(
                        Stop.of("A pickup").window(5, Double.POSITIVE_INFINITY),
                        Stop.of("A delivery").window(0, 9))
                .shipment("A pickup", "A delivery", Load.of(3))
                .capacity(4)
                .build();
        Problem read = read(stops, "").capacity(4).build();
        assertThat(read.digest()).isEqualTo(meant.digest());
        assertThat(read.ignored()).isEmpty();
        assertThat(read.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Load (kg),Load (m3),Pickup (kg)|300,4,|,,20|Capacity (m³),Capacity (t)|6,0.9",
                "Weight (t),Volume (l),type|0.3,4000,delivery|0.02,,return|max_weight_kg,max_volume_m3|900,6",
                "weight,volume,Stop type|300,4,|20,,Collection|Payload (kg),Cargo volume (cbm)|900,6",
                "load,returns|300 kg / 4 m3,|,20 kg|capacity|900 kg; 6 m3"
            })
    void dimensionsAreNamedByTheirUnits(String headings, String first, String second, String limits, String most) {
        Problem read = read(
                        "id,x,y," + headings + "#Yard,0,0#a,1,0," + first + "#b,2,0," + second,
                        "id," + limits + "#v," + most)
                .build();
        Stop brought = read.stops().get(1);
        double[] capacities = read.roster().fleet().members().get(0).capacities();
        List<Double> demands = List.copyOf(brought.demands().amounts().values());
        List<String> names = List.copyOf(brought.demands().amounts().keySet());
        int mass = names.get(0).matches("kg|t") ? 0 : 1;
        assertThat(capacities[mass] / demands.get(mass)).isEqualTo(3);
        assertThat(capacities[1 - mass] / demands.get(1 - mass)).isEqualTo(1.5);
        assertThat(read.stops().get(2).pickups().amounts().get(names.get(mass)) * 15)
                .isEqualTo(demands.get(mass));
    }

    @Test
    void aLoadBesideAPlainDemandCountsOnlyIfACapacityNamesIt() {
        String stops = "id,x,y,demand,Volume (m3)#Yard,0,0,,#a,1,0,2,4#b,2,0,3,5";
        Problem plain = read(stops, "").capacity(9).build();
        assertThat(plain.digest())
                .isEqualTo(line(Stop.of("a").demand(2), Stop.of("b").demand(3))
                        .capacity(9)
                        .build()
                        .digest());
        assertThat(plain.ignored()).containsExactly("Volume (m3)");
        assertThat(read(stops, "id,capacity,Max volume (l)#v,9,6000")
                        .build()
                        .roster()
                        .fleet()
                        .members()
                        .get(0)
                        .capacities())
                .containsExactly(6, 9);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "maxStops,maxDistance,distanceCost,durationCost,reloads,first,break|2,9,3,4,Yard,b;a,10-20 5; 30-40 6",
                "Max jobs,Range,Distance cost,Duration cost,Multi-trip,First stops,Break 2"
                        + ",Break 1|2,9,3,4,yes,B > A,30-40 6,10-20 5",
                "stop_limit,max_dist,distance_rate,duration_rate,Reload at,Next stops,Break"
                        + ",Lunch|2,9,3,4,yard,\"b, a\",10-20 5,30-40 6"
            })
    void aVehicleHasEveryRule(String headings, String cells) {
        Vehicle meant = Vehicle.of("v")
                .maxStops(2)
                .maxDistance(9)
                .distanceCost(3)
                .durationCost(4)
                .reloads(List.of("Yard"))
                .first(List.of("b", "a"))
                .addBreak(10, 20, 5)
                .addBreak(30, 40, 6);
        assertThat(read(LINE, "id," + headings + "#v," + cells).build().digest())
                .isEqualTo(line(Stop.of("a"), Stop.of("b"))
                        .fleet(List.of(meant))
                        .build()
                        .digest());
    }

    @Test
    void aStopNamesItsVehiclesByIdOrByDriver() {
        String stops = "id,x,y,Assigned driver#Yard,0,0,#a,1,0,\"Smith, Ann\"#b,2,0,VAN or bike";
        Problem problem =
                read(stops, "id,driver,count#van,,2#bike,\"Smith, Ann\",").build();
        assertThat(problem.stops().get(1).vehicles()).containsExactly("bike");
        assertThat(problem.stops().get(2).vehicles()).containsExactly("bike", "van 1", "van 2");
        assertThat(read(stops, "").build().ignored()).containsExactly("Assigned driver");
    }

    @Test
    void anyColumnCanBeNamed() {
        assertThat(read("id,p,q,r,s,t#Yard,,,0,0,#A,1,0,2,0,3", "", "pickupX=p", "pickupY=q", "x=r", "y=s", "demand=t")
                        .build()
                        .digest())
                .isEqualTo(line(Stop.of("A pickup"), Stop.of("A delivery"))
                        .shipment("A pickup", "A delivery", Load.of(3))
                        .build()
                        .digest());
    }

    @Test
    void aPickupWithoutItsPartnerIsTold() {
        Problem problem = read(
                        "id,x,y,type,order,load#Yard,0,0#a,1,0,pickup,A,1#b,2,0,delivery,A,#c,3,0,pickup,C,2", "")
                .build();
        assertThat(problem.stops().get(3).pickups()).isEqualTo(Load.of(2));
        assertThat(problem.warnings()).anyMatch(warning -> warning.contains("line 5 has no delivery"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "id,x,y,type,order#Yard,0,0#a,1,0,pickup,A#b,2,0,delivery,A#c,3,0,delivery,A"
                        + "|id#v|line 5: the order \"A\" has 3",
                "id,x,y,type,order,load#Yard,0,0#a,1,0,pickup,A,2#b,2,0,delivery,A,3|id#v"
                        + "|line 4: the shipment's amounts differ",
                "id,x,y,type,order,release#Yard,0,0#a,1,0,pickup,A,2#b,2,0,delivery,A,|id#v|has a release time",
                "order,pickup x,pickup y,drop x,drop y#A,1,0,2,0|id#v|where the vehicles start",
                "order,pickup x,pickup y,drop x,drop y,drop by#Yard,0,0#A,1,0,,,9|id#v"
                        + "|line 3: the shipment \"A\" has only one",
                "id,x,y,Load (kg),Load (m3)#Yard,0,0#a,1,0,1,1|id,capacity#v,9|without a dimension",
                "id,x,y,Load (kg),Load (m3)#Yard,0,0#a,1,0,1,1|id,Pallets#v,9|which no load has",
                "id,x,y,vehicle#Yard,0,0#a,1,0,w|id#v|line 3: Stop \"a\" names the vehicle \"w\"",
                "id,x,y,Max ride time#Yard,0,0#a,1,0,30|id#v|is a longest ride",
                LINE + "|id,Rush hour speed#v,20|travel by time of day",
                LINE + "|id,profile#v,bike|line 2: Vehicle \"v\" has the profile",
                LINE + "|id,reloads#v,Dock|line 2: Vehicle \"v\"'s place to reload"
            })
    void aContradictionIsRefusedWithItsRow(String stops, String fleet, String message) {
        assertThatThrownBy(() -> read(stops, fleet).build())
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
