package dev.hybrid.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;

/** The dispatcher's page from a sheet to a plan, with screenshots in target. */
class BrowserIT {
    private static final String LOADS = "id,x,y,demand\nD,0,0,0\nA,0,3,20\nB,4,3,20\nC,4,0,20\n";

    @AutoClose
    private static final LocalServer SERVER = new LocalServer();

    @TempDir
    private static Path folder;

    @AutoClose
    private static Chromium page;

    @BeforeAll
    static void start() {
        page = new Chromium(folder);
    }

    @Test
    void aSheetIsCorrectedSolvedAndDownloaded() throws IOException {
        String sheet = "id,lat,sideways\nD,45,4\n<img src=x>,45.01,4.01\nB,45.02,4\n";
        page.open(SERVER.server.url(), 1280);
        page.give("stops", "stops.csv", sheet);
        page.awaitText("#stops-error", "under Columns");
        page.find("#stops-column-2 option[value=lon]").click();
        page.awaitText("#stops-columns summary", "3 of 3");
        page.find("#vehicles").sendKeys("0", Keys.ENTER);
        page.awaitText("#vehicles-error", "1 or more");
        page.type("#vehicles", "2");
        page.plan("#solve");
        page.awaitText("[data-slot=verdict]", "The best possible plan, with no stop left out");
        page.awaitText("[data-slot=timetables]", "<img src=x>");
        assertThat(page.has("img")).isFalse();
        for (String format : List.of("xlsx", "gpx", "json")) {
            page.download(format);
        }
        page.awaitText("#needs", "hybrid verify stops.csv plan.json");
        assertThat(page.driver.executeScript("return performance.getEntriesByType('resource')"
                        + ".every(one => one.name.startsWith(location.origin))"))
                .isEqualTo(true);

        page.give("stops", "stops.csv", sheet + "C,45.03,4\n");
        page.find("#stale:not([hidden])");
        page.plan("#solve");
        page.awaitText("[data-slot=timetables]", "C");
        page.find("#stale[hidden]");
    }

    @Test
    void aReloadAndBackKeepTheDay() throws IOException {
        page.open(SERVER.server.url(), 1280);
        page.give("stops", "loads.csv", LOADS);
        page.type("#vehicles", "3");
        page.type("#capacity", "22,5");
        page.awaitText("#in-force", "Capacity of each: 22.5");
        page.plan("#solve");
        page.awaitText(".verdict", "3 vehicles");
        page.reload();
        page.awaitText(".verdict", "3 vehicles");
        page.driver.get(SERVER.server.url() + "health");
        page.driver.navigate().back();
        page.awaitText("#stops-name", "loads.csv");
        assertThat(page.find("#vehicles").getDomProperty("value")).isEqualTo("3");
        page.type("#capacity", "1,200");
        page.awaitText("#capacity-error", "Write 1200 or 1.200");
        page.awaitText(".verdict", "3 vehicles");
        page.type("#capacity", "25");
        page.plan("#solve");
        page.find("#stale[hidden]");
        assertThat(page.download("json")).content().contains("\"vehicles\":3", "\"capacity\":25");
    }

    @Test
    void whatANewSheetInheritsIsShownAndCanBeRemoved() throws IOException {
        page.open(SERVER.server.url(), 1280);
        page.give("stops", "monday.csv", LOADS);
        page.type("#capacity", "5");
        page.find("#files summary").click();
        page.give("fleet", "vans.csv", "id,capacity\nAna,40\nBen,40\n");
        assertThat(page.text("#in-force-list")).doesNotContain("Capacity");
        page.give("stops", "tuesday.csv", LOADS);
        page.awaitText("#notice", "before tuesday.csv came");
        page.plan("#solve");
        page.awaitText(".vehicles", "Ben");
        page.find("[aria-label='Remove Vehicles: vans.csv']").click();
        page.plan("#solve");
        page.awaitText(".vehicles", "Vehicle 1");
    }

