package dev.hybrid.io.sheet;

import dev.hybrid.io.text.CsvTable;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.io.text.Tokens;
import java.util.List;
import java.util.regex.Pattern;

/** Finds the sheets of a workbook that list vehicles. */
public final class FleetWorkbook {
    private static final Pattern TITLE =
            Pattern.compile("(our|my|the)?(fleet|vehicles?|vans?|trucks?|lorries|cars|drivers?"
                    + "|couriers|technicians|crews|fahrzeuge|fuhrpark|flotte|vehicules"
                    + "|vehiculos|flota|veicoli|veiculos|frota"
                    + "|voertuigen|pojazdy)(list|data|info|master)?");

    private FleetWorkbook() {}

    /** Whether its title says so. */
    public static boolean isTitled(TextFile sheet) {
        return sheet.origin() != null
                && TITLE.matcher(Headings.key(sheet.title())).matches();
    }

    /** Without a title that says so, a sheet with coordinates is taken for the stops unless only vehicles fit it. */
    static int likelihood(TextFile sheet) {
        CsvTable.Header header = CsvTable.find(sheet, FleetColumns::score);
        if (header == null) {
            return 0;
        }
        int score = FleetColumns.score(header.row());
        if (isTitled(sheet)) {
            return CsvReader.MAX_COLUMNS + score;
        }
        return StopColumns.isPlaced(header.row()) && !FleetColumns.isOfVehicles(header.row()) ? 0 : score;
    }

    /** Those beside the sheet of stops. */
    public static List<TextFile> sheets(TextFile workbook, TextFile stops) {
        return workbook.sheets().stream()
                .filter(sheet -> !sheet.title().equals(stops.title()))
                .filter(sheet -> {
                    CsvTable.Header header = CsvTable.find(sheet, FleetColumns::score);
                    return header != null && (isTitled(sheet) || FleetColumns.isOfVehicles(header.row()));
                })
                .toList();
    }

    /** Whether just one sheet is plainly the fleet, so that it can be used unasked. */
    public static boolean hasPlainFleet(TextFile workbook, TextFile stops) {
        List<TextFile> titled =
                sheets(workbook, stops).stream().filter(FleetWorkbook::isTitled).toList();
        return titled.size() == 1
                && titled.get(0).origin() != null
                && !titled.get(0).origin().hidden();
    }

    /** The warning for such a sheet, which is withdrawn when it is read. */
    public static String unused(TextFile sheet) {
        return "The sheet " + Tokens.quote(sheet.title()) + " lists vehicles, and was not used. To plan with them, give"
                + " the workbook as --fleet too.";
    }
}
