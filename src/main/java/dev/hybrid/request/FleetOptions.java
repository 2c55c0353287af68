package dev.hybrid.request;

import dev.hybrid.io.Problems;
import dev.hybrid.io.plan.PlanFile;
import dev.hybrid.io.sheet.FleetCsv;
import dev.hybrid.io.sheet.SheetPreview;
import dev.hybrid.io.text.Json;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.io.text.Tokens;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.ProblemBuilder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how the fleet's sheet is read, and which stops stay with which of its vehicles. */
public final class FleetOptions {
    @Option(
            names = "--fleet-column",
            paramLabel = "FIELD=HEADING",
            description = "Like --column, for the fleet's sheet.")
    private List<String> columns = new ArrayList<>();

    @Option(
            names = "--pin",
            paramLabel = "STOP=VEHICLE",
            description = "This vehicle must serve this stop; may be repeated.")
    private List<String> pins = new ArrayList<>();

    private BiConsumer<TextFile, SheetPreview> viewer = (sheet, preview) -> {};

    /** Shows the fleet's sheet to this viewer when it is read. */
    public void showTo(BiConsumer<TextFile, SheetPreview> other) {
        viewer = other;
    }

    boolean isAnySet() {
        return !columns.isEmpty() || !pins.isEmpty();
    }

    /** Takes what a result file records, unless flags say something else. */
    void inherit(PlanFile plan) {
        columns = columns.isEmpty()
                ? Objects.toString(plan.input("fleetColumn"), "").lines().toList()
                : columns;
        pins = pins.isEmpty() ? Objects.toString(plan.input("pin"), "").lines().toList() : pins;
    }

    /** Comes before any travel times are read. */
    void addPlaces(@Nullable TextFile fleet, ProblemBuilder builder, boolean footers) {
        if (fleet != null && !Json.startsIn(fleet)) {
            new FleetCsv(fleet, builder, footers, columns, viewer).addPlaces();
        } else if (!columns.isEmpty()) {
            throw new InputException(
                    "--fleet-column is for a sheet of vehicles. Give one with --fleet, or leave it out.");
        }
    }

    void read(TextFile fleet, ProblemBuilder builder, boolean footers) {
        Problems.parseFleet(fleet, builder, footers, columns);
        if (!columns.isEmpty()) {
            builder.file("fleetColumn", String.join("\n", columns));
        }
    }

    /** Comes after all that says which vehicles there are. */
    void pin(ProblemBuilder builder) {
        if (pins.isEmpty()) {
            return;
        }
        Set<String> ids = new HashSet<>(builder.ids());
        Map<String, String> vehicles = new HashMap<>();
        for (String pin : pins) {
            // An id may have the sign in it too.
            int sign = pin.indexOf('=');
            while (sign >= 0 && !ids.contains(pin.substring(0, sign))) {
                sign = pin.indexOf('=', sign + 1);
            }
            if (sign < 0 || vehicles.put(pin.substring(0, sign), pin.substring(sign + 1)) != null) {
                throw new InputException("The pin " + Tokens.quote(pin)
                        + " names no stop, or one twice. Remove it, or write it as STOP=VEHICLE.");
            }
        }
        builder.pin(vehicles).file("pin", String.join("\n", pins));
    }
}
