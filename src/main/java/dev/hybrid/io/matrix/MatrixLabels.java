package dev.hybrid.io.matrix;

import dev.hybrid.io.text.CsvWriter;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds stops among the labels of a matrix. */
final class MatrixLabels {
    private final Map<String, Integer> exact = new HashMap<>();
    private final Map<String, Integer> folded = new HashMap<>();

    MatrixLabels(List<String> labels) {
        for (int at = 0; at < labels.size(); at++) {
            exact.putIfAbsent(Normalizer.normalize(labels.get(at), Normalizer.Form.NFC), at);
            folded.merge(fold(labels.get(at)), at, (one, other) -> -1);
        }
    }

    /** The place of the label that is this id, or else of the only one that differs in case and spaces alone; or -1. */
    int find(String id) {
        Integer place = exact.get(Normalizer.normalize(id, Normalizer.Form.NFC));
        return place != null ? place : folded.getOrDefault(fold(id), -1);
    }

    /** The places of all these stops, or null if one is missing. */
    int @Nullable [] findAll(List<String> ids) {
        int[] places = ids.stream().mapToInt(this::find).toArray();
        return Arrays.stream(places).allMatch(place -> place >= 0) ? places : null;
    }

    private static String fold(String label) {
        return Normalizer.normalize(CsvWriter.original(label), Normalizer.Form.NFKC)
                .replaceAll("\\s+", " ")
                .strip()
                .toLowerCase(Locale.ROOT);
    }
}
