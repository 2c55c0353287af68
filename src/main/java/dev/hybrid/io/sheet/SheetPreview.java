package dev.hybrid.io.sheet;

import java.util.List;

/**
 * The top of a sheet of stops or of vehicles, for its owner to check.
 *
 * @param fields what each column holds, as --column names it; empty for a note, and "windows" for one of several
 * @param faulty the cells of the row that was refused, if any
 */
public record SheetPreview(List<String> headings, List<String> fields, List<List<String>> rows, List<String> faulty) {
    /** How --column names each column. */
    public List<String> names() {
        return ColumnNames.of(headings);
    }
}
