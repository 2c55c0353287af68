package dev.hybrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.io.Problems;
import dev.hybrid.problem.Problem;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lists of orders without a depot, and vehicles that bring their own. */
class DepotsTest {
    private static final String ORDERS = "id,x,y/a,30,0/b,30,40/c,0,40";
    private static final String COST = "--objective=cost";

    @TempDir
    Path folder;

    private Sheets sheets;

    @BeforeEach
    void open() {
        sheets = new Sheets(folder);
    }

    @Test
    void aFirstRowLikeAnyOtherGetsAWarningUnlessADepotIsNamed() throws IOException {
        assertThat(sheets.solve(ORDERS).err()).contains("The first row, \"a\", looks like any other");
        assertThat(sheets.solve(ORDERS, "--depot=a").err()).isEmpty();
        assertThat(sheets.solve(ORDERS, "--depot=0,0").err()).isEmpty();
        assertThat(sheets.solve("id,x,y,service/a,30,0,/b,30,40,5/c,0,40,5").err())
                .isEmpty();
    }

    @Test
    void aDepotByItsCoordinatesIsARowLikeAnother() throws IOException {
        assertThat(sheets.value(ORDERS, "--depot=0,0", COST)).isEqualTo(140);
        String town = "/a,-33.9,18.4/b,-33.95,18.5";
        assertThat(sheets.value("id,lat,lon" + town, "--depot=-33.8,18.45"))
                .isEqualTo(sheets.value("id,lat,lon/Depot,-33.8,18.45" + town));
        assertThat(sheets.solve("id,lat,lon" + town, "--depot=118,3").err()).contains("is not on the globe");
    }

    @Test
    void aResultRemembersTheCoordinatesOfItsDepot() throws IOException {
        Path stops = sheets.file(ORDERS);
        Path result = folder.resolve("result.json");
        sheets.solve(stops, "--depot=0,0", "--output", result);
        assertThat(Run.of("verify", stops, result).code()).isZero();
        assertThat(Run.of("verify", stops, result, "--depot=1,0").code()).isOne();
    }

    @Test
    void aBareMatrixIsAProblemThatStartsAtItsFirstRow() throws IOException {
        assertThat(sheets.value("0,2,9/9,0,3/4,9,0", COST)).isEqualTo(9);
        assertThat(sheets.value("0 120 540/540 0 180/240 540 0", COST, "--matrix-unit=s"))
                .isEqualTo(9);
    }

    @Test
    void aMatrixCoversTheAddedDepot() throws IOException {
        assertThat(sheets.value("id,x,y/a,3,0", "--depot=0,0", "--matrix", sheets.file("0,7/9,0")))
                .isEqualTo(7);
        assertThat(sheets.solve(ORDERS, "--depot=0,0", "--matrix", sheets.file("0,1,1/1,0,1/1,1,0"))
                        .err())
                .contains("count as the first stops: \"depot\"");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                ORDERS + "|id,start_x,start_y/v,0,0|140",
                ORDERS + "|Vehicle ID,Depot name,Depot X,Depot Y/v,Mill,0,0/w,Mill,0,0|140",
                ORDERS + "|id,start/v,\"0, 0\"|140",
                ORDERS + "|id,x,y,end x,end y/v,0,0,0,50|110",
                ORDERS + "|id,x,y/v,30,0/w,900,900|120",
                "id,x,y,close/Depot,0,0,50/a,30,0,|id,x,y,returns/v,0,0,no|30",
                "id,x,y,type/a,30,0,/b,0,0,depot/c,40,0,|id/v|80",
                "id,x,y/a,30,0/Joe’s\u00a0 Yard,0,0|id,start/v,joe's yard|60"
            })
    void vehiclesStartWhereTheirRowsSay(String stops, String fleet, double value) throws IOException {
        Path file = sheets.file(stops);
        Path result = folder.resolve("result.json");
        assertThat(sheets.value(file, "--fleet", sheets.file(fleet), COST, "--output", result))
                .isEqualTo(value);
        assertThat(Run.of("verify", file, result).code()).isZero();
    }

    @Test
    void anOrderWhereAVehicleStandsIsStillServed() throws IOException {
        Problem problem = Problems.readFleet(sheets.file("id,x,y/v,30,0"), Problems.read(sheets.file(ORDERS)))
                .build();
        assertThat(problem.customers()).isEqualTo(3);
    }

    @Test
    void aTypedPlanMayHaveOtherQuotes() throws IOException {
        Path stops = sheets.file("id,x,y/Yard,0,0/Joe’s,3,0/b,4,0");
        assertThat(Run.of("verify", stops, sheets.file("Joe's/b")).code()).isZero();
    }

    @Test
    void aWorkbooksVehiclesAreUsedOrNamed() throws IOException {
        Path book = folder.resolve("day.xlsx");
        try (OutputStream out = Files.newOutputStream(book);
                Workbook workbook = new Workbook(out, "test", "1.0")) {
            fill(workbook.newWorksheet("Vans"), "id,capacity,x,y/v,10,0,0/w,10,0,0");
            fill(workbook.newWorksheet("Orders"), "id,x,y,demand/a,10,0,9/b,20,0,9");
        }
        Path result = folder.resolve("result.json");
        assertThat(sheets.value(book, COST, "--output", result)).isEqualTo(60);
        assertThat(sheets.solve(book).err()).doesNotContain("was not used");
        assertThat(Run.of("verify", book, result).code()).isZero();
        assertThat(sheets.solve(book, "--vehicles=1", "--output", result).err()).contains("\"Vans\" lists vehicles");
        assertThat(Run.of("verify", book, result).code()).isZero();
        assertThat(Problems.read(book).build().warnings()).anyMatch(warning -> warning.contains("\"Vans\""));
    }

    private static void fill(Worksheet sheet, String text) {
        String[] rows = text.split("/", -1);
        for (int row = 0; row < rows.length; row++) {
            String[] cells = rows[row].split(",", -1);
            for (int column = 0; column < cells.length; column++) {
                sheet.value(row, column, cells[column]);
            }
        }
    }
}
