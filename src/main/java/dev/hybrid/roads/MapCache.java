package dev.hybrid.roads;

import com.graphhopper.GraphHopper;
import com.graphhopper.GraphHopperConfig;
import com.graphhopper.config.CHProfile;
import com.graphhopper.config.Profile;
import com.graphhopper.util.GHUtility;
import dev.hybrid.cache.CacheFolder;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.TravelMode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Imports a map once for each mode of travel, and keeps it under the hash of its content. An import holds a lock, works
 * in a draft, and renames that when it is whole. So runs may overlap, and one may be killed at any time. An import
 * that fails its {@link Checksums} is made again.
 */
final class MapCache {
    /** Changes with GraphHopper's storage format, and with the profiles. */
    private static final String VERSION = "11a";

    /** No import is quicker. */
    private static final double BYTES_PER_SECOND = 5e6;

    private static final int PROGRESS_SECONDS = 5;

    /** A lock on a file is the whole process's, so its threads take turns. */
    private static final Object TURN = new Object();

    private final Path map;
    private final TravelMode mode;
    private final Consumer<String> progress;
    private final Path root = CacheFolder.find();
    private @Nullable GraphHopper opened;

    MapCache(Path map, TravelMode mode, Consumer<String> progress) {
        this.map = map;
        this.mode = mode;
        this.progress = progress;
    }

    /** Refuses to begin an import that cannot end within these seconds. */
    synchronized GraphHopper open(double seconds) {
        if (opened == null) {
            opened = loadOrImport(seconds);
        }
        return opened;
    }

    private GraphHopper loadOrImport(double seconds) {
        String key = hash() + "-" + mode + "-" + VERSION;
        Path folder = root.resolve(key);
        try {
            GraphHopper known = load(folder);
            if (known != null) {
                return known;
            }
            if ((double) Files.size(map) / BYTES_PER_SECOND > seconds) {
                throw new InputException(map + ": " + Roads.TOO_SLOW);
            }
            Files.createDirectories(root);
            synchronized (TURN) {
                try (FileChannel lock = FileChannel.open(
                        root.resolve(key + ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                    if (lock.tryLock() == null) {
                        progress.accept("Another run is importing " + map + "; waiting for it.");
                        lock.lock();
                    }
                    known = load(folder);
                    return known != null ? known : importInto(folder, root.resolve(key + ".draft"));
                }
            }
        } catch (IOException e) {
            throw new InputException(root + ": the map cannot be kept here (" + e
                    + "). Set HYBRID_CACHE to a folder that can be written.");
        }
    }

    private String hash() {
        try (InputStream in = Files.newInputStream(map)) {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            byte[] buffer = new byte[1 << 16];
            int read = in.readNBytes(buffer, 0, buffer.length);
            if (!new String(buffer, 0, Math.min(read, 32), StandardCharsets.ISO_8859_1).contains("OSMHeader")) {
                throw new InputException(
                        map + ": this is not an OpenStreetMap extract in the PBF format. Give a .osm.pbf file.");
            }
            for (; read > 0; read = in.read(buffer)) {
                digest.update(buffer, 0, read);
            }
            return HexFormat.of().formatHex(digest.digest(), 0, 16);
        } catch (NoSuchFileException e) {
            throw new InputException(map + ": there is no such file. Check the path.");
        } catch (IOException | NoSuchAlgorithmException e) {
            throw new InputException(map + ": it cannot be read (" + e.getMessage() + "). Name a .osm.pbf file.");
        }
    }

    /** Null if it is not there, or damaged. */
    private @Nullable GraphHopper load(Path folder) {
        if (!Checksums.hold(folder)) {
            return null;
        }
        try {
            GraphHopper hopper = configured(folder, "MMAP_RO").setAllowWrites(false);
            return hopper.load() ? hopper : null;
        } catch (RuntimeException e) {
            return null;
        }
    }

    private GraphHopper importInto(Path folder, Path draft) throws IOException {
        if (Files.exists(folder)) {
            progress.accept("The import in " + folder + " does not pass its check, so it is made again.");
        }
        delete(draft);
        delete(folder);
        progress.accept(
                "Importing " + map + " for travel by " + mode + ". This is done once, and kept in " + root + ".");
        // The map reader's generated code is older than the protobuf that the solvers bring, which would warn of it.
        System.setProperty("com.google.protobuf.use_unsafe_pre22_gencode", "true");
        long began = System.nanoTime();
        Timer timer = new Timer("hybrid-import", true);
        timer.scheduleAtFixedRate(
                new TimerTask() {
                    @Override
                    public void run() {
                        progress.accept("Still importing, after "
                                + Math.round((double) (System.nanoTime() - began) / 1e9) + " s.");
                    }
                },
                1000L * PROGRESS_SECONDS,
                1000L * PROGRESS_SECONDS);
        try {
            configured(draft, "RAM_STORE").importAndClose();
        } catch (RuntimeException e) {
            delete(draft);
            throw new InputException(
                    map + ": it cannot be imported (" + cause(e) + "). Check that it is whole and has roads.");
        } finally {
            timer.cancel();
        }
        Checksums.record(draft);
        Files.move(draft, folder, StandardCopyOption.ATOMIC_MOVE);
        GraphHopper imported = load(folder);
        if (imported == null) {
            throw new IOException("the import cannot be read back");
        }
        return imported;
    }

    private static String cause(Throwable error) {
        return error.getCause() == null
                ? Objects.toString(error.getMessage(), "it ends too soon")
                : cause(error.getCause());
    }

    private GraphHopper configured(Path folder, String storage) {
        String values = switch (mode) {
            case CAR -> "car_access, car_average_speed, road_access";
            case BIKE ->
                "bike_priority, bike_access, roundabout, bike_average_speed, bike_road_access, foot_road_access,"
                        + " mtb_rating, hike_rating, country, road_class";
            case FOOT ->
                "foot_access, foot_priority, foot_average_speed, foot_road_access, hike_rating, mtb_rating,"
                        + " country, road_class";
        };
        GraphHopperConfig config = new GraphHopperConfig()
                .putObject("datareader.file", map.toString())
                .putObject("datareader.instructions", false)
                .putObject("graph.location", folder.toString())
                .putObject("graph.dataaccess.default_type", storage)
                .putObject("graph.encoded_values", values)
                .putObject("index.max_region_search", 10)
                .putObject(
                        "import.osm.ignored_highways",
                        mode == TravelMode.CAR ? "footway,cycleway,path,pedestrian,steps" : "")
                .setProfiles(List.of(
                        new Profile(mode.toString()).setCustomModel(GHUtility.loadCustomModelFromJar(mode + ".json"))))
                .setCHProfiles(List.of(new CHProfile(mode.toString())));
        return new GraphHopper().init(config);
    }

    private static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }
}
