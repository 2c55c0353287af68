package dev.hybrid.io.json;

import dev.hybrid.io.text.Json;
import dev.hybrid.result.Certificate;
import java.util.List;

/** Reads the {@code cuts} certificate of stored results. */
final class CutsJson {
    private CutsJson() {}

    static Certificate.Cuts read(Json json) {
        return new Certificate.Cuts(
                json.get("scale").whole(),
                json.get("tree").list().stream()
                        .map(node -> new Certificate.Branch(
                                node.get("steps").list().stream()
                                        .map(CutsJson::step)
                                        .toList(),
                                CertificateJson.numbers(node.get("stops")),
                                node.get("most").small()))
                        .toList());
    }

    private static Certificate.Step step(Json step) {
        Json labels = step.get("labels");
        return new Certificate.Step(
                step.get("use").label(Certificate.Use.class),
                new Certificate.Prices(
                        wholes(step.get("multipliers")),
                        wholes(step.get("decisions")),
                        cuts(step.get("capacityCuts")),
                        cuts(step.get("subsetRows"))),
                labels.isNull()
                        ? null
                        : new Certificate.Labels(
                                labels.get("least").whole(),
                                labels.get("grain").whole(),
                                labels.get("loads").flag(),
                                labels.get("middle").whole(),
                                labels.get("ngSets").list().stream()
                                        .map(CertificateJson::numbers)
                                        .toArray(int[][]::new)));
    }

    private static List<Certificate.Cut> cuts(Json cuts) {
        return cuts.list().stream()
                .map(cut -> new Certificate.Cut(
                        CertificateJson.numbers(cut.get("stops")),
                        CertificateJson.numbers(cut.get("memory")),
                        cut.get("price").whole()))
                .toList();
    }

    private static long[] wholes(Json list) {
        return list.list().stream().mapToLong(Json::whole).toArray();
    }
}
