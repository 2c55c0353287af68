package dev.hybrid.io.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hybrid.Fixtures;
import dev.hybrid.io.Problems;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Stop;
import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sheets as people really have them read like a clean one, and say what was assumed. */
class SheetCellsTest {
    private static final String CLEAN =
            "id,lat,lon,open,close,service/D,45.75,4.852,8:00,17:00,0/A,-45.79,-4.834,9:00,10:30,90";

    private static Problem read(String rows) {
        return Fixtures.parse(rows.replace('/', '\n').replace('\\', '/')).build();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Kunde;Breitengrad;Längengrad;Von;Bis;Dauer (Std)/D;45,75;4,852;8 Uhr;17"
                        + " Uhr;0/A;-45,79;-4,834;9.00;10.30;1,5",
                "Nom,GPS,Créneau,Durée/D,\"45.75, 4.852\",8h-17h,/A,\"-45.79,-4.834\",9h-10h30,1h30",
                "id,lat,lon,window,Durée (en heures)/D,45.75,4.852,8:00-17:00,/A,-45.79,-4.834,9:00-10:30,1.5",
                "id,lat,lon,window,service (сек)/D,45.75,4.852,8:00-17:00,/A,-45.79,-4.834,9:00-10:30,5400",
                "id,lat,lon,window,service (mm:ss)/D,45.75,4.852,2026-03-02 8:00-17:00,/A,-45.79,-4.834,9-10:30,90:00",
                "id,lonlat,window,dwell_secs/D,4.852 45.75,8-17,0/A,\"(-4.834, -45.79)\",9-10.5,5400",
                "WKT,id,window,service/POINT (4.852 45.75),D,0800-1700,/POINT Z(-4.834 -45.79 3),A,0900-1030,PT1H30M",
                "id;lat;lon;window;service/D;45°45'N;4°51'7.2\"E;8am-5pm;/A;S 45° 47.4';4.834 W;9-10:30;1 h 30 min",
                "id;position;window;service/D;45°45'0\"N 4°51'7.2\"E;8-17;/A;4.834°W, 45.79°S;9-10:30;1:30",
                "id,lat,lon,from,to,service/D,45.75,4.852,2026-03-02T08:00+01:00,2026-03-02T16:00:00Z,/"
                        + "A,-45.79,-4.834,2026-03-02 09:00,2026-03-02T10:30:00.000+01:00,90 min",
                "id,lat,lon,open,close,service/D,45.75,4.852,3\\2\\2026 8:00 AM,3\\2\\2026 5:00 PM,/"
                        + "A,-45.79,-4.834,3\\2\\2026 9:00,3\\2\\2026 10:30,90",
                "id,lat,lon,open,close,service/D,45.75,4.852,1772438400,1772470800,0/"
                        + "A,-45.79,-4.834,1772442000,1772447400,5400",
                "id,lat,lon,open,close,service/,°,°,hh:mm,hh:mm,h/D,45.75,4.852,8:00,17:00,0/"
                        + "A,-45.79,-4.834,9:00,10:30,1.5/Total,,,,,1.5"
            })
    void eachWayToWriteACellReadsLikeTheCleanOne(String rows) {
        assertThat(read(rows).digest()).isEqualTo(read(CLEAN).digest());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "D,0,0,22:00,07:00/A,1,1,23:00,00:00/B,2,2,0:00,2:00/C,3,3,21:00,1:00",
                "D,0,0,2026-03-02 22:00,2026-03-03 07:00/A,1,1,2026-03-02 23:00,2026-03-02/"
                        + "B,2,2,2026-03-03,2026-03-03 02:00/C,3,3,2026-03-02 21:00,2026-03-03 01:00"
            })
    void aNightCountsOnPastMidnight(String rows) {
        assertThat(read("id,x,y,open,close/" + rows).digest())
                .isEqualTo(read("id,x,y,open,close/D,0,0,22:00,31:00/A,1,1,23:00,24:00"
                                + "/B,2,2,24:00,26:00/C,3,3,21:00,25:00")
                        .digest());
    }

    @ParameterizedTest
    @CsvSource({
        "22:00-6:00,12:00-23:30,12:00-23:30",
        "22:00-6:00,0:00-24:00,0:00-48:00",
        "22:00-6:00,5:00-23:00,5:00-23:00;29:00-47:00",
        "22:00-6:00,5:00-18:00,29:00-42:00",
        "22:00-30:00,10:00-11:00 pm,22:00-23:00",
        "22:00-30:00,0:00-0:00,0:00-24:00"
    })
    void aStopIsOpenWheneverItsHoursMeetTheNight(String depot, String typed, String meant) {
        assertThat(read("id,x,y,window/D,0,0," + depot + "/A,1,1," + typed).digest())
                .isEqualTo(
                        read("id,x,y,window/D,0,0,22:00-30:00/A,1,1," + meant).digest());
    }

    @ParameterizedTest
    @ValueSource(strings = {"id,close (min)/D,/A,60", "id,service/D,/A,10 min"})
    void minutesInTheSheetConvertAServicesSeconds(String rows) {
        Problem problem = Problems.parse(
                        new TextFile("stops.csv", rows.replace('/', '\n')),
                        new TextFile("osrm.json", "{\"durations\":[[0,600],[600,0]]}"))
                .build();
        assertThat(problem.timeUnit().format(problem.data().travel(0, 1))).isEqualTo("10");
    }

    private static Problem withShift(String window, String shift) {
        ProblemBuilder builder = Fixtures.parse("id,x,y,window\nD,0,0,\nA,1,1," + window);
        new FleetCsv(new TextFile("fleet.csv", "id,shift\nvan," + shift), builder, true).read();
        return builder.build();
    }

    @ParameterizedTest
    @CsvSource({
        "23:00-1:00,8:00-23:59,8",
        "23:00-1:00,0:30-6:00,24.5",
        "2026-03-02 9:00-10:00,2026-03-03 8:00-17:00,32",
        "2026-02-03 9:00-10:00,2/3/2026 8:00-17:00,8",
        "2026-03-02T09:00+01:00/2026-03-02T12:00+01:00,2026-03-02T09:00Z/2026-03-02T17:00Z,10",
        "2026-03-02T09:00+01:00/2026-03-02T12:00+01:00,1772442000-1772470800,10"
    })
    void aShiftCountsFromTheStopsMidnight(String window, String shift, double hour) {
        assertThat(withShift(window, shift).roster().fleet().members().get(0).open())
                .isEqualTo(60 * hour);
    }

    @ParameterizedTest
    @CsvSource({
        "2026-03-02 14:00 - 2026-03-03 10:00,8:00-17:00,on two days",
        "2026-03-02 9:00-10:00,2026-03-01 8:00-17:00,first day"
    })
    void aShiftOnNoPlainDayIsRefused(String window, String shift, String cause) {
        assertThatThrownBy(() -> withShift(window, shift)).hasMessageContaining(cause);
    }

    @Test
    void aShiftOverMidnightJoinsTheStopsNight() {
        ProblemBuilder builder = Fixtures.parse("id,x,y,window\nD,0,0,22:00-7:00\nA,1,1,0:30-2:00");
        new FleetCsv(
                        new TextFile("fleet.csv", "id,shift,break\nearly,22:00-3:00,1:00-1:30\nlate,2:00-6:00,"),
                        builder,
                        true)
                .read();
        assertThat(builder.build().roster().fleet().members())
                .extracting(member -> member.open() / 60 + "-" + member.close() / 60)
                .containsExactly("22.0-27.0", "26.0-30.0");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "id,x,y/D,0,0/A,1,1/A,2,2 | \"A\" comes twice, and is \"A (2)\" on line 4",
                "id,x,y,priority/D,0,0,/A,1,1,High | low 1, normal or empty 2",
                "id,lat,lon,window/D,45,4,8-17 | hours of the day",
                "id,lat,lon,service (days)/D,45,4,1 | is not known",
                "id,x,y,window,service (min)/D,0,0,8-17,0 | hours of the day",
                "id,coordinates/D,45.5 4.5 | latitude, then longitude",
                "id,x,y,window/D,0,0,22:00-6:00 | over midnight",
                "id,lat,lon/D,50,4/A,50.1,4/B,50,4.1/Total,150.1,12.1 | read as totals",
                "id,x,y/D,0,0/A,1,1/B,2,1/Total,3,3 | but has a place",
                "id,x,y,demand/D,0,0,/A,1,1,2/,,,2 | read as totals"
            })
    void whatWasAssumedIsTold(String rows, String warning) {
        assertThat(read(rows).warnings()).anyMatch(told -> told.contains(warning));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "name,street,zip/D,1 High St,12345 | line 1: the header has no pair of coordinates. It has addresses",
                "Kd,Br,Lg/D,45,4 | --column lat=",
                "id,x,y,open/D,0,0,2026-03-02 8:00/A,1,1,2026-03-01/B,2,2,9:00 | line 4: the time 9:00 has no date",
                "id,lat,lon/D,4.8E,45.7N | line 2: \"4.8E\" is no latitude",
                "id,lat,lon/D,45°75'N,4 | is no angle",
                "id,x,y,priority/D,0,0,high/A,1,1,soonish | line 3: the priority \"soonish\"",
                "id,x,y,open/D,0,0,2026-03-02 8:00/A,1,1,2026-07-02 8:00 | days apart",
                "id,x,y,window/D,0,0,8:00-17:00/A,1,1,15:00-9:00 | line 3: \"A\" closes at 9:00"
            })
    void whatCannotBeReadIsRefusedWithItsCause(String rows, String message) {
        assertThatThrownBy(() -> read(rows)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "windows-1251 | Склад, Пекарня, Школа", "windows-1250 | Łódź, Gdańsk, Wrocław",
                        "windows-1250 | Plzeň, Přerov, České Budějovice",
                "windows-1252 | Tromsø, Ålesund, Bærum", "windows-1252 | São João, Évora, Açores",
                        "windows-1252 | Größe, Müller, Café",
                "Shift_JIS | 東京駅, パン屋さん, 学校", "GBK | 北京仓库, 面包店, 学校", "EUC-KR | 서울역, 빵집, 학교"
            })
    void namesInACodePageComeOutRight(String charset, String names) {
        byte[] bytes =
                ("id,x,y\n" + String.join(",1,2\n", names.split(", ")) + ",3,4\n").getBytes(Charset.forName(charset));
        Problem problem = Problems.parse(TextFile.read("stops.csv", new ByteArrayInputStream(bytes)))
                .build();
        assertThat(problem.stops()).extracting(Stop::id).containsExactly(names.split(", "));
        assertThat(problem.warnings()).anyMatch(warning -> warning.contains("not Unicode"));
    }
}
