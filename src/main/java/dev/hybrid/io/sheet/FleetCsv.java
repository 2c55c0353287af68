package dev.hybrid.io.sheet;

import dev.hybrid.io.text.CsvTable;
import dev.hybrid.io.text.NumberParser;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.io.text.Tokens;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Vehicle;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a CSV with a row for each vehicle, whose columns are found by name. */
public final class FleetCsv {
    private static final List<VehicleField> ENDS = List.of(VehicleField.START, VehicleField.END);

    private final TextFile file;
    private final CsvTable.Header header;
    private final ProblemBuilder builder;
    private final Places places;
    private final List<CsvTable.Row> rows = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final FleetColumns columns;
    private final List<String> setAside;
    private final NumberParser numerals;
    private final VehicleNames names = new VehicleNames();

    /** One row's vehicles, with the ids of the stops where they start and end, or empty ones. */
    private record Entry(CsvTable.Row row, String id, Map<VehicleField, String> ends) {}

    public FleetCsv(TextFile given, ProblemBuilder builder, boolean footers) {
        this(given, builder, footers, List.of(), (sheet, preview) -> {});
    }

    /**
     * The builder must have its stops.
     *
     * @param footers whether notes under the table are told from vehicles
     * @param flags the values of --fleet-column
     * @param viewer is shown the sheet with its columns, even if they are then refused
     */
    public FleetCsv(
            TextFile given,
            ProblemBuilder builder,
            boolean footers,
            List<String> flags,
            BiConsumer<TextFile, SheetPreview> viewer) {
        this.builder = builder;
        file = given.best(FleetWorkbook::likelihood);
        warnings.addAll(file.warnings());
        int least = FleetWorkbook.isTitled(file) ? CsvReader.MAX_COLUMNS : 1;
        if (given.sheets().stream()
                        .filter(sheet -> FleetWorkbook.likelihood(sheet) > least)
                        .count()
                > 1) {
            warnings.add("Several sheets could be the fleet, and " + Tokens.quote(file.title())
                    + " was taken. For another, save it as a file of its own.");
        }
        CsvTable.Header found = CsvTable.find(file, FleetColumns::score);
        if (found == null) {
            // Its columns can still be chosen, so they are shown.
            found = CsvTable.find(
                    file,
                    row -> row.cells().size() > CsvReader.MAX_COLUMNS
                            ? 0
                            : row.cells().size() - 1);
            if (found != null && flags.isEmpty()) {
                List<String> unknown = found.row().cells();
                viewer.accept(
                        file, new SheetPreview(unknown, Collections.nCopies(unknown.size(), ""), List.of(), List.of()));
                found = null;
            }
        }
        if (found == null) {
            throw file.error(
                    "no header names a column of a fleet. Begin with a row such as id,start,open,close,capacity.");
        }
        header = found;
        places = new Places(builder);
        List<String> headings = readRows(footers);
        Function<List<String>, FleetColumns> understanding = named -> new FleetColumns(named, rows, places, builder);
        FleetChoices choices =
                file.located(header.row().line(), () -> new FleetChoices(headings, flags, understanding));
        setAside = choices.setAside;
        List<List<String>> top = rows.stream()
                .limit(CsvReader.PREVIEWED_ROWS)
                .map(CsvTable.Row::cells)
                .toList();
        viewer.accept(file, new SheetPreview(headings, choices.fields, top, List.of()));
        FleetColumns known = file.located(header.row().line(), () -> understanding.apply(choices.headings));
        columns = known;
        numerals = new NumberParser(
                header.table().separator,
                action -> rows.stream().flatMap(known::numericCells).forEach(action));
    }

    /** Returns the headings, with the units of a row below them. */
    private List<String> readRows(boolean footers) {
        header.forEachBelow(row -> file.located(row.line(), () -> {
            Vehicle.requireWithinLimit(rows.size() + 1L);
            return rows.add(row);
        }));
        if (rows.isEmpty()) {
            throw file.error(header.row().line(), "no vehicles follow the header. Give a row for each.");
        }
        List<String> headings = UnitsRow.headings(header, rows, remark -> {});
        if (footers) {
            Footers.drop(rows, file, "vehicle", warnings::add);
        }
        if (rows.size() > 1 && CsvReader.isTotal(rows.get(rows.size() - 1).cell(0))) {
            rows.remove(rows.size() - 1);
            warnings.add("The fleet's last row holds totals, and was left out.");
        }
        int width = header.row().cells().size();
        for (CsvTable.Row row :
                rows.stream().filter(row -> row.cells().size() > width).limit(1).toList()) {
            if (file.origin() == null) {
                throw file.error(
                        row.line(),
                        "the row has " + row.cells().size() + " cells, and the header " + width
                                + ". Name every column, and put quotes around a cell that has the separator in it.");
            }
            warnings.add("The fleet's cells without a heading were ignored. Name their columns if they should count.");
        }
        return headings;
    }

    /** Adds the places that only the vehicles' rows have. This must come before any travel times are read. */
    public void addPlaces() {
        if (entries().stream().noneMatch(entry -> "".equals(entry.ends.get(VehicleField.START)))
                && builder.addedPlaces() > 0) {
            // No vehicle needs the first row, so a result does not name it as the depot.
            builder.depot(builder.ids().get(0));
        }
    }

