package dev.hybrid.exact.solver;

import com.google.ortools.Loader;
import com.google.ortools.init.OrToolsVersion;
import com.sun.jna.Platform;
import dev.hybrid.cache.CacheFolder;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/** Loads OR-Tools from a copy that is unpacked once, which saves most of a second on every later solve. */
final class NativeLibraries {
    /** Must change with the version in pom.xml; a test holds the two together. */
    static final String VERSION = "9.15.6755";

    private static final String ENTRY_LIBRARY = System.mapLibraryName("jniortools");
    private static final long ABANDONED_MILLIS = 60_000;

    /** Found once, since a process must not load two copies. */
    private static final Path FOLDER =
            CacheFolder.find().resolve("ortools-" + VERSION + "-" + System.getProperty("os.arch"));

    private NativeLibraries() {}

    /** The folder of the unpacked copy. */
    static Path cache() {
        return FOLDER;
    }

    /**
     * Loads the libraries from the {@link #cache} or, where that fails, by way of the temporary folder.
     *
     * @throws LinkageError if they do not work here
     */
    static synchronized void load() {
        try {
            if (!Files.exists(cache().resolve(ENTRY_LIBRARY))) {
                unpack(cache());
            }
            for (String name : loadOrder(Platform.isWindows())) {
                System.load(cache().resolve(System.mapLibraryName(name)).toString());
            }
        } catch (IOException | UnsatisfiedLinkError noCache) {
            try {
                Loader.loadNativeLibraries();
            } catch (RuntimeException e) {
                throw new LinkageError(e.getMessage(), e);
            }
        }
        // The loader swallows link errors, so only a native call shows that it worked.
        OrToolsVersion.getVersionString();
    }

    /** Windows does not look beside a library for those that it needs, so each is loaded after its own. */
    static List<String> loadOrder(boolean windows) {
        return windows
                ? List.of(
                        "zlib1",
                        "bz2",
                        "abseil_dll",
                        "re2",
                        "libutf8_validity",
                        "libprotobuf",
                        "highs",
                        "libscip",
                        "ortools",
                        "jniortools")
                : List.of("jniortools");
    }

    /** Each file appears whole or not at all, and the entry library last, so a killed process leaves nothing broken. */
    private static void unpack(Path folder) throws IOException {
        String prefix = "ortools-" + Platform.RESOURCE_PREFIX + "/";
        URL entry = NativeLibraries.class.getClassLoader().getResource(prefix + ENTRY_LIBRARY);
        if (entry == null || !(entry.openConnection() instanceof JarURLConnection connection)) {
            throw new IOException("no jar has the libraries for " + Platform.RESOURCE_PREFIX);
        }
        Files.createDirectories(folder);
        try (DirectoryStream<Path> parts = Files.newDirectoryStream(folder, "*.part")) {
            for (Path part : parts) {
                if (part.toFile().lastModified() < System.currentTimeMillis() - ABANDONED_MILLIS) {
                    Files.deleteIfExists(part);
                }
            }
        }
        JarFile jar = connection.getJarFile();
        for (JarEntry file : Collections.list(jar.entries())) {
            if (file.getName().startsWith(prefix)
                    && !file.isDirectory()
                    && !file.getName().endsWith(ENTRY_LIBRARY)) {
                copy(jar, file, folder);
            }
        }
        copy(jar, connection.getJarEntry(), folder);
    }

    private static void copy(JarFile jar, JarEntry file, Path folder) throws IOException {
        Path target = folder.resolve(Path.of(file.getName()).getFileName());
        if (!Files.exists(target)) {
            Path part = folder.resolve(ProcessHandle.current().pid() + ".part");
            try (InputStream in = jar.getInputStream(file)) {
                Files.copy(in, part, StandardCopyOption.REPLACE_EXISTING);
            }
            Files.move(part, target, StandardCopyOption.ATOMIC_MOVE);
        }
    }
}
