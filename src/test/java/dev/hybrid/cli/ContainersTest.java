package dev.hybrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.Fixtures;
import dev.hybrid.io.Problems;
import dev.hybrid.problem.Problem;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Workbooks, GeoJSON, GPX and KML, in and out. */
class ContainersTest {
    private static final String CLEAN =
            "name,lat,lon,window,service\nD,45.75,4.852,8:00-17:00,0\nA,45.79,4.834,9:00-10:30,15\n";
    private static final String KML = """
            <kml xmlns="http://www.opengis.net/kml/2.2"><Document><Folder>
            <Placemark><name>D</name><ExtendedData><Data name="window"><value>8:00-17:00</value></Data></ExtendedData>
            <Point><coordinates>4.852,45.75,0</coordinates></Point></Placemark>
            <Placemark><name>Ring road</name><LineString><coordinates>4,45 5,46</coordinates></LineString></Placemark>
            <Placemark><name><![CDATA[A]]></name><ExtendedData><SchemaData>
            <SimpleData name="window">9:00-10:30</SimpleData><SimpleData name="service">15</SimpleData></SchemaData>
            </ExtendedData><Point><coordinates> 4.834,45.79 </coordinates></Point></Placemark>
            </Folder></Document></kml>""";

    @TempDir
    private Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Path zip(String entry, byte[] block, int times) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("archive")))) {
            zip.putNextEntry(new ZipEntry(entry));
            for (int time = 0; time < times; time++) {
                zip.write(block);
            }
        }
        return folder.resolve("archive");
    }

    private static void assertClean(Path file) {
        assertThat(Problems.read(file).build().digest())
                .isEqualTo(Fixtures.parse(CLEAN).build().digest());
    }

    private Path workbook(Object latitude) throws IOException {
        try (OutputStream out = Files.newOutputStream(folder.resolve("day.xlsx"));
                Workbook workbook = new Workbook(out, "test", null)) {
            workbook.newWorksheet("Notes").value(0, 0, "Name of the day");
            fill(fill(workbook.newWorksheet("Vans"), 0, "vehicle", "capacity"), 1, "Van 1", 9);
            Worksheet stops = fill(workbook.newWorksheet("Stops"), 0, "Monday's round");
            fill(stops, 2, "Name", "Lat", "Lon", "Open", "Close", "Service");
            fill(stops, 3, "D", 45.75, 4.852, 8 / 24.0, LocalDateTime.of(2026, 3, 2, 17, 0), 0);
            fill(stops, 4, "A", latitude, 4.834000000000001, "9:00", 10.5 / 24, 15 / 1440.0);
            stops.style(3, 3).format("h:mm").set();
            stops.style(4, 4).format("[$-409]h:mm AM/PM").set();
            stops.style(4, 5).format("[mm]:ss").set();
        }
        return folder.resolve("day.xlsx");
    }

    @Test
    void cellsCountAsTheyAreShown() throws IOException {
        Path file = folder.resolve("shown.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook workbook = new Workbook(out, "test", null)) {
            Worksheet stops = fill(workbook.newWorksheet("Stops"), 0, "name", "lat", "lon", "close", "service");
            fill(stops, 1, "D", 45, 4, 1.5, 0, "no heading");
            fill(stops, 2, "_x0041_", 45, 4, "", 1.5);
            stops.range(1, 3, 2, 3).merge();
            stops.style(1, 3).format("h:mm").set();
            stops.style(2, 4).format("0.0 \"h\"").set();
            Worksheet old = fill(workbook.newWorksheet("Old"), 0, "name", "lat", "lon", "open", "close", "service");
            fill(old, 1, "X", 1, 1).setVisibilityState(VisibilityState.HIDDEN);
        }
        Problem problem = Problems.read(file).build();
        assertThat(problem.digest())
                .isEqualTo(Fixtures.parse("id,lat,lon,close,service\nD,45,4,12:00,0\nA,45,4,12:00,90")
                        .build()
                        .digest());
        assertThat(String.join(" ", problem.warnings())).contains("merged", "without a heading");
    }

    private static Worksheet fill(Worksheet sheet, int row, Object... cells) {
        for (int column = 0; column < cells.length; column++) {
            if (cells[column] instanceof Number number) {
                sheet.value(row, column, number);
            } else if (cells[column] instanceof LocalDateTime time) {
                sheet.value(row, column, time);
                sheet.style(row, column).format("d/m/yyyy\\ h:mm").set();
            } else {
                sheet.value(row, column, (String) cells[column]);
            }
        }
        return sheet;
    }

    @Test
    void aWorkbookHasItsStopsOnSomeSheetBelowATitle() throws IOException {
        assertClean(workbook(45.79));
        Run run = Run.of("solve", workbook(45.79), "--fleet", folder.resolve("day.xlsx"), "--budget", 100);
        assertThat(run.err()).contains("the sheet \"Stops\"");
        assertThat(run.out()).contains("vehicle Van 1");
        assertThat(Run.of("solve", workbook("north")).err())
                .contains("day.xlsx sheet \"Stops\" row 5: lat is \"north\"");
        assertThat(Run.of("solve", workbook(45.79), "--sheet", "Tuesday").err())
                .contains("\"Notes\", \"Vans\", \"Stops\"");
        assertThat(Run.of("solve", file("clean.csv", CLEAN), "--output", folder.resolve("day.xlsx"))
                        .err())
                .contains("is not a plan that hybrid wrote");
    }

    @Test
    void pointsOnAMapReadLikeASheet() throws IOException {
        assertClean(file("stops.kml", KML));
        assertClean(zip("doc.kml", KML.getBytes(StandardCharsets.UTF_8), 1));
        assertClean(file("stops.gpx", """
                <?xml version="1.0"?><gpx xmlns:h="urn:x"><wpt lat="45.75" lon="4.852"><name>D</name>
                <extensions><h:window>8:00-17:00</h:window></extensions></wpt>
                <wpt lat="45.79" lon="4.834"><name>A</name>
                <extensions><window>9:00-10:30</window><service>15</service></extensions></wpt></gpx>"""));
        assertClean(file("stops.geojson", """
                {"type": "FeatureCollection", "features": [
                {"id": "D", "properties": {"windows": [["8:00", "17:00"]]},
                 "geometry": {"type": "Point", "coordinates": [4.852, 45.75]}},
                {"id": "A", "properties": {"windows": "9:00-10:30", "service": 15},
                 "geometry": {"type": "Point", "coordinates": [4.834, 45.79, 200]}}]}"""));
    }

    @Test
    void noEntityIsReadAndNoArchivePastTheLimit() throws IOException {
        Path secret = file("secret.txt", "hidden words");
        String entity = "<!DOCTYPE gpx [<!ENTITY e SYSTEM \"" + secret.toUri()
                + "\">]><gpx><wpt lat=\"1\" lon=\"1\"><name>&e;</name></wpt></gpx>";
        Run run = Run.of("solve", file("stops.gpx", entity));
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("DOCTYPE").doesNotContain("hidden words");
        assertThat(Run.of("solve", zip("xl/workbook.xml", new byte[1 << 20], 201))
                        .err())
                .contains("limit of 200 MB");
        assertThat(Run.of("solve", zip("xl/workbook.xml", new byte[9], 1)).code())
                .isEqualTo(2);
    }

    @Test
    void aWorkbookReadsNoEntityEither() throws IOException {
        Path secret = file("secret.txt", "hidden words");
        Path changed = folder.resolve("changed.xlsx");
        try (ZipFile zip = new ZipFile(workbook(45.79).toFile());
                ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(changed))) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String text = new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(text.replace("<sst", "<!DOCTYPE sst [<!ENTITY e SYSTEM \"" + secret.toUri() + "\">]><sst")
                        .replace(">A<", ">&e;<")
                        .getBytes(StandardCharsets.UTF_8));
            }
        }
        Run run = Run.of("solve", changed, "--budget", 100);
        assertThat(run.code()).isIn(0, 2);
        assertThat(run.out() + run.err()).doesNotContain("hidden words");
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "gpx"})
    void usersTextStaysText(String format) throws IOException {
        Path stops = file("stops.csv", "id,lat,lon,note\nD,45,4,\n=1+1,45.01,4,<b>&\u0001\n</name>,45,4.01,@x\n");
        Path fleet = file("fleet.csv", "id\n[a]/b:*?\n");
        Path plan = folder.resolve("plan." + format);
        assertThat(Run.of("solve", stops, "--fleet", fleet, "--budget", 100, "--output", plan)
                        .code())
                .isZero();
        assertThat(Run.of("verify", stops, plan, "--fleet", fleet).out()).startsWith("feasible");
        assertThat(Run.of("solve", plan).err()).contains("this is a plan");
    }

    @Test
    void aResultRecordsHowItsInputWasRead() throws IOException {
        Path stops = file("stops.csv", "Kd,Br,Lg\nD,45,4\nA,45.01,4\n");
        Path result = folder.resolve("result.json");
        Run.of(
                "solve",
                stops,
                "--column",
                "id=Kd",
                "--column",
                "lat=br",
                "--column",
                "lon=Lg",
                "--matrix",
                file("times.csv", "0,90\n60,0"),
                "--matrix-unit",
                "s",
                "--budget",
                100,
                "--output",
                result);
        assertThat(Run.of("verify", stops, result).out()).contains("latency 1.5", "certified", "--column lat=br");
    }
}
