package dev.hybrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.io.text.Json;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.roads.TinyMap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RoadsCommandTest {
    @AfterEach
    void forgetCache() {
        System.clearProperty("hybrid.cache");
    }

    @Test
    void aPlanFollowsTheRoadsAndVerifiesAgainstTheMapOrItsMatrix(@TempDir Path folder) throws IOException {
        System.setProperty("hybrid.cache", folder.resolve("cache").toString());
        Path map = TinyMap.write(folder.resolve("town.osm.pbf"));
        Path stops = Files.writeString(
                folder.resolve("stops.csv"), "id,lat,lon\nD,45.001,4\n\"A, B\",45.03,4.02\n=C,45.012,4.03\n");
        Path matrix = folder.resolve("times.csv");
        Path result = folder.resolve("plan.json");
        assertThat(Run.of("matrix", stops, "--roads", map, "--profile", "bike", "--output", matrix)
                        .err())
                .contains("Importing");
        Run run = Run.of(
                "solve",
                stops,
                "--roads",
                map,
                "--profile",
                "bike",
                "--budget",
                100,
                "--output",
                result,
                "--output",
                folder.resolve("plan.gpx"),
                "--output",
                folder.resolve("plan.geojson"),
                "--report",
                folder.resolve("plan.html"));
        assertThat(run.err()).doesNotContain("Importing");
        assertThat(Run.of("verify", stops, result).out()).contains("certified", "--profile bike");
        assertThat(Run.of("verify", stops, result, "--matrix", matrix).out()).contains("certified");
        assertThat(Run.of("verify", stops, result, "--profile", "foot").code()).isEqualTo(1);
        for (String name : List.of("plan.gpx", "plan.geojson", "plan.html")) {
            assertThat(folder.resolve(name)).content().contains("OpenStreetMap contributors");
        }
        assertThat(Files.readString(folder.resolve("plan.gpx")).split("<trkpt")).hasSizeGreaterThan(20);
        Json line = Json.parse(TextFile.read(folder.resolve("plan.geojson")))
                .get("features")
                .list()
                .get(0);
        assertThat(line.get("geometry").get("coordinates").list()).hasSizeGreaterThan(20);
    }
}
