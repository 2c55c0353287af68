package dev.hybrid.verify;

import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Changes to the JSON of a {@code pricing} certificate that would raise its bound if a checker believed them. */
final class PricingForgeries {
    static final int KINDS = 8;

    private PricingForgeries() {}

    static void apply(int kind, ObjectNode certificate, Random random) {
        long tick = certificate.get("scale").asLong();
        ArrayNode tree = certificate.withArray("tree");
        switch (kind) {
            case 0 -> each(certificate, "least", graph -> graph.put("least", 0));
            case 1 -> each(certificate, "multipliers", step -> raise(step.withArray("multipliers"), tick, random));
            case 2 -> each(certificate, "multipliers", step -> raise(step.withArray("decisions"), tick, random));
            case 3 ->
                each(
                        certificate,
                        "price",
                        row -> row.put("price", row.get("price").asLong() - tick));
            case 4 -> tree.remove(tree.size() - 1);
            case 5 ->
                each(
                        certificate,
                        "most",
                        split -> split.put("most", split.get("most").asInt() + 1));
            case 6 -> each(certificate, "multipliers", step -> addCutOnAll(step, tick));
            default -> each(certificate, "multipliers", step -> step.put("use", "list"));
        }
    }

    private static void each(ObjectNode certificate, String member, Consumer<ObjectNode> change) {
        List<JsonNode> owners = certificate.findParents(member);
        owners.forEach(owner -> change.accept((ObjectNode) owner));
    }

    private static void raise(ArrayNode prices, long tick, Random random) {
        for (int at = 0; at < prices.size(); at++) {
            prices.set(at, prices.get(at).asLong() + random.nextLong(3 * tick));
        }
    }

    /** Says that the customers need more routes than there are customers. */
    private static void addCutOnAll(ObjectNode step, long tick) {
        int stops = step.get("multipliers").size();
        ObjectNode cut = step.withArray("capacityCuts").addObject();
        cut.put("resource", 0).put("unit", stops).put("limit", stops).put("price", tick);
        for (int customer = 1; customer < stops; customer++) {
            cut.withArray("stops").add(customer);
        }
    }
}
