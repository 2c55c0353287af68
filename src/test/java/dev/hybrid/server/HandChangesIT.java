package dev.hybrid.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** A day that is too full, changed by hand and replanned, in Chromium. */
class HandChangesIT {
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

    private static WebElement stop(String vehicle, String id) {
        return page.find("#board:not([aria-busy=true]) [data-vehicle='" + vehicle + "'] [data-stop=" + id + "]");
    }

    @Test
    void stopsAreMovedPinnedAndPlannedAround() throws IOException {
        page.open(SERVER.server.url(), 1280);
        page.give("stops", "full.csv", "id,x,y,demand\nD,0,0,0\nA,0,3,2\nB,4,3,2\nC,4,0,2\nHuge,1,1,9\n");
        page.find("#files summary").click();
        page.give("fleet", "vans.csv", "id,Room\nAna,6\nBen,2\n");
        page.find("#fleet-columns:not([hidden]) summary").click();
        page.find("#fleet-column-1 option[value=capacity]").click();
        page.find("#objective option[value=cost]").click();
        page.plan("#solve");
        page.awaitText(".verdict", "with 1 of 4 stops left out");
        page.awaitText("#outcome", "Cost: 14");

        stop("Ana", "A").sendKeys(Keys.chord(Keys.SHIFT, Keys.ARROW_RIGHT));
        page.awaitText("#outcome", "Cost: 18");
        page.awaitText("#changes", "A: was with Ana, now Ben");
        page.driver.executeScript("document.getElementById('by-hand').scrollIntoView()");
        new Actions(page.driver).dragAndDrop(stop("Ana", "B"), stop("Ben", "A")).perform();
        page.awaitText("#outcome", "breaks 1 rule");
        page.awaitText("[data-vehicle=Ben] .warning", "capacity");
        page.photograph("by-hand");
        assertThat(page.download("json")).content().contains("\"violated\"");

        stop("Ben", "B").sendKeys(Keys.chord(Keys.CONTROL, "z"));
        stop("Ana", "B");
        stop("Ben", "A").sendKeys("p");
        page.awaitText("#in-force", "Pin: A with vehicle Ben");
        page.reload();
        page.plan("#around");
        page.awaitText("#outcome", "The best possible plan");
        page.awaitText("#outcome", "Cost: 18");
        assertThat(stop("Ben", "A").getDomAttribute("class")).contains("pinned");
    }

    @Test
    void theDayIsReplannedWithoutAVehicle() throws IOException {
        String sheet = "id,x,y,open,close\nD,0,0,08:00,18:00\nA,0,9,09:00,09:10\nB,9,0,09:00,09:10\nC,0,8,11:00,11:30\n"
                + "E,0,7,14:00,15:00\n";
        page.open(SERVER.server.url(), 1280);
        page.give("stops", "day.csv", sheet + "Gone,8,0,13:00,14:00\nF,7,0,15:00,16:00\n");
        page.type("#vehicles", "2");
        page.plan("#solve");
        String sick = page.find("[data-vehicle]:has([data-stop=A])").getDomAttribute("data-vehicle");
        page.give("stops", "noon.csv", sheet + "New,6,0,16:00,17:00\nF,7,0,15:00,16:00\n");
        page.find("#noon summary").click();
        page.type("#now", "noon" + Keys.ENTER);
        page.awaitText("#now-error", "such as 12:30");
        page.type("#now", "08:55");
        page.find("#without [value='" + sick + "']").click();
        page.find("#replan").click();
        page.awaitText("#changes", "New: new");
        assertThat(page.text("#changes"))
                .contains("C: was with Vehicle " + sick)
                .doesNotContain("A: was");
        page.photograph("noon");
        assertThat(page.download("json")).content().contains("\"replan\"");
        page.find("#undo").click();
        page.find("#by-hand:not([hidden])");
    }

    @Test
    void onAPhoneAShipmentMovesAsAWhole() throws IOException {
        page.open(SERVER.server.url(), 375);
        page.find("[data-example=courier]").click();
        page.awaitText("#in-force", "courier-fleet.csv");
        page.type("#budget", "100" + Keys.ENTER);
        page.find(".vehicles li");
        if (page.find("#stop").isDisplayed()) {
            page.find("#stop").sendKeys(Keys.ENTER);
        }
        page.awaitPlan();
        Path printed = page.download("html");
        page.find("#board [data-pickup]").sendKeys(Keys.ENTER);
        page.find("#to-vehicle option:not(:checked)").click();
        page.awaitText("#outcome", "As it stands");
        page.find("#board section:has(.selected) li:has(.selected) + li [data-partner]:not([data-pickup])");
        page.photograph("by-hand-375");
        assertThat(page.driver.executeScript("return document.documentElement.scrollWidth <= innerWidth"))
                .isEqualTo(true);

        page.driver.get(printed.toUri().toString());
        Object pdf = page.driver.executeCdpCommand("Page.printToPDF", Map.of()).get("data");
        assertThat(Files.write(
                        Path.of("target", "drivers.pdf"), Base64.getDecoder().decode((String) pdf)))
                .isNotEmptyFile();
    }
}
