package dev.hybrid.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.graphhopper.GHRequest;
import com.graphhopper.GraphHopper;
import com.graphhopper.ResponsePath;
import dev.hybrid.Fixtures;
import dev.hybrid.io.Problems;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Metric;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Stop;
import dev.hybrid.problem.TravelMode;
import dev.hybrid.problem.Vehicle;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoadsTest {
    @TempDir
    private Path folder;

    private Path map;

    @BeforeEach
    void writeMap() throws IOException {
        System.setProperty("hybrid.cache", folder.resolve("cache").toString());
        map = TinyMap.write(folder.resolve("town.osm.pbf"));
    }

    @AfterEach
    void forgetCache() {
        System.clearProperty("hybrid.cache");
    }

    private static ProblemBuilder stops(double... degrees) {
        ProblemBuilder builder = Problem.builder().speed(30);
        IntStream.range(0, degrees.length / 2)
                .forEach(at -> builder.add(Stop.of("s" + at).at(degrees[2 * at], degrees[2 * at + 1])));
        return builder;
    }

    private static double minutes(Problem problem, int from, int to) {
        return problem.timeUnit().value(problem.data().travel(from, to)).doubleValue();
    }

    private static double kilometres(Problem problem, int vehicle, int from, int to) {
        return problem.distanceUnit()
                .value(problem.data().typeOf(vehicle).profile().distance(from, to))
                .doubleValue();
    }

    @Test
    void eachVehicleTravelsByItsProfile() {
        double[] degrees = {45.001, 4.001, 45.012, 4.009, 45.004, 4.013};
        List<TravelMode> modes = List.of(TravelMode.FOOT, TravelMode.CAR);
        List<Vehicle> fleet = modes.stream()
                .map(mode -> Vehicle.of(mode.name()).profile(mode.toString()))
                .toList();
        Problem mixed = Problems.readRoads(map, TravelMode.CAR, stops(degrees).fleet(fleet))
                .build();
        for (int vehicle = 0; vehicle < modes.size(); vehicle++) {
            Problem alone =
                    Problems.readRoads(map, modes.get(vehicle), stops(degrees)).build();
            assertThat(mixed.timeUnit()
                            .value(mixed.data().typeOf(vehicle).profile().time(1, 2))
                            .doubleValue())
                    .isEqualTo(minutes(alone, 1, 2));
            assertThat(kilometres(mixed, vehicle, 1, 2)).isEqualTo(kilometres(alone, 0, 1, 2));
            assertThat(mixed.presentation()
                            .ways()
                            .of(modes.get(vehicle).toString())
                            .between("s1", "s2"))
                    .usingRecursiveComparison()
                    .isEqualTo(alone.presentation().ways().between("s1", "s2"));
        }
    }

    @ParameterizedTest
    @EnumSource(TravelMode.class)
    void timesAndCoursesAreGraphHoppersOwn(TravelMode mode) {
        Random random = new Random(2);
        double[] degrees = IntStream.range(0, 80)
                .mapToDouble(at -> (at % 2 == 0 ? 45 : 4)
                        + random.nextDouble(0.0005, at < 30 ? 0.006 : TinyMap.STEP * (TinyMap.SIZE - 1)))
                .toArray();
        Problem problem = Problems.readRoads(map, mode, stops(degrees)).build();
        GraphHopper hopper = new MapCache(map, mode, line -> {}).open(0);
        int unequal = 0;
        for (int from = 0; from < 40; from++) {
            for (int to = 0; to < 40; to++) {
                ResponsePath path = hopper.route(new GHRequest(
                                        degrees[2 * from], degrees[2 * from + 1], degrees[2 * to], degrees[2 * to + 1])
                                .setProfile(mode.toString())
                                .putHint("instructions", false))
                        .getBest();
                List<double[]> course = problem.presentation().ways().between("s" + from, "s" + to);
                double metres = IntStream.range(1, course.size())
                        .mapToDouble(at -> 1000 * Metric.kilometres(course.get(at - 1), course.get(at)))
                        .sum();
                assertThat(minutes(problem, from, to))
                        .as("%d to %d", from, to)
                        .isCloseTo(path.getTime() / 6e4, Offset.offset(0.02));
                assertThat(metres).as("%d to %d", from, to).isCloseTo(path.getDistance(), Offset.offset(3.0));
                assertThat(1000 * kilometres(problem, 0, from, to))
                        .as("%d to %d", from, to)
                        .isCloseTo(path.getDistance(), Offset.offset(3.0));
                unequal += Math.abs(minutes(problem, from, to) - minutes(problem, to, from)) > 0.1 ? 1 : 0;
            }
        }
        assertThat(unequal > 0).isEqualTo(mode != TravelMode.FOOT);
    }

    @Test
    void aStopOffTheRoadsIsNamed() {
        assertThat(Problems.readRoads(map, TravelMode.CAR, stops(45.01, 4.01, 45.037, 4.02, 44.995, 4.011))
                        .build()
                        .warnings())
                .singleElement()
                .asString()
                .contains("\"s1\" by 4", "\"s2\" by 6", "its own road is cut off")
                .doesNotContain("s0");
        assertThatThrownBy(() -> Problems.readRoads(map, TravelMode.CAR, stops(45.01, 4.01, 4.01, 45.01)))
                .hasMessageContaining("\"s1\" is outside the map, as if latitude and longitude were swapped");
    }

    @Test
    void aMapIsImportedOnceWhateverItsNameAndWhoeverAsks() throws IOException {
        List<String> told = Collections.synchronizedList(new ArrayList<>());
        Path copy = Files.copy(map, folder.resolve("copy.pbf"));
        assertThatThrownBy(() -> new Roads(map, "town", TravelMode.CAR, 0, told::add).open())
                .hasMessageContaining("hybrid matrix");
        Stream.of(map, copy, map)
                .parallel()
                .forEach(file -> new Roads(file, "town", TravelMode.CAR, 100, told::add).apply(stops(45.01, 4.01)));
        assertThat(told).filteredOn(line -> line.startsWith("Importing")).hasSize(1);
    }

    @Test
    void whatAKilledOrDamagedImportLeftIsReplaced() throws IOException {
        String digest = Problems.readRoads(map, TravelMode.CAR, stops(45.01, 4.01, 45.02, 4.02))
                .build()
                .digest();
        try (Stream<Path> entries = Files.list(folder.resolve("cache"))) {
            Path kept = entries.filter(Files::isDirectory).findFirst().orElseThrow();
            Files.writeString(Files.createDirectory(Path.of(kept + ".draft")).resolve("nodes"), "half");
            Files.delete(kept.resolve("edges"));
        }
        assertThat(Problems.readRoads(map, TravelMode.CAR, stops(45.01, 4.01, 45.02, 4.02))
                        .build()
                        .digest())
                .isEqualTo(digest);
    }

    @Test
    void anImportThatIsDamagedInPlaceIsMadeAgain() throws IOException {
        List<String> told = new ArrayList<>();
        Supplier<String> digest = () -> new Roads(map, "town", TravelMode.CAR, 100, told::add)
                .apply(stops(45.01, 4.01, 45.02, 4.02))
                .build()
                .digest();
        String sound = digest.get();
        Path kept;
        try (Stream<Path> entries = Files.list(folder.resolve("cache"))) {
            kept = entries.filter(Files::isDirectory).findFirst().orElseThrow();
        }
        for (String name : List.of("edges", "shortcuts_car", "checksums")) {
            try (RandomAccessFile file = new RandomAccessFile(kept.resolve(name).toFile(), "rw")) {
                file.seek(120);
                file.write("damage".repeat(50).getBytes(StandardCharsets.UTF_8));
            }
            told.clear();
            assertThat(digest.get()).isEqualTo(sound);
            assertThat(told).as(name).anyMatch(line -> line.contains("does not pass its check"));
        }
        told.clear();
        assertThat(digest.get()).isEqualTo(sound);
        assertThat(told).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"highway primary tunnel yes", "highway primary bridge yes", "route ferry motorcar yes"})
    void aStopIsServedFromItsStreetAndNotFromAWayThatPassesIt(String tags) throws IOException {
        Path crossed = TinyMap.write(folder.resolve("crossed.osm.pbf"), List.of(tags.split(" ", -1)));
        double[] degrees = {45.0198, 4.0197, 45.0183, 4.0183, 45.0302, 4.0242};
        Problem plain = Problems.readRoads(map, TravelMode.CAR, stops(degrees)).build();
        Problem problem =
                Problems.readRoads(crossed, TravelMode.CAR, stops(degrees)).build();
        for (int to = 1; to < 3; to++) {
            assertThat(minutes(problem, 0, to)).isEqualTo(minutes(plain, 0, to));
            assertThat(minutes(problem, to, 0)).isEqualTo(minutes(plain, to, 0));
        }
        assertThat(problem.warnings()).isEqualTo(plain.warnings());

        ProblemBuilder farOut = stops(45.01, 4.01, 45.07, 4.07);
        if (tags.contains("bridge")) {
            assertThat(minutes(
                            Problems.readRoads(crossed, TravelMode.CAR, farOut).build(), 0, 1))
                    .isBetween(8.0, 20.0);
        } else {
            assertThatThrownBy(() -> Problems.readRoads(crossed, TravelMode.CAR, farOut))
                    .hasMessageContaining("\"s1\" is over 2 km from any road");
        }
    }

    @Test
    void whatIsNoMapIsRefused() throws IOException {
        Path half = Files.write(folder.resolve("half.pbf"), Arrays.copyOf(Files.readAllBytes(map), 900));
        Path text = Files.writeString(folder.resolve("text.pbf"), "<osm/>");
        for (Path file : List.of(half, text, folder.resolve("none.pbf"))) {
            assertThatThrownBy(() -> Problems.readRoads(file, TravelMode.CAR, stops(45.01, 4.01)))
                    .isInstanceOf(InputException.class)
                    .hasMessageStartingWith(file + ": ");
        }
    }

    @Test
    void andorraHasThePublishedTimes() {
        Problem problem = Problems.readRoads(
                        Fixtures.benchmark("roads/andorra.osm.pbf"),
                        TravelMode.CAR,
                        stops(42.5078, 1.5211, 42.5345, 1.5801, 42.5669, 1.5978, 42.5425, 1.7336))
                .build();
        assertThat(IntStream.of(1, 2, 3)
                        .mapToDouble(to -> minutes(problem, 0, to))
                        .toArray())
                .containsExactly(new double[] {7.1, 11.1, 31.7}, Offset.offset(0.06));
    }
}
