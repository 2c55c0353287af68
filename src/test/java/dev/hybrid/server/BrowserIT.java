package dev.hybrid.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.hybrid.Fixtures;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** The dispatcher's page in headless Chromium, with screenshots in target. Skipped where the PATH has no driver. */
class BrowserIT {
    @AutoClose
    private static final LocalServer SERVER = new LocalServer();

    @TempDir
    private static Path folder;

    private static ChromeDriver browser;

    private static File program(String name) {
        Optional<File> found = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(entry -> new File(entry, name))
                .filter(File::canExecute)
                .findFirst();
        assumeTrue(found.isPresent());
        return found.orElseThrow();
    }

    @BeforeAll
    static void start() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(program("chromium"))
                .addArguments(
                        "--headless", "--disable-gpu", "--disable-background-networking", "--disable-component-update")
                .setExperimentalOption("prefs", Map.of("download.default_directory", folder.toString()));
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(program("chromedriver"))
                        .build(),
                options);
    }

    @AfterAll
    static void quit() {
        if (browser != null) {
            browser.quit();
        }
    }

    private static void open(LocalServer server, int width) {
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 860, "deviceScaleFactor", 1, "mobile", false));
        browser.get(server.server.url());
    }

    private static WebElement find(String selector) {
        await(() -> !browser.findElements(By.cssSelector(selector)).isEmpty());
        return browser.findElement(By.cssSelector(selector));
    }

    private static void await(BooleanSupplier condition) {
        for (long waited = 0; !condition.getAsBoolean(); waited += 50) {
            assertThat(waited).isLessThan(Fixtures.AMPLE.toMillis());
            LockSupport.parkNanos(50_000_000);
        }
    }

    private static void awaitText(String selector, String text) {
        await(() -> String.valueOf(
                        browser.executeScript("return document.querySelector(arguments[0])?.textContent", selector))
                .contains(text));
    }

    private static void photograph(String name) throws IOException {
        Files.write(Path.of("target", name + ".png"), browser.getScreenshotAs(OutputType.BYTES));
    }

    @Test
    void aSheetIsCorrectedSolvedAndDownloaded() throws IOException {
        open(SERVER, 1280);
        Path sheet = Files.writeString(
                folder.resolve("stops.csv"), "id,lat,sideways\nD,45,4\n<img src=x>,45.01,4.01\nB,45.02,4\n");
        find("#stops").sendKeys(sheet.toString());
        awaitText("#stops-error", "under Columns");
        find("#column-2 option[value=lon]").click();
        awaitText("#columns-summary", "3 of 3");
        find("#vehicles").sendKeys("0", Keys.ENTER);
        awaitText("#vehicles-error", "1 or more");
        find("#vehicles").sendKeys(Keys.BACK_SPACE, "2", Keys.ENTER);
        find("#downloads:not([hidden])");
        awaitText("[data-slot=verdict]", "ptimal");
        awaitText("[data-slot=timetables]", "<img src=x>");
        assertThat(browser.findElements(By.tagName("img"))).isEmpty();
        for (String format : List.of("xlsx", "gpx", "json")) {
            find("[data-format=" + format + "]").sendKeys(Keys.ENTER);
            await(() -> folder.toFile().list((parent, name) -> name.endsWith("." + format)).length == 1);
        }
        assertThat(browser.executeScript("return performance.getEntriesByType('resource')"
                        + ".every(one => one.name.startsWith(location.origin))"))
                .isEqualTo(true);
    }

    @ParameterizedTest
    @ValueSource(ints = {1280, 375})
    void anExampleImprovesLiveAndStopsByKeyboard(int width) throws IOException {
        open(SERVER, width);
        find("[data-example=city]").sendKeys(Keys.ENTER);
        find("#column-1");
        find("#budget").sendKeys(Keys.END, "0", Keys.ENTER);
        find("[data-slot=timeline] figure");
        find("[data-slot=progress] figure");
        if (find("#stop").isDisplayed()) {
            find("#stop").sendKeys(Keys.ENTER);
        }
        find("#downloads:not([hidden])");
        photograph("page-" + width);
        int before = find("#map svg.leaflet-image-layer").getSize().getWidth();
        find(".leaflet-control-zoom-in").sendKeys(Keys.ENTER);
        await(() -> find("#map svg.leaflet-image-layer").getSize().getWidth() > before);
        assertThat(browser.executeScript(
                        "return document.documentElement.scrollWidth - document.documentElement.clientWidth"))
                .isEqualTo(0L);
    }

    @Test
    void thePageAsksForTheTokenAndFetchesTilesOnlyFromTheOperatorsSource() {
        TileSource tiles = new TileSource(SERVER.server.url() + "tiles/{z}/{x}/{y}.png", "<b>Our maps</b>");
        try (LocalServer guarded = new LocalServer(LocalServer.USUAL, "secret", Map.of(), tiles)) {
            open(guarded, 1280);
            find("#gate:not([hidden]) #token").sendKeys("secret", Keys.ENTER);
            find("#gate[hidden]");
            find("[data-example=city]").click();
            awaitText(".leaflet-control-attribution", "<b>Our maps</b>");
            await(() -> SERVER.log.stream().anyMatch(line -> line.startsWith("? 400")));
            assertThat(find("img.leaflet-tile").getDomAttribute("src")).startsWith(SERVER.server.url() + "tiles/");
        }
    }
}
