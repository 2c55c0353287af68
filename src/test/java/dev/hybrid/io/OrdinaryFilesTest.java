package dev.hybrid.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hybrid.Fixtures;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.problem.Problem;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as other programs write them. */
class OrdinaryFilesTest {
    private static final TextFile NEIGHBOURS =
            new TextFile("stops", "id,lat,lon\ndepot,42.5,1.52\nfarm,42.51,1.53\ninn,42.51054,1.53\n");

    @ParameterizedTest
    @CsvSource({"ISO-8859-2,Łódź", "windows-1253,Αθήνα", "ISO-8859-9,Şişli", "ISO-8859-15,Œuf €", "Shift_JIS,東京"})
    void xmlIsReadInItsDeclaredEncoding(String encoding, String name) {
        String gpx = "<?xml version='1.0' encoding='" + encoding + "'?><gpx><wpt lat='1' lon='1'><name>" + name
                + "</name></wpt></gpx>";
        Problem problem = Problems.parse(TextFile.of("stops", gpx.getBytes(Charset.forName(encoding)), 1))
                .build();
        assertThat(problem.id(0)).isEqualTo(name);
        assertThat(problem.warnings()).isEmpty();
    }

    @Test
    void aDoctypeInADescriptionIsText() {
        String kml = "<kml><Placemark><name>A</name><description><![CDATA[<!DOCTYPE html><p>Hi]]></description>"
                + "<Point><coordinates>4,45</coordinates></Point></Placemark></kml>";
        assertThat(Fixtures.parse(kml).build().id(0)).isEqualTo("A");
        assertThatThrownBy(() -> Fixtures.parse("<?xml version='1.0'?><!-- <a> --><!DOCTYPE kml>" + kml))
                .hasMessageContaining("DOCTYPE");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"capacity\":#,\"maxLength\":#,\"maxDuration\":#,"
                        + "\"stops\":[{\"id\":\"d\",\"x\":0,\"y\":0,\"close\":#},"
                        + "{\"id\":\"a\",\"x\":3,\"y\":4,\"windows\":[[1,#]]}]}",
                "{\"fleet\":[{\"close\":#,\"capacity\":#,\"maxDuration\":#}],"
                        + "\"stops\":[{\"id\":\"d\",\"x\":0,\"y\":0},{\"id\":\"a\",\"x\":3,\"y\":4}]}",
                "id,lat,lon,open,close\nd,52,4,8:00,#\na,52,4.1,9:00,10:00"
            })
    void theLargestLongIsNoLimit(String file) {
        Problem unlimited = Fixtures.parse(file.replace("#", file.startsWith("{") ? "null" : ""))
                .build();
        for (String number : new String[] {"9223372036854775807", "9.22337E+18", "9007199254740991"}) {
            assertThat(Fixtures.parse(file.replace("#", number)).build().digest())
                    .isEqualTo(unlimited.digest());
        }
    }

    private static Problem snapped(String form, String table, Object... latitudes) {
        String places = ("[" + form.replace("LON", "1.52") + "," + form.replace("LON", "1.53") + ","
                        + form.replace("LON", "1.53") + "]")
                .formatted(latitudes);
        String reply = "{\"sources\":" + places + "," + table.formatted("[[0,240,240],[240,0,9],[240,9,0]]") + "}";
        return Problems.parse(NEIGHBOURS, new TextFile("reply", reply)).build();
    }

    private static Problem valhalla(Object... latitudes) {
        return snapped("{\"lat\":%s,\"lon\":LON}", "\"sources_to_targets\":{\"durations\":%s}", latitudes);
    }

    @Test
    void aPlaceMayBeSnappedToItsNeighboursDoor() {
        String form = "{\"location\":[LON,%s],\"snapped_distance\":61}";
        assertThat(snapped(form, "\"durations\":%s", 42.5, 42.510548, 42.510549).customers())
                .isEqualTo(2);
        assertThat(valhalla(42.5, 42.510548, 42.510549).customers()).isEqualTo(2);
    }

    @Test
    void valhallaMayMoveOnePlaceFarButNotSwapTwoOrMoveAll() {
        assertThat(valhalla(42.48, 42.51, 42.51054).warnings()).anyMatch(line -> line.contains("2.22 km away"));
        assertThatThrownBy(() -> valhalla(42.5, 42.51054, 42.51)).hasMessageContaining("in their order");
        assertThatThrownBy(() -> valhalla(43.5, 43.51, 43.52)).hasMessageContaining("in their order");
    }
}