    @ParameterizedTest
    @ValueSource(ints = {1280, 375})
    void anExampleImprovesLiveAndStopsByKeyboard(int width) throws IOException {
        page.open(SERVER.server.url(), width);
        page.find("[data-example=city]").sendKeys(Keys.ENTER);
        page.find("#stops-column-1");
        page.find("#budget").sendKeys(Keys.END, "0", Keys.ENTER);
        page.find("[data-slot=timeline] figure");
        if (page.find("#stop").isDisplayed()) {
            page.find("#stop").sendKeys(Keys.ENTER);
        }
        page.awaitPlan();
        page.photograph("page-" + width);
        String drawing = "#map svg.leaflet-image-layer";
        int before = page.find(drawing).getSize().getWidth();
        page.find(".leaflet-control-zoom-in").sendKeys(Keys.ENTER);
        page.await("a zoom", () -> page.find(drawing).getSize().getWidth() > before);
        assertThat(page.driver.executeScript(
                        "return document.documentElement.scrollWidth - document.documentElement.clientWidth"))
                .isEqualTo(0L);
    }

    @Test
    void thePageAsksForTheTokenAndFetchesTilesOnlyFromTheOperatorsSource() {
        TileSource tiles = new TileSource(SERVER.server.url() + "tiles/{z}/{x}/{y}.png", "<b>Our maps</b>");
        try (LocalServer guarded = new LocalServer(LocalServer.USUAL, "secret", Map.of(), tiles)) {
            page.open(guarded.server.url(), 1280);
            page.type("#token", "sécret€" + Keys.ENTER);
            page.awaitText("#token-error", "no token");
            page.type("#token", "secrte" + Keys.ENTER);
            page.awaitText("#token-error", "does not accept");
            page.type("#token", "secret" + Keys.ENTER);
            page.find("#gate[hidden]");
            page.find("[data-example=city]").click();
            page.awaitText(".leaflet-control-attribution", "<b>Our maps</b>");
            page.await("a tile", () -> SERVER.log.stream().anyMatch(line -> line.startsWith("? 400")));
            assertThat(page.find("img.leaflet-tile").getDomAttribute("src")).startsWith(SERVER.server.url() + "tiles/");
        }
    }

    @Test
    void aSilentConnectionAndAReloadBothFindTheSearchAgain() throws IOException {
        try (Relay relay = new Relay(SERVER)) {
            page.open(relay.url(), 1280);
            page.give("stops", "many.csv", LocalServer.scattered(400, 1));
            page.type("#budget", "200" + Keys.ENTER);
            page.awaitText(".verdict", "so far");
            relay.silence();
            page.awaitText("#trouble", "gone silent");
            assertThat(page.find("#solve").isEnabled()).isTrue();
            relay.leadTo(SERVER);
            page.find("#retry").click();
            page.find("#running:not([hidden])");
            page.reload();
            page.awaitText(".verdict", "so far");
            page.plan("#stop");
        }
    }

    @Test
    void aRestartWithAnotherTokenIsToldAndLosesNothing() throws IOException {
        try (LocalServer first = new LocalServer();
                LocalServer second = new LocalServer(LocalServer.USUAL, "new", Map.of(), null);
                Relay relay = new Relay(first)) {
            page.open(relay.url(), 1280);
            page.give("stops", "square.csv", LocalServer.SQUARE);
            page.plan("#solve");
            page.download("xlsx");
            page.give("stops", "many.csv", LocalServer.scattered(400, 1));
            page.type("#budget", "200" + Keys.ENTER);
            page.awaitText(".verdict", "so far");
            relay.leadTo(second);
            page.awaitText("#trouble", "does not answer");
            page.find("#retry").click();
            page.find("#gate:not([hidden])");
            page.type("#token", "new" + Keys.ENTER);
            page.awaitText("#solve-error", "restarted");
            page.awaitText(".verdict", "The best possible plan");
            page.download("xlsx");
        }
    }
}
