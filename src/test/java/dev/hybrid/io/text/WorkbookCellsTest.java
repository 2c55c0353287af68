package dev.hybrid.io.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hybrid.io.Problems;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Cells as programs other than a spreadsheet write them. */
class WorkbookCellsTest {
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    /** Rows end in a slash and a space, and cells in a comma. Style 1 has the format; without one there are none. */
    private static TextFile workbook(@Nullable String format, String... sheets) throws IOException {
        Map<String, String> parts = new LinkedHashMap<>();
        StringBuilder listed = new StringBuilder();
        StringBuilder related = new StringBuilder();
        for (int at = 1; at <= sheets.length; at++) {
            listed.append("<sheet name='S%d' sheetId='%d' r:id='r%d'/>".formatted(at, at, at));
            related.append("<Relationship Id='r%d' Target='worksheets/sheet%d.xml'/>".formatted(at, at));
            parts.put("xl/worksheets/sheet" + at + ".xml", sheet(sheets[at - 1]));
        }
        String styles = "<Override PartName='/xl/styles.xml' ContentType='" + TYPE + "styles+xml'/>";
        parts.put(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='" + TYPE + "sheet.main+xml'/>"
                        + (format == null ? "" : styles) + "</Types>");
        parts.put(
                "xl/workbook.xml",
                "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets>"
                        + listed + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + related + "</Relationships>");
        if (format != null) {
            parts.put(
                    "xl/styles.xml",
                    "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='" + format + "'/></numFmts>"
                            + "<cellXfs><xf numFmtId='0'/><xf numFmtId='164'/></cellXfs></styleSheet>");
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return TextFile.of("day.xlsx", bytes.toByteArray(), 1);
    }

    /** A cell is XML, a number, a number with a star for style 1, or a text. */
    private static String sheet(String rows) {
        StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
        for (String row : rows.split("/ ", -1)) {
            xml.append("<row>");
            for (String cell : row.split(",", -1)) {
                xml.append(
                        cell.startsWith("<")
                                ? cell
                                : cell.matches("[\\d.]+\\*?")
                                        ? "<c s='" + (cell.endsWith("*") ? 1 : 0) + "'><v>" + cell.replace("*", "")
                                                + "</v></c>"
                                        : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>");
            }
            xml.append("</row>");
        }
        return xml + "</sheetData></worksheet>";
    }

    private static String cells(TextFile sheet) {
        List<String> rows = new ArrayList<>();
        CsvTable.find(sheet, row -> 1).table().forEach(row -> rows.add(String.join(",", row.cells())));
        return String.join("/ ", rows);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0\\ \\h|service/ 1*|service/ 1 h",
                "0.0\\ \"hrs\"_);[Red]\\-0.0|service/ 1.5*|service/ 1.5 h",
                "[$-407]General\" Std.\"|service/ 2*|service/ 2 h",
                "#,##0\" sec\"|service/ 90*/ 5|service/ 90 s/ 5",
                "0\" min\"|service/ 0/ 5*|service (min)/ 0/ 5",
                "0\" min\"|dwell_mins/ 5*|dwell_mins/ 5",
                "0\" min\"|service (h)/ 5*|service (h)/ 5 min",
                "0.0\" t\"|load/ 1.5*|load (t)/ 1.5",
                "0\" kgs\"|Load (kg)/ 15*|Load (kg)/ 15",
                "0\" €/h\"|travel cost/ 30*|travel cost (per h)/ 30",
                "0\" €/h\"|cost per hour/ 30*|cost per hour/ 30",
                "0\" min\"|a,b,c/ 0*,1*,2*|a,b,c/ 0,1,2",
                "0.0,\" t\"|load/ 1500*|load/ 1500",
                "0\" boxes\"|load/ 3*|load/ 3"
            })
    void aUnitInTheFormatIsKept(String format, String rows, String read) throws IOException {
        assertThat(cells(workbook(format, rows))).isEqualTo(read);
    }

    @ParameterizedTest
    @CsvSource({
        "yyyy-mm-dd h:mm,2026-03-02T08:30:00,2026-03-02 08:30",
        "yyyy-mm-dd,2026-03-02T00:00:00.000Z,2026-03-02",
        "General,2026-03-02T08:30:00,2026-03-02 08:30",
        "General,2026-03-02,2026-03-02",
        "h:mm,08:29:59.99999999999680,08:30",
        "h:mm,1899-12-31T08:30:00,08:30",
        "[h]:mm,PT26H30M,26:30",
        "General,soon,soon"
    })
    void anIsoCellReadsLikeAnyDate(String format, String value, String read) throws IOException {
        assertThat(cells(workbook(format, "a,<c t='d' s='1'/>,<c s='1' t='d'><v>" + value + "</v></c>")))
                .isEqualTo("a,," + read);
    }

    @Test
    void aWorkbookNeedsNoStyles() throws IOException {
        assertThat(cells(workbook(null, "id,x/ a,1.5"))).isEqualTo("id,x/ a,1.5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"<v></v>", "<v/>", ""})
    void aFormulaWithoutAValueIsRefused(String saved) throws IOException {
        TextFile file = workbook(null, "id,x,y,demand/ d,0,0,0/ a,3,4,<c><f>2*4</f>" + saved + "</c>");
        assertThat(file.warnings()).singleElement().asString().contains("D3");
        assertThatThrownBy(() -> Problems.parse(file)).hasMessageContaining("row 3", "without a saved value");
    }

    @Test
    void aSheetOfLegsIsNotTheStopsAndIsNamedIfItGoesUnused() throws IOException {
        String legs = "From,To,Duration/ d,a,5/ a,d,7";
        TextFile bare = workbook(null, legs, "id/ d/ a");
        assertThat(Problems.parse(bare, bare).build().data().travel(1, 0)).isEqualTo(7);
        assertThat(Problems.parse(workbook(null, "id,x,y/ d,0,0/ a,3,4", legs))
                        .build()
                        .ignored())
                .containsExactly("S2");
    }

    @Test
    void aFormulaMayGiveAnEmptyText() throws IOException {
        TextFile file = workbook(null, "a,<c t='str'><f>T(1)</f><v></v></c>,b");
        assertThat(cells(file)).isEqualTo("a,,b");
        assertThat(file.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"From,To,Duration/ d,a,5/ a,d,7", "0,5/ 7,0", "d,a/ 0,5/ 7,0"})
    void travelTimesMayBeOnALaterSheet(String times) throws IOException {
        TextFile file = workbook(null, "id,x,y,note/ d,0,0/ a,3,4", "van,start,end,max time/ v,d,d,9", times);
        assertThat(Problems.parse(file, file).build().data().travel(1, 0)).isEqualTo(7);
    }
}
