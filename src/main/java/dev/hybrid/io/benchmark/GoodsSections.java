package dev.hybrid.io.benchmark;

import dev.hybrid.io.text.TextFile;
import dev.hybrid.io.text.Tokens;
import dev.hybrid.problem.Load;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Stop;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the sections of LKH and VRPLIB that say what is collected. */
final class GoodsSections {
    private final Tokens tokens;
    private final NodeTable nodes;
    private final ProblemBuilder builder;
    private final ShipmentRows shipments;

    GoodsSections(TextFile file, Tokens tokens, NodeTable nodes, ProblemBuilder builder) {
        this.tokens = tokens;
        this.nodes = nodes;
        this.builder = builder;
        shipments = new ShipmentRows(file, tokens);
    }

    /**
     * A row has a demand, a window, a service time, a pickup and a delivery. The TYPE says whether the last two are
     * amounts or the numbers of partners.
     */
    void readPickupsAndDeliveries(@Nullable TsplibType type, int dimension) {
        if (type == null || !(type.hasShipments() || type.hasReturns())) {
            throw tokens.error("the meaning of PICKUP_AND_DELIVERY_SECTION depends on the TYPE. Put \"TYPE : PDPTW\""
                    + " above it if its rows end with partners, or \"TYPE : VRPSPD\" if they end with amounts.");
        }
        boolean paired = type.hasShipments();
        List<String> demanding = new ArrayList<>();
        nodes.read(Keyword.PICKUP_AND_DELIVERY_SECTION.name(), dimension, 6, "a value", (node, row) -> {
            // LKH's files without windows have 0 for both ends.
            Stop stop = (row[1] == 0 && row[2] == 0 && !type.hasWindows() ? node : node.window(row[1], row[2]))
                    .service(row[3]);
            if (paired) {
                shipments.add(node.id(), row[0], row[4], row[5]);
                return stop;
            }
            if (row[0] != 0) {
                demanding.add(node.id());
            }
            return stop.pickup(Load.of(row[4])).demand(row[5]);
        });
        shipments.addTo(builder);
        if (!demanding.isEmpty()) {
            builder.warn("The demands in PICKUP_AND_DELIVERY_SECTION, as at node " + demanding.get(0)
                    + ", were ignored. Under TYPE " + type + " the last two numbers of a row are its loads.");
        }
    }

    /** VRPLIB gives each node an amount to pick up. LKH lists nodes, which count only under a TYPE that is refused. */
    void readBackhauls(int dimension, @Nullable TsplibType type) {
        List<Double> entries = new ArrayList<>();
        while (tokens.hasNext() && !tokens.atWord()) {
            entries.add(tokens.number("a backhaul"));
        }
        if (entries.size() >= 2L * dimension) {
            boolean collects = false;
            for (int at = 0; at + 1 < entries.size(); at += 2) {
                Load amount = Load.of(entries.get(at + 1));
                if (entries.get(at + 1) != 0) {
                    collects = true;
                    nodes.change(entries.get(at).longValue(), dimension, stop -> stop.pickup(amount));
                }
            }
            if (collects && type != TsplibType.VRPSPD) {
                builder.warn("BACKHAUL_SECTION was read as what each stop sends back, in any order with the"
                        + " deliveries. Backhauls that must follow all deliveries are not modelled.");
            }
        } else if (entries.stream().anyMatch(entry -> entry > 0)) {
            builder.warn("BACKHAUL_SECTION was ignored, since the TYPE is not VRPB: every stop is a delivery."
                    + " To have loads collected, give a line with its number and amount for each node.");
        }
    }
}
