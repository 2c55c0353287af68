package dev.hybrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The flags for goods and vehicles, and where distances come from. */
class GoodsFlagsTest {
    private static final String BULKY = "id,x,y,Load (kg),Load (m3),release/Yard,0,0/a,10,0,300,4,7/b,20,0,300,4";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--capacity kg=900,m3=6|60",
                "--capacity 0.9t,8000l|40",
                "--max-stops 1|60",
                "--max-distance 39 --penalty 100|120",
                "--max-distance 39 --ignore distance,releases,pins|40",
                "--distance-cost 2 --duration-cost 3|240"
            })
    void aFlagCountsAndItsResultVerifies(String flags, double value) throws IOException {
        Sheets sheets = new Sheets(folder);
        Path stops = sheets.file(BULKY);
        Path result = folder.resolve("result.json");
        Object[] all = Stream.concat(
                        Stream.of("--vehicles=2", "--objective=cost", "--output", result),
                        Stream.of(flags.split(" ", -1)))
                .toArray();
        assertThat(sheets.value(stops, all)).isEqualTo(value);
        Run check = Run.of("verify", stops, result);
        assertThat(check.code()).as(check.out() + check.err()).isZero();
    }

    /** Each has 2 km out and 3 km back. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "--distances|0,2/3,0",
                "--distances|metres,d,a/d,0,2000/a,3000,0",
                "--distances|from,to,Distance (m)/d,a,2000/a,d,3000",
                "--distances|{'code':'Ok','distances':[[0,2000],[3000,-0.1]]}",
                "--matrix|from,to,time,km/d,a,9,2/a,d,9,3",
                "--matrix|{'durations':[[0,60],[60,0]],'distances':[[0,2],[3,0]],'metadata':{'query':{'units':'km'}}}",
                "--matrix|{'times':[[0,60],[60,0]],'distances':[[0,2000],[3000,0]]}",
                "--matrix|{'sources_to_targets':{'durations':[[0,60],[60,0]],'distances':[[0"
                        + ",2],[3,0]]},'units':'kilometers'}",
                "--matrix|{'sources_to_targets':[[{'time':0},{'to_index':1,'time':6"
                        + ",'distance':2}],[{'from_index':1,'time':6,'distance':3},{'from_index':1"
                        + ",'to_index':1}]]}",
                "--matrix|[{},{'destinationIndex':1,'duration':'6s','distanceMeters':2000}"
                        + ",{'originIndex':1,'duration':'6s','distanceMeters':3000}]",
                "--matrix|{'rows':[{'elements':[{'duration':{'value':0}}"
                        + ",{'duration':{'value':6},'distance':{'value':2000}}]}"
                        + ",{'elements':[{'duration':{'value':6},'distance':{'value':3000}}"
                        + ",{'duration':{'value':0}}]}]}"
            })
    void distancesComeFromAFileOrAReply(String flag, String text) throws IOException {
        Sheets sheets = new Sheets(folder);
        assertThat(sheets.value(
                        "id,x,y/d,0,0/a,30,0",
                        flag,
                        sheets.file(text.replace('\'', '"')),
                        "--objective=cost",
                        "--travel-cost=0",
                        "--distance-cost=1"))
                .isEqualTo(5);
    }

    @Test
    void straightLinesBesideAMatrixAreToldAndNoSourceIsRefused() throws IOException {
        Sheets sheets = new Sheets(folder);
        Path times = sheets.file("0,5/5,0");
        assertThat(sheets.solve("id,x,y/d,0,0/a,3,4", "--matrix", times, "--max-distance=99")
                        .err())
                .contains("straight lines");
        Run run = sheets.solve("id/d/a", "--matrix", times, "--max-distance=99");
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("Give --distances");
    }

    @Test
    void aShipmentsPlacesMayBeNamesInAMatrix() throws IOException {
        Sheets sheets = new Sheets(folder);
        Path times = sheets.file("id,Yard,Mill,Shop/Yard,0,1,5/Mill,1,0,2/Shop,5,2,0");
        assertThat(sheets.value(
                        "order,pickup,delivery,load/,Yard,,/A,Mill,Shop,1/B,Mill,Shop,1",
                        "--matrix",
                        times,
                        "--capacity=1",
                        "--objective=cost"))
                .isEqualTo(12);
    }

    @Test
    void aResultOfAReleaseThatReadNoGoodsStillVerifies() throws IOException {
        Path stored = Path.of("src/test/resources/released-4d47b8c-sheets");
        for (String name : List.of("goods", "kinds")) {
            assertThat(Files.readString(stored.resolve(name + ".json"))).doesNotContain("\"ignored\"");
            Run run = Run.of("verify", stored.resolve(name + ".csv"), stored.resolve(name + ".json"));
            assertThat(run.code()).as(run.out() + run.err()).isZero();
            assertThat(run.err()).contains("earlier release");
        }
    }
}
