package dev.hybrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a driver gets of a night shift with a break. */
class DriversPagesTest {
    @TempDir
    static Path folder;

    private static Document report;

    @BeforeAll
    static void solve() throws IOException {
        Path stops = Files.writeString(folder.resolve("stops.csv"), """
                id,lat,lon,open,close,demand,address
                Depot,45,4,22:00,06:00,0,
                Mill,45.048,4,22:00,22:30,3,1 Mill Lane
                Inn,45.096,4,01:00,02:00,4,2 High Street
                """);
        Path fleet = Files.writeString(
                folder.resolve("fleet.csv"), "id,open,close,capacity,break\nAna,22:00,06:00,9,23:30-23:45 30\n");
        Run run = Run.of(
                "solve",
                stops,
                "--fleet",
                fleet,
                "--budget",
                100,
                "--report",
                folder.resolve("plan.html"),
                "--output",
                folder.resolve("plan.xlsx"),
                "--output",
                folder.resolve("plan.gpx"));
        assertThat(run.code()).as(run.err()).isZero();
        report = Jsoup.parse(folder.resolve("plan.html").toFile());
    }

    @Test
    void thePageHasItsMapAddressesLoadsAndTheNextDaysTimes() {
        assertThat(report.select(".driver h2").text()).startsWith("Ana");
        assertThat(report.select(".driver circle title").eachText())
                .containsExactly("Mill: Ana, stop 1 at 22:11", "Inn: Ana, stop 2 at 01:00 +1d");
        assertThat(report.select(".driver table").text())
                .contains("2 High Street", "drop", "5.34 km")
                .doesNotContain("25:00");
    }

    @Test
    void theVerdictNamesNoEngine() {
        assertThat(report.select(".verdict").text())
                .contains("no stop left out")
                .doesNotContain("Found by");
        assertThat(report.select("details.experts").text()).contains("Found by");
    }

    @Test
    void theTimelineDrawsOnlyTheLegsAsTravel() {
        double drawn = 0;
        for (String bar :
                report.select(".timeline path[fill=#57606a]").attr("d").split("z", 0)) {
            String[] numbers = bar.split("[MHV ]", -1);
            drawn += Double.parseDouble(numbers[3]) - Double.parseDouble(numbers[1]);
        }
        // Four legs' worth of 10.67 minutes, in a night of 201.35.
        assertThat(drawn).isBetween(21.0, 21.4);
    }

    @Test
    void theWorkbookRoundsToTheSameMinute() throws IOException {
        try (ReadableWorkbook workbook =
                new ReadableWorkbook(folder.resolve("plan.xlsx").toFile())) {
            List<Row> rows = workbook.findSheet("Ana").orElseThrow().read();
            assertThat(Math.round(rows.get(2).getCell(3).asNumber().doubleValue() * 86_400))
                    .isEqualTo((22 * 60 + 11) * 60);
        }
    }

    @Test
    void theGpxHasTheBreak() {
        assertThat(folder.resolve("plan.gpx"))
                .content()
                .contains("<name>Break of vehicle Ana</name>", "23:30 to 24:00, after Mill");
    }
}
