package dev.hybrid.cache;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;

class CacheFolderTest {
    private final Properties properties = new Properties();
    private final Map<String, String> environment =
            new HashMap<>(Map.of("HOME", "", "XDG_CACHE_HOME", "", "HYBRID_CACHE", ""));

    private void assertFolder(String path) {
        assertThat(CacheFolder.find(properties, environment))
                .isEqualTo(Path.of(path).toAbsolutePath());
    }

    @Test
    void theMostSpecificSettingThatIsNotEmptyDecides() {
        properties.setProperty("user.home", "account");
        assertFolder("account/.cache/hybrid");
        environment.put("HOME", "home");
        assertFolder("home/.cache/hybrid");
        environment.put("XDG_CACHE_HOME", "shared");
        assertFolder("shared/hybrid");
        environment.put("HYBRID_CACHE", "own");
        assertFolder("own");
        properties.setProperty("hybrid.cache", "named");
        assertFolder("named");
    }
}
