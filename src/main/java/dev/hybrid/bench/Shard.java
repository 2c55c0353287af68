package dev.hybrid.bench;

import dev.hybrid.problem.InputException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One of so many parts of a campaign, counted from 1. */
public record Shard(int index, int count) {
    public static Shard parse(String text) {
        Matcher parts = Pattern.compile("([1-9]\\d{0,5})/([1-9]\\d{0,5})").matcher(text);
        if (!parts.matches() || Integer.parseInt(parts.group(1)) > Integer.parseInt(parts.group(2))) {
            throw new InputException("The shard is \"" + text + "\". Give I/N with I from 1 to N, as in 2/4.");
        }
        return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    }

    boolean has(long round) {
        return round % count == index - 1;
    }

    String fileName() {
        return count == 1 ? "runs.jsonl" : "runs-" + index + "-of-" + count + ".jsonl";
    }
}
