package dev.hybrid.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Swaps whole values for extreme ones. That keeps the syntax, so it gets deeper than a short run of Jazzer. */
class MutationTest {
    private static final int TRIALS_PER_SEED = 250;
    private static final Pattern VALUE = Pattern.compile("-?\\d+(\\.\\d+)?|true|false|null|\\[[^\\[\\]]*]|\"[^\"]*\"");
    private static final List<String> EXTREMES = List.of(("|\n|,|;|\"|x|0|1|2|-1|0.5|21|64|99999|2147483647|-2147483648"
                    + "|4611686018427387904|9223372036854775807|-9223372036854775808|99999999999999999999|1e18|1e308"
                    + "|1e999999999|1e-999999999|NaN|24:61|null|true|false|[]|[0]|[1,1]|{}|\"\"")
            .split("\\|"));

    @ParameterizedTest
    @EnumSource
    void anyValueGivesAResultOrAClearRefusal(Target target) throws IOException {
        Random random = new Random(1);
        int refused = 0;
        List<String> seeds = Seeds.of(target);
        for (String seed : seeds) {
            for (int trial = 0; trial < TRIALS_PER_SEED; trial++) {
                String damaged = damage(seed, random);
                try {
                    refused += target.accepts(damaged.getBytes(UTF_8)) ? 0 : 1;
                } catch (RuntimeException | AssertionError e) {
                    throw new AssertionError(damaged, e);
                }
            }
        }
        assertThat(refused).isStrictlyBetween(0, seeds.size() * TRIALS_PER_SEED);
    }

    private static String damage(String seed, Random random) {
        StringBuilder text = new StringBuilder(seed);
        do {
            int at = random.nextInt(text.length() + 1);
            String extreme = EXTREMES.get(random.nextInt(EXTREMES.size()));
            Matcher value = VALUE.matcher(text);
            if (random.nextInt(4) > 0 && value.find(at)) {
                text.replace(value.start(), value.end(), extreme);
            } else {
                text.replace(at, at + (random.nextInt(10) == 0 ? text.length() : random.nextInt(4)), extreme);
            }
        } while (random.nextInt(3) == 0);
        return text.toString();
    }
}
