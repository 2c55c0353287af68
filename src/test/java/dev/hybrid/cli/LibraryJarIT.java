package dev.hybrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jar that Maven installs, which has no {@code lib} folder beside it. */
class LibraryJarIT {
    private static final Path JAR = Path.of("target/library/hybrid.jar");

    @Test
    void aUsersBuildPassesWithEveryLintAsAnError(@TempDir Path folder) throws IOException {
        Path source = Files.writeString(
                folder.resolve("User.java"), "class User { Object solver = dev.hybrid.Hybrid.solver(); }");
        String classPath;
        try (Stream<Path> libraries = Files.list(Path.of("target/lib"))) {
            classPath = Stream.concat(Stream.of(JAR), libraries)
                    .map(Path::toString)
                    .collect(Collectors.joining(File.pathSeparator));
        }
        ByteArrayOutputStream said = new ByteArrayOutputStream();
        int code = ToolProvider.getSystemJavaCompiler()
                .run(null, said, said, "-Xlint:all", "-Werror", "-cp", classPath, source.toString());
        assertThat(code).as(said::toString).isZero();
    }

    @Test
    void bothJarsNameTheirModule() {
        assertThat(ModuleFinder.of(JAR).find("dev.hybrid")).isPresent();
        assertThat(ModuleFinder.of(Path.of("target/hybrid.jar")).find("dev.hybrid"))
                .isPresent();
    }
}
