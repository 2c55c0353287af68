package dev.hybrid.exact.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.JarURLConnection;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;

class NativeLibrariesTest {
    /** A library's file holds the names of those that it imports. */
    @Test
    void onWindowsEveryLibraryIsLoadedAfterThoseThatItImports() throws IOException {
        String folder = "ortools-win32-x86-64/";
        JarFile jar = ((JarURLConnection)
                        ClassLoader.getSystemResource(folder + "jniortools.dll").openConnection())
                .getJarFile();
        List<String> order = NativeLibraries.loadOrder(true).stream()
                .map(name -> name + ".dll")
                .toList();
        assertThat(jar.stream().map(JarEntry::getName).filter(name -> name.endsWith(".dll")))
                .containsExactlyInAnyOrderElementsOf(
                        order.stream().map(name -> folder + name).toList());
        for (int at = 0; at < order.size(); at++) {
            String bytes = new String(
                    jar.getInputStream(jar.getEntry(folder + order.get(at))).readAllBytes(),
                    StandardCharsets.ISO_8859_1);
            assertThat(order.subList(at + 1, order.size())).noneMatch(later -> bytes.contains(later + "\0"));
        }
    }
}
