package dev.hybrid.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A named unit is converted or refused, wherever it stands. */
class UnitsTest {
    private static final String TRIANGLE = "id,x,y/depot,0,0/a,30,0/b,30,40";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                TRIANGLE + "|id,shift,travelCost (per hour)/van,8:00-16:00,60|cost|120",
                TRIANGLE + "|id,travelCost (per hour)/van,30|cost|60",
                TRIANGLE + "|id,travelCost (per km)/van,2|cost|240",
                TRIANGLE + "|id,shift,travelCost (per km)/v,8:00-16:00,2|cost|240",
                "id,x (m),y (m)/d,0,0/a,3000,4000|id,travelCost,Cost per km,Range (km)/v,0,2,10/w,0,1,9.9|cost|20",
                TRIANGLE + "|id,shift,maxDuration (h),fixedCost/van,,8,0/bike,8:00-16:00,8,100|cost|120",
                "id,x,y,service (s)/d,0,0,/a,30,0,300|id,shift/van,8:00-11:00|duration|65",
                "id,x,y,service (s)/d,0,0,/a,30,0,300|id/van|duration|360",
                "id,x,y,open (h)/d,0,0,/a,30,0,9|id,shift/van,8:00-11:00|makespan|90",
                "id,x,y,Weight (t)/d,0,0,0/a,10,0,0.9/b,20,0,0.9|id,Capacity (kg)/v,1000/w,1000|cost|60",
                "id,x,y,load/d,0,0,/a,10,0,0.7 t/b,20,0,300 kg|id,capacity/v,1 t/w,1 t|cost|40",
                "id,x,y,load (l)/d,0,0,/a,10,0,700/b,20,0,301|id,capacity (m³)/v,1/w,1|cost|60"
            })
    void aUnitCountsWhicheverFileNamesIt(String stops, String fleet, String objective, double value)
            throws IOException {
        Sheets sheets = new Sheets(folder);
        assertThat(sheets.value(stops, "--fleet", sheets.file(fleet), "--objective", objective))
                .isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "id,x,y,Weight (t)/d,0,0,0/a,1,0,1|id,Capacity (m3)/v,12|2|\"Capacity (m3)\" is in m3",
                "id,x,y,load (pallets)/d,0,0,0/a,1,0,1|id,capacity_kg/v,12|2|cannot be compared",
                "id,x,y,load (100 kg)/d,0,0,0/a,1,0,1|id/v|2|has a factor",
                TRIANGLE + "|id,travelCost (per day)/v,60|2|price per day",
                TRIANGLE + "|id,fixedCost (per hour)/v,60|2|paid once",
                TRIANGLE + "|id,durationCost (km)/v,2|2|Give it per hour",
                TRIANGLE + "|id,Range (mi)/v,200|0|so they were read as mi",
                "id,x,y,penalty (EUR)/d,0,0,/a,1,0,9|id,fixedCost (GBP)/v,1|2|in EUR and in GBP",
                "id,x,y,Weight (t)/d,0,0,0/a,1,0,1|id,capacity/v,900|0|were read as t",
                "id,x,y,service (s)/d,0,0,/a,1,0,9|id/v|0|travel times, so they were read as seconds",
                TRIANGLE + "|id,travelCost (per hour)/v,60|0|were read as minutes"
            })
    void whatCannotBeConvertedIsRefusedAndAGuessIsTold(String stops, String fleet, int code, String message)
            throws IOException {
        Sheets sheets = new Sheets(folder);
        Run run = sheets.solve(stops, "--fleet", sheets.file(fleet));
        assertThat(run.err()).contains(message);
        assertThat(run.code()).isEqualTo(code);
    }

    @Test
    void aPriceAndAFlagFollowAProblemThatStaysInSeconds() throws IOException {
        Sheets sheets = new Sheets(folder);
        Path legs = sheets.file("from,to,time (s)/d,a,3600/a,d,3600");
        Path fleet = sheets.file("id,travelCost (per hour)/v,36");
        assertThat(sheets.value(
                        "id/d/a", "--matrix", legs, "--fleet", fleet, "--objective=cost", "--max-duration=2:00"))
                .isEqualTo(72);
    }

    @Test
    void oneDayHasOneValueHoweverItIsWritten() throws IOException {
        for (int day = 0; day < 4; day++) {
            double value = new Day(day, 0).value(new Sheets(folder));
            for (int writing = 1; writing < 25; writing++) {
                assertThat(new Day(day, writing).value(new Sheets(folder)))
                        .as("day %d, writing %d", day, writing)
                        .isEqualTo(value);
            }
        }
    }

    @Test
    void oneDayOfGoodsHasOneValueHoweverItIsWritten() throws IOException {
        for (int day = 0; day < 3; day++) {
            double value = new Day(day, 0).valueWithGoods(new Sheets(folder));
            for (int writing = 1; writing < 10; writing++) {
                assertThat(new Day(day, writing).valueWithGoods(new Sheets(folder)))
                        .as("day %d, writing %d", day, writing)
                        .isCloseTo(value, within(1e-6));
            }
        }
    }

    /** Five stops and three vehicles. All times are multiples of three minutes, which hours hold in decimals. */
    private static final class Day {
        private static final int STOPS = 6;
        private static final int VEHICLES = 3;
        private static final List<List<String>> TIME_WORDS = List.of(
                List.of("s", "sec", "seconds"), List.of("min", "mins", "Minuten"), List.of("h", "hrs", "hours"));
        private static final List<String> SECONDS = List.of("1", "60", "3600");

        private final Random facts;
        private final Random style;

        /** A column: its heading, and its cell for each row. */
        private record Column(String heading, List<String> cells) {}

        Day(int day, int writing) {
            facts = new Random(day);
            style = new Random(1000L * day + writing);
        }

        double value(Sheets sheets) throws IOException {
            boolean clock = style.nextBoolean();
            List<Column> stops = new ArrayList<>(List.of(
                    column(pick("id", "Name"), STOPS, at -> "s" + at),
                    times(pick("open", "Earliest"), draw(STOPS, 480, 30), clock),
                    times(pick("close", "Due"), draw(STOPS, 570, 20), clock),
                    spans(pick("service", "Dwell"), draw(STOPS, 3, 8)),
                    loads(pick("demand", "Weight"), draw(STOPS, 300, 100)),
                    rates(pick("latePrice", "Late fee"), draw(STOPS, 3, 3))));
            clock = style.nextBoolean();
            List<Column> fleet = new ArrayList<>(List.of(
                    column(pick("id", "Vehicle"), VEHICLES, at -> "v" + at),
                    times(pick("open", "Shift start"), draw(VEHICLES, 450, 20), clock),
                    times(pick("close", "Shift end"), draw(VEHICLES, 900, 20), clock),
                    times("breakOpen", draw(VEHICLES, 540, 5), clock),
                    times("breakEnd", draw(VEHICLES, 630, 5), clock),
                    spans("breakLength", draw(VEHICLES, 15, 6)),
                    spans(pick("maxDuration", "Max time"), draw(VEHICLES, 180, 30)),
                    loads(pick("capacity", "Payload"), draw(VEHICLES, 1200, 100)),
                    rates(pick("travelCost", "Variable cost"), draw(VEHICLES, 3, 3))));
            List<Object> flags = new ArrayList<>(List.of("--objective=cost", "--depot=s0"));
            // The depot's hours would cut the shifts short.
            stops.get(2).cells.set(0, "");
            flags.addAll(List.of("--fleet", sheets.lines(table(fleet))));
            flags.addAll(travel(sheets));
            return sheets.value(sheets.lines(table(stops)), flags.toArray());
        }

        double valueWithGoods(Sheets sheets) throws IOException {
            List<Column> stops = List.of(
                    column("id", STOPS, at -> "s" + at),
                    times(pick("release", "Goods ready"), draw(STOPS, 480, 30), style.nextBoolean()),
                    loads(pick("demand", "Weight"), draw(STOPS, 300, 100)),
                    thousands(pick("Load", "Volume"), draw(STOPS, 900, 400), "l", "m3"),
                    loads(pick("Pickup", "Returns"), draw(STOPS, 0, 150)));
            // Vehicles reload at the depot, which then has no load.
            stops.stream().skip(1).forEach(column -> column.cells.set(0, ""));
            boolean clock = style.nextBoolean();
            int[] perKilometre = draw(VEHICLES, 3, 3);
            boolean perMetre = style.nextBoolean();
            List<Column> fleet = List.of(
                    column("id", VEHICLES, at -> "v" + at),
                    column(pick("reloads", "Can reload"), VEHICLES, at -> at == 0 ? pick("yes", "S0") : ""),
                    times("open", draw(VEHICLES, 450, 20), clock),
                    times(pick("breakOpen", "Break 1 start"), draw(VEHICLES, 540, 5), clock),
                    times(pick("break2Open", "Second break start"), draw(VEHICLES, 600, 5), clock),
                    loads(pick("capacity", "Payload"), draw(VEHICLES, 900, 100)),
                    thousands(pick("Capacity", "Max volume"), draw(VEHICLES, 3000, 500), "l", "m³"),
                    thousands(pick("maxDistance", "Range"), draw(VEHICLES, 45_000, 9000), "m", "km"),
                    rates(pick("durationCost", "Wage"), draw(VEHICLES, 3, 3)),
                    column(
                            pick("distanceCost", "Cost") + (perMetre ? " (per m)" : pick(" per km", " (EUR/km)")),
                            VEHICLES,
                            at -> (perMetre ? "0.00" : "") + perKilometre[at]));
            List<Column> whole = new ArrayList<>(fleet);
            for (Column start : fleet.subList(3, 5)) {
                whole.add(spans(start.heading.replaceFirst("(Open| start).*", " length"), draw(VEHICLES, 15, 6)));
            }
            int[] metres = draw(STOPS * STOPS, 4000, 3000);
            Path distances = sheets.lines(table(List.of(
                    column("from", metres.length, at -> "s" + at / STOPS),
                    column("to", metres.length, at -> "s" + at % STOPS),
                    thousands("distance", metres, "m", "km"))));
            List<Object> flags = new ArrayList<>(List.of(
                    "--objective=cost", "--depot=s0", "--distances", distances, "--fleet", sheets.lines(table(whole))));
            flags.addAll(travel(sheets));
            return sheets.value(sheets.lines(table(stops)), flags.toArray());
        }

        /**
         * In a unit, or in that of a thousand times its size. A fourth decimal shows that the point is no separator.
         */
        private Column thousands(String name, int[] amounts, String small, String large) {
            boolean scaled = style.nextBoolean();
            return column(
                    headed(name, scaled ? large : small),
                    amounts.length,
                    at -> scaled
                            ? BigDecimal.valueOf(10L * amounts[at], 4).toPlainString()
                            : Integer.toString(amounts[at]));
        }

        /** A list of legs that names its unit, or a square table with a flag. */
        private List<Object> travel(Sheets sheets) throws IOException {
            int[] legs = draw(STOPS * STOPS, 6, 12);
            int unit = style.nextInt(3);
            if (style.nextBoolean()) {
                return List.of(
                        "--matrix",
                        sheets.lines(table(List.of(
                                column("from", legs.length, at -> "s" + at / STOPS),
                                column("to", legs.length, at -> "s" + at % STOPS),
                                column("time (" + word(unit) + ")", legs.length, at -> inUnit(legs[at], unit))))));
            }
            List<String> rows = new ArrayList<>(List.of("id,s0,s1,s2,s3,s4,s5"));
            for (int from = 0; from < STOPS; from++) {
                rows.add(IntStream.range(from * STOPS, (from + 1) * STOPS)
                        .mapToObj(at -> inUnit(legs[at], unit))
                        .collect(Collectors.joining(",", "s" + from + ",", "")));
            }
            return List.of(
                    "--matrix",
                    sheets.lines(rows),
                    "--matrix-unit",
                    TIME_WORDS.get(unit).get(0));
        }

        private int[] draw(int count, int least, int steps) {
            return IntStream.range(0, count)
                    .map(at -> least + 3 * facts.nextInt(steps))
                    .toArray();
        }

        private Column times(String name, int[] minutes, boolean clock) {
            // Hours such as 8.15 could be a clock time, so they get a third decimal.
            int unit = style.nextInt(3);
            return clock
                    ? column(name, minutes.length, at -> clock(minutes[at]))
                    : column(
                            headed(name, word(unit)),
                            minutes.length,
                            at -> unit == 2
                                    ? new BigDecimal(inUnit(minutes[at], unit))
                                            .setScale(4)
                                            .toPlainString()
                                    : inUnit(minutes[at], unit));
        }

        private Column spans(String name, int[] minutes) {
            int unit = style.nextInt(3);
            return column(headed(name, word(unit)), minutes.length, at -> switch (style.nextInt(8)) {
                case 0 -> clock(minutes[at]);
                case 1 -> 60 * minutes[at] + " s";
                default -> inUnit(minutes[at], unit);
            });
        }

        private Column loads(String name, int[] kilograms) {
            int unit = style.nextInt(3);
            String word = List.of(pick("t", "tonnes"), "kg", "g").get(unit);
            return column(
                    name + " (" + word + ")",
                    kilograms.length,
                    at -> style.nextInt(6) == 0
                            ? kilograms[at] + " kg"
                            : BigDecimal.valueOf(kilograms[at])
                                    .movePointRight(3 * unit - 3)
                                    .toPlainString());
        }

        private Column rates(String name, int[] perMinute) {
            int unit = style.nextInt(3);
            BigDecimal seconds = new BigDecimal(SECONDS.get(unit));
            return column(
                    name + " (" + pick("per ", "EUR/", "€ per ") + word(unit) + ")",
                    perMinute.length,
                    at -> plain(
                            BigDecimal.valueOf(perMinute[at]).multiply(seconds).divide(BigDecimal.valueOf(60))));
        }

        private String headed(String name, String unit) {
            return name + pick(" (" + unit + ")", " [" + unit + "]", " (in " + unit + ")");
        }

        private String word(int unit) {
            return TIME_WORDS.get(unit).get(style.nextInt(3));
        }

        private String pick(String... choices) {
            return choices[style.nextInt(choices.length)];
        }

        /** With its rows and its columns shuffled. */
        private List<String> table(List<Column> given) {
            List<Column> columns = new ArrayList<>(given);
            Collections.shuffle(columns, style);
            List<String> rows = IntStream.range(0, columns.get(0).cells.size())
                    .mapToObj(row -> columns.stream()
                            .map(column -> column.cells.get(row))
                            .collect(Collectors.joining(",")))
                    .collect(Collectors.toCollection(ArrayList::new));
            Collections.shuffle(rows, style);
            rows.add(0, columns.stream().map(Column::heading).collect(Collectors.joining(",")));
            return rows;
        }

        private static Column column(String heading, int rows, IntFunction<String> cell) {
            return new Column(
                    heading, IntStream.range(0, rows).mapToObj(cell).collect(Collectors.toCollection(ArrayList::new)));
        }

        private static String inUnit(int minutes, int unit) {
            return plain(BigDecimal.valueOf(60L * minutes).divide(new BigDecimal(SECONDS.get(unit))));
        }

        private static String plain(BigDecimal number) {
            return number.stripTrailingZeros().toPlainString();
        }

        private static String clock(int minutes) {
            return String.format(Locale.ROOT, "%d:%02d", minutes / 60, minutes % 60);
        }
    }
}
