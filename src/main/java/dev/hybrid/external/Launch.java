package dev.hybrid.external;

import java.util.List;

/**
 * One start of an outside program.
 *
 * @param command its words with the seed and the budget filled in
 * @param startup the seconds until it first printed a line, on either stream; not a number if it never did
 */
public record Launch(List<String> command, double startup) {
    public static final Launch NONE = new Launch(List.of(), Double.NaN);
}
