package dev.hybrid.server;

import dev.hybrid.io.text.Tokens;
import dev.hybrid.request.FlagTypes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** Turns a request's keys into the command's flags. A flag that is not listed here cannot be reached. */
final class QueryFlags {
    static final List<String> COMMON = List.of(
            "budget",
            "objective",
            "vehicles",
            "capacity",
            "max-length",
            "max-duration",
            "max-stops",
            "max-distance",
            "fixed-cost",
            "travel-cost",
            "distance-cost",
            "duration-cost",
            "late-price",
            "penalty",
            "serve",
            "count-return",
            "open",
            "end",
            "depot",
            "ignore",
            "rounding",
            "delay-budget",
            "delay-factor",
            "sheet",
            "column",
            "fleet-column",
            "pin",
            "matrix-unit",
            "profile",
            "speed",
            "threads",
            "seed");

    static final List<String> SOLVE =
            with("heuristic", "param", "exact", "model", "no-certify", "iterations", "target", "gap", "now", "without");
    static final List<String> VERIFY = with("optimal", "claim");

    /** Every answer is so already. */
    private static final List<String> IMPLIED = List.of("json", "quiet");

    private QueryFlags() {}

    private static List<String> with(String... more) {
        return Stream.concat(COMMON.stream(), Stream.of(more)).toList();
    }

    static <T> T parse(T options, List<String> allowed, List<Map.Entry<String, String>> flags) {
        CommandLine line = new CommandLine(options).setExpandAtFiles(false).setInterpolateVariables(false);
        FlagTypes.register(line);
        List<String> words = new ArrayList<>();
        for (Map.Entry<String, String> flag : flags) {
            String key = flag.getKey();
            if (IMPLIED.contains(key)) {
                continue;
            }
            if (!allowed.contains(key)) {
                throw new Refusal(
                        Refusal.BAD_INPUT,
                        "The key " + Tokens.quote(key)
                                + " is not allowed. Send files as parts of a form, and use these keys: "
                                + String.join(", ", allowed) + ".");
            }
            if (line.getCommandSpec().findOption("--" + key).arity().max() > 0) {
                words.add("--" + key + "=" + flag.getValue());
            } else if (isSet(key, flag.getValue())) {
                words.add("--" + key);
            }
        }
        try {
            line.parseArgs(words.toArray(String[]::new));
        } catch (ParameterException e) {
            throw Refusal.of(
                    e.getArgSpec() instanceof OptionSpec option
                            ? option.longestName().substring(2)
                            : "",
                    String.valueOf(e.getMessage()));
        }
        return options;
    }

    private static boolean isSet(String key, String value) {
        if (!value.matches("(?i)|1|true|yes|on|0|false|no|off")) {
            throw Refusal.of(key, key + " is " + Tokens.quote(value) + ". Give true or false.");
        }
        return value.matches("(?i)|1|true|yes|on");
    }
}
