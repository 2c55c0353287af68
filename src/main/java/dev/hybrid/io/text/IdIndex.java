package dev.hybrid.io.text;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds an id among those of another file, where it may have been typed another way. */
public final class IdIndex {
    private final Map<String, Integer> exact = new HashMap<>();
    private final Map<String, Integer> folded = new HashMap<>();

    public IdIndex(List<String> labels) {
        for (int at = 0; at < labels.size(); at++) {
            exact.putIfAbsent(Normalizer.normalize(labels.get(at), Normalizer.Form.NFC), at);
            folded.merge(fold(labels.get(at)), at, (one, other) -> -1);
        }
    }

    /** The place of the label that is this id, or else of the only one that differs in its typing alone; or -1. */
    public int find(String id) {
        Integer place = exact.get(Normalizer.normalize(id, Normalizer.Form.NFC));
        return place != null ? place : folded.getOrDefault(fold(id), -1);
    }

    /** The places of all these stops, or null if one is missing. */
    public int @Nullable [] findAll(List<String> ids) {
        int[] places = ids.stream().mapToInt(this::find).toArray();
        return Arrays.stream(places).allMatch(place -> place >= 0) ? places : null;
    }

    /** In small letters, with plain quotes, dashes and spaces, and without invisible characters. */
    public static String fold(String label) {
        return Normalizer.normalize(
                        CsvWriter.original(label).replaceAll("[‘’‚‛′ʼ´`]", "'").replaceAll("[“”„‟″«»]", "\""),
                        Normalizer.Form.NFKC)
                .replaceAll("[\\p{Pd}\\u2212]", "-")
                .replaceAll("\\p{Cf}", "")
                .replaceAll("[\\s\\h]+", " ")
                .strip()
                .toLowerCase(Locale.ROOT);
    }
}
