package dev.hybrid.io.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.Fixtures;
import java.io.IOException;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeoJsonTest {
    private static String written(String instance) throws IOException {
        StringWriter out = new StringWriter();
        GeoJson.write(Fixtures.solver().solve(Fixtures.parse(instance).build()), out);
        return out.toString();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "GEO|10.75 -20.75|[-21.25,11.25]",
                "GEO_MEEUS|10.75 -20.75|[-21.25,11.25]",
                "GEOM|10.75 -20.75|[-20.75,10.75]",
                "EUC_2D|10.75 200|[10.75,200.0]"
            })
    void aPlaceOnTheGlobeIsLongitudeThenLatitudeInDecimalDegrees(String type, String node, String position)
            throws IOException {
        assertThat(written("DIMENSION: 2\nEDGE_WEIGHT_TYPE: " + type + "\nNODE_COORD_SECTION\n1 0 0\n2 " + node))
                .contains("\"Point\",\"coordinates\":" + position);
    }

    @Test
    void longitudesStayWithin180() throws IOException {
        assertThat(written("id,lat,lon\nd,40,286.1\na,41,-74\n"))
                .contains("\"LineString\",\"coordinates\":[[-73.9,40.0],[-74.0,41.0],[-73.9,40.0]]");
    }

    @Test
    void aRouteAcrossTheAntimeridianIsCutThere() throws IOException {
        assertThat(written("id,lat,lon\nd,10,179\na,12,181\n"))
                .contains("\"MultiLineString\",\"coordinates\":[[[179.0,10.0],[180.0,11.0]],"
                        + "[[-180.0,11.0],[-179.0,12.0],[-180.0,11.0]],[[180.0,11.0],[179.0,10.0]]]");
    }
}