    /** Lists the vehicles in the builder. */
    public void read() {
        List<Entry> entries = entries();
        warnOfBareRows();
        builder.withdraw(FleetWorkbook.unused(file), file.title());
        warnings.forEach(builder::warn);
        columns.report(builder);
        setAside.forEach(builder::unused);
        FleetSheet sheet = file.located(
                header.row().line(),
                () -> new FleetSheet(
                        builder,
                        numerals,
                        columns::heading,
                        columns.breaks.stream()
                                .<Function<VehicleField, String>>map(pause -> pause::heading)
                                .toList()));
        FleetRules rules = new FleetRules(columns, rows, numerals, builder);
        entries.forEach(entry -> file.located(entry.row.line(), () -> add(entry, sheet, rules)));
        rules.finish();
        builder.replaceStops(names::resolve);
        file.located(header.row().line(), () -> {
            sheet.finish();
            return sheet;
        });
    }

    private List<Entry> entries() {
        List<CsvTable.Row> available = rows.stream()
                .filter(row -> file.located(row.line(), () -> isAvailable(row)))
                .toList();
        if (available.size() < rows.size()) {
            warnings.add(
                    "Vehicles that the column " + Tokens.quote(columns.heading("available")) + " rules out were left"
                            + " out: " + (rows.size() - available.size()) + " of " + rows.size() + " rows.");
        }
        boolean shared = available.stream()
                        .flatMap(row -> ENDS.stream()
                                .map(end -> file.located(row.line(), () -> Stream.ofNullable(position(row, end)))))
                        .flatMap(positions -> positions.map(Places::key))
                        .distinct()
                        .count()
                == 1;
        List<Entry> entries = new ArrayList<>();
        for (CsvTable.Row row : available) {
            String given = columns.cell(row, VehicleField.ID);
            String id = given.isEmpty() ? Integer.toString(rows.indexOf(row) + 1) : given;
            entries.add(file.located(
                    row.line(),
                    () -> new Entry(
                            row,
                            id,
                            Map.of(
                                    VehicleField.START,
                                            place(row, VehicleField.START, shared ? Places.DEPOT : id + " start"),
                                    VehicleField.END,
                                            place(row, VehicleField.END, shared ? Places.DEPOT : id + " end")))));
        }
        return entries;
    }

    private boolean isAvailable(CsvTable.Row row) {
        String cell = columns.cell(row, "available");
        return cell.isEmpty() || StopSheet.isYes(cell, columns.heading("available"));
    }

    /** The stop that the row names, or else one at its coordinates. */
    private String place(CsvTable.Row row, VehicleField end, String standardName) {
        String cell = columns.cell(row, end);
        double[] position = position(row, end);
        if (position == null || (places.isStop(cell) && places.isAt(cell, position))) {
            return places.id(cell);
        }
        return places.at(position, cell.isEmpty() || places.isPosition(cell) ? standardName : cell);
    }

    private double @Nullable [] position(CsvTable.Row row, VehicleField end) {
        boolean degrees = columns.has(end + "Lat") || columns.has(end + "Lon");
        String first = columns.cell(row, end + (degrees ? "Lat" : "X"));
        String second = columns.cell(row, end + (degrees ? "Lon" : "Y"));
        if (first.isEmpty() && second.isEmpty()) {
            String cell = columns.cell(row, end);
            return places.isPosition(cell) ? places.position(cell) : null;
        }
        if (first.isEmpty() || second.isEmpty()) {
            throw new InputException("the vehicle's " + end + " lacks a coordinate. Give both, or neither.");
        }
        if (degrees != places.areGeographic()) {
            throw new InputException("the vehicle has " + (degrees ? "lat and lon" : "x and y")
                    + ", and the stops have " + (degrees ? "x and y" : "lat and lon") + ". Use one kind.");
        }
        return Places.position(first, second, degrees, numerals);
    }

    /** A name alone, among vehicles with limits, is a vehicle that can do anything. */
    private void warnOfBareRows() {
        if (columns.has(VehicleField.ID)
                && rows.stream().anyMatch(row -> Footers.filled(row).size() > 1)) {
            rows.stream()
                    .filter(row -> Footers.filled(row).equals(List.of(columns.cell(row, VehicleField.ID))))
                    .limit(1)
                    .forEach(row -> warnings.add("The vehicle " + Tokens.quote(columns.cell(row, VehicleField.ID))
                            + " on "
                            + file.place(row.line()) + " has only a name, so no limit of its own. If it is none, remove"
                            + " the row."));
        }
    }

    /** A row with a count stands for so many vehicles, which are numbered after its id. */
    private FleetSheet add(Entry entry, FleetSheet sheet, FleetRules rules) {
        String count = columns.cell(entry.row, VehicleField.COUNT);
        if (!count.matches("\\d{0,6}")) {
            throw new InputException("count is " + Tokens.quote(count) + ". Give the number of such vehicles.");
        }
        int copies = count.isEmpty() ? 1 : Integer.parseInt(count);
        for (int copy = 1; copy <= copies; copy++) {
            String own = copies == 1 ? entry.id : entry.id + " " + copy;
            names.add(Normalizer.normalize(own, Normalizer.Form.NFC), entry.id, columns.otherNames(entry.row));
            sheet.add(
                    file.name() + " " + file.place(entry.row.line()),
                    field -> field == VehicleField.ID
                            ? own
                            : entry.ends.getOrDefault(field, columns.cell(entry.row, field)),
                    StopSheet.offeredSkills(columns.cell(entry.row, VehicleField.SKILLS)),
                    columns.breaks.stream()
                            .<Function<VehicleField, String>>map(pause -> field -> pause.cell(entry.row, field))
                            .toList());
            sheet.changeLast(vehicle -> rules.apply(vehicle, entry.row));
        }
        return sheet;
    }
}
