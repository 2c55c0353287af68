package dev.hybrid.io.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.io.Problems;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.problem.Fleet;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sheets as people head and annotate them. A semicolon starts the next row. */
class HeadingWordsTest {
    private static final String TOWN = "id,lat,lon,demand (kg);Depot,45.7,4.8,;a,45.8,4.8,5";

    private static ProblemBuilder stops(String rows) {
        return Problems.parse(new TextFile("stops.csv", rows.replace(';', '\n')));
    }

    private static Problem fleet(String rows) {
        return Problems.parseFleet(new TextFile("fleet.csv", rows.replace(';', '\n')), stops(TOWN), true)
                .build();
    }

    private static List<Fleet.Member> members(String rows) {
        return fleet(rows).roster().fleet().members();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "drop_id,drop_lat,drop_lng|id,lat,lon|d,45.7,4.8;a,45.8,4.9",
                "id,location_y,location_x|id,y,x|d,0,0;a,1,2",
                "id,x,y,delivery_start,deliveryEnd|id,x,y,open,close|d,0,0,8:00,17:00;a,1,2,9:00,10:00",
                "id,x,y,Opening hours|id,x,y,window|d,0,0,8:00-17:00;a,1,2,9:00-10:00",
                "id,x,y,Business hours|id,x,y,window|d,0,0,8:00-17:00;a,1,2,9:00-10:00",
                "id,x,y,order_wt,Est. service time|id,x,y,demand,service|d,0,0,,;a,1,2,7,3",
                "id,x,y,volume_m3,package_weight_kg|id,x,y,demand (m3),demand (kg)|d,0,0,,;a,1,2,7,3",
                "id,x,y,weight,priority|id,x,y,demand,weight|d,0,0,,;a,1,2,7,3",
                "id,x,y,Priority level|id,x,y,weight|d,0,0,;a,1,2,3",
                "id,x,y,delivery_time,order_value,pickup_weight|id,x,y,p,q,pickup|d,0,0,,,;a,1,2,9:00,$5,3"
            })
    void aStopsHeadingCountsByItsWords(String typed, String plain, String rows) {
        assertThat(stops(typed + ";" + rows).build().digest())
                .isEqualTo(stops(plain + ";" + rows).build().digest());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "vehicle_id,vehicle_capacity|id,capacity|v,900",
                "truck_id,Max weight (t)|id,capacity (t)|v,0.9",
                "id,capacity_units,fuel_capacity,battery capacity|id,capacity,p,q|v,900,60,70",
                "id,max_working_hours,startup_cost|id,maxDuration (h),fixedCost|v,8,40",
                "id,Working hours|id,maxDuration (h)|v,8",
                "id,Working hours|id,shift|v,8:00-16:00",
                "id,shift_start_time,Work end time,Hourly rate,travelCost"
                        + "|id,open,close,durationCost (per h),travelCost|v,8:00,16:00,30,0",
                "id,Lunch from,Lunch to|id,breakOpen,breakEnd|v,12:00,12:45",
                "id,Break from,Break to|id,breakOpen,breakEnd|v,12:00,12:45",
                "id,depot_latitude,depot_longitude|id,start_lat,start_lng|v,45.6,4.7",
                "id,depot_id,cost_per_km|id,start,distanceCost|v,DEPOT,2",
                "id,depot_id|id,p|v,D-17"
            })
    void aVehiclesHeadingCountsByItsWords(String typed, String plain, String rows) {
        assertThat(members(typed + ";" + rows)).usingRecursiveComparison().isEqualTo(members(plain + ";" + rows));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "id,capacity;v,9;w,9;Last updated 3 March|2|is no vehicle",
                "id,capacity;v,9;w,9;Updated:,3 March;Ask the office before you change this|2|is no vehicle",
                "id;v;w;* on loan|2|is no vehicle",
                "id,capacity;v,9;-----|1|is no vehicle",
                "id,capacity;v,9;Old van|2|has only a name",
                "id,capacity,is_available;v,9,1;w,9,0|1|1 of 2 rows"
            })
    void aRowThatIsNoVehicleIsTold(String rows, int vehicles, String warning) {
        assertThat(fleet(rows).vehicles()).isEqualTo(vehicles);
        assertThat(fleet(rows).warnings()).anyMatch(line -> line.contains(warning));
    }

    @Test
    void aFleetMayHaveARowOfUnits() {
        assertThat(members("id,capacity,maxDuration;-,t,h;v,0.9,8"))
                .usingRecursiveComparison()
                .isEqualTo(members("id,capacity,maxDuration;v,900,480"));
    }

    @Test
    void aKindThatIsNotModelledIsNamed() {
        assertThat(stops("id,x,y,type;Yard,0,0,depot;a,1,0,customer;Tap,2,0,refill")
                        .build()
                        .warnings())
                .singleElement()
                .asString()
                .contains("\"refill\" of \"Tap\"");
    }

    @Test
    void aDepotsPriorityMayBeAnyWordAndPrioritiesCountOnlyUnderLatency() {
        ProblemBuilder builder = stops("id,x,y,priority;Yard,0,0,depot;a,1,0,express;b,2,0,low");
        assertThat(builder.build().stops().get(1).weight()).isEqualTo(3);
        assertThat(builder.build().warnings()).noneMatch(line -> line.contains("decide nothing"));
        assertThat(builder.objective(Objective.COST).build().warnings())
                .anyMatch(line -> line.contains("decide nothing"));
        assertThat(stops("id,x,y,priority;Yard,0,0,start;a,1,0,5")
                        .build()
                        .stops()
                        .get(1)
                        .weight())
                .isEqualTo(5);
    }
}
