package dev.hybrid.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.hybrid.Fixtures;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** Headless Chromium at the dispatcher's page. A test that starts it is skipped where the PATH has no driver. */
final class Chromium implements AutoCloseable {
    final ChromeDriver driver;
    private final Path folder;

    /** Files are dropped from this folder, and downloaded to it. */
    Chromium(Path folder) {
        this.folder = folder;
        ChromeOptions options = new ChromeOptions()
                .setBinary(program("chromium"))
                .addArguments(
                        "--headless", "--disable-gpu", "--disable-background-networking", "--disable-component-update")
                .setExperimentalOption("prefs", Map.of("download.default_directory", folder.toString()));
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(program("chromedriver"))
                        .build(),
                options);
    }

    private static File program(String name) {
        Optional<File> found = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(entry -> new File(entry, name))
                .filter(File::canExecute)
                .findFirst();
        assumeTrue(found.isPresent());
        return found.orElseThrow();
    }

    /** Opens the page with nothing kept from earlier. */
    void open(String url, int width) {
        driver.get("about:blank");
        driver.executeCdpCommand(
                "Storage.clearDataForOrigin", Map.of("origin", url.replaceFirst("/$", ""), "storageTypes", "all"));
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 860, "deviceScaleFactor", 1, "mobile", false));
        driver.get(url);
        find("body[data-ready]");
    }

    void reload() {
        driver.navigate().refresh();
        find("body[data-ready]");
    }

    WebElement find(String selector) {
        await(selector, () -> has(selector));
        return driver.findElement(By.cssSelector(selector));
    }

    boolean has(String selector) {
        return !driver.findElements(By.cssSelector(selector)).isEmpty();
    }

    String text(String selector) {
        return String.valueOf(
                driver.executeScript("return document.querySelector(arguments[0])?.textContent", selector));
    }

    void await(String what, BooleanSupplier condition) {
        long began = System.nanoTime();
        while (!condition.getAsBoolean()) {
            assertThat(System.nanoTime() - began)
                    .withFailMessage(() ->
                            "Waited for " + what + " on:\n" + driver.executeScript("return document.body.innerText"))
                    .isLessThan(Fixtures.AMPLE.toNanos());
            LockSupport.parkNanos(100_000_000);
        }
    }

    void awaitText(String selector, String text) {
        await(text + " in " + selector, () -> text(selector).contains(text));
    }

    void type(String selector, String text) {
        find(selector).sendKeys(Keys.chord(Keys.CONTROL, "a"), text);
    }

    /** Chooses a file with this content, for a part of the form. */
    void give(String part, String name, String content) throws IOException {
        find("#" + part)
                .sendKeys(Files.writeString(folder.resolve(name), content).toString());
        awaitText(part.equals("stops") ? "#stops-name" : "#in-force", name);
    }

    /** Presses a button that starts a search, and waits for its plan. */
    void plan(String button) {
        find(button).sendKeys(Keys.ENTER);
        awaitPlan();
    }

    void awaitPlan() {
        find("#downloads:not([hidden])");
    }

    Path download(String format) throws IOException {
        Path file = folder.resolve("plan." + format);
        Files.deleteIfExists(file);
        find("[data-format=" + format + "]").sendKeys(Keys.ENTER);
        await(file.toString(), () -> file.toFile().length() > 0);
        return file;
    }

    /** Saves a screenshot in target. */
    void photograph(String name) throws IOException {
        Files.write(Path.of("target", name + ".png"), driver.getScreenshotAs(OutputType.BYTES));
    }

    @Override
    public void close() {
        driver.quit();
    }
}
