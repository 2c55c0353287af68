package dev.hybrid.result;

import dev.hybrid.problem.Internal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a verdict does not cover, in words: the parts of the input that were not used, and the warnings. */
@Internal
public final class Caveats {
    private static final int NAMES_SHOWN = 40;

    private Caveats() {}

    /** Each is a single line, whatever the input's names hold. */
    public static List<String> lines(List<String> ignored, List<String> warnings) {
        String more = ignored.size() > NAMES_SHOWN ? " and " + (ignored.size() - NAMES_SHOWN) + " more." : ".";
        String unused = ignored.stream().limit(NAMES_SHOWN).collect(Collectors.joining(", ", "Not used: ", more));
        return Stream.concat(
                        ignored.isEmpty() ? Stream.empty() : Stream.of(unused),
                        warnings.stream().map(warning -> "Warning: " + warning))
                .map(line -> line.replaceAll("\\R", " "))
                .toList();
    }
}
