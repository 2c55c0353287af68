package dev.hybrid.roads;

import com.google.protobuf.ByteString;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.openstreetmap.osmosis.osmbinary.Fileformat;
import org.openstreetmap.osmosis.osmbinary.Osmformat;

/** A generated town: a grid of streets, of which those from west to east are one-way, and a lane that is cut off. */
public final class TinyMap {
    static final int SIZE = 12;
    static final double STEP = 0.003;

    private static final List<String> WORDS = List.of(
            "", "highway", "residential", "oneway", "yes", "primary", "tunnel", "bridge", "route", "ferry", "motorcar");

    private TinyMap() {}

    public static Path write(Path file) throws IOException {
        return write(file, List.of());
    }

    /**
     * With tags (keys and values in turn), one more way leaves the south-west corner, passes over the town to the
     * north-east with no junction, and goes on for 6 km.
     */
    static Path write(Path file, List<String> tags) throws IOException {
        System.setProperty("com.google.protobuf.use_unsafe_pre22_gencode", "true");
        Osmformat.PrimitiveGroup.Builder nodes = Osmformat.PrimitiveGroup.newBuilder();
        Osmformat.PrimitiveGroup.Builder ways = Osmformat.PrimitiveGroup.newBuilder();
        Random random = new Random(1);
        for (int node = 0; node < SIZE * SIZE; node++) {
            add(
                    nodes,
                    45 + STEP * (node / SIZE) + random.nextDouble() / 2e3,
                    4 + STEP * (node % SIZE) + random.nextDouble() / 2e3);
        }
        add(nodes, 44.995, 4.01);
        add(nodes, 44.995, 4.012);
        for (int line = 0; line < SIZE; line++) {
            int row = line;
            way(
                    ways,
                    IntStream.range(0, SIZE).map(at -> row * SIZE + (row % 2 == 0 ? at : SIZE - 1 - at)),
                    true,
                    row % 5 == 0);
            // Without every third cross street, roads also have bends between their junctions.
            if (line % 3 != 1) {
                way(ways, IntStream.range(0, SIZE).map(at -> at * SIZE + row), false, false);
            }
        }
        way(ways, IntStream.of(SIZE * SIZE, SIZE * SIZE + 1), false, false);
        if (!tags.isEmpty()) {
            add(nodes, 45.08, 4.08);
            crossing(ways, tags, nodes.getNodesCount());
        }
        Osmformat.StringTable.Builder words = Osmformat.StringTable.newBuilder();
        WORDS.forEach(word -> words.addS(ByteString.copyFromUtf8(word)));
        try (DataOutputStream out = new DataOutputStream(Files.newOutputStream(file))) {
            block(
                    out,
                    "OSMHeader",
                    Osmformat.HeaderBlock.newBuilder()
                            .addRequiredFeatures("OsmSchema-V0.6")
                            .build()
                            .toByteString());
            block(
                    out,
                    "OSMData",
                    Osmformat.PrimitiveBlock.newBuilder()
                            .setStringtable(words)
                            .addPrimitivegroup(nodes)
                            .addPrimitivegroup(ways)
                            .build()
                            .toByteString());
        }
        return file;
    }

    private static void add(Osmformat.PrimitiveGroup.Builder nodes, double latitude, double longitude) {
        nodes.addNodes(Osmformat.Node.newBuilder()
                .setId(nodes.getNodesCount() + 1)
                .setLat(Math.round(latitude * 1e7))
                .setLon(Math.round(longitude * 1e7)));
    }

    private static void way(Osmformat.PrimitiveGroup.Builder ways, IntStream nodes, boolean oneWay, boolean fast) {
        Osmformat.Way.Builder way = Osmformat.Way.newBuilder()
                .setId(ways.getWaysCount() + 1)
                .addKeys(1)
                .addVals(fast ? 5 : 2);
        int last = -1;
        for (int node : nodes.toArray()) {
            way.addRefs(node - last);
            last = node;
        }
        ways.addWays(oneWay ? way.addKeys(3).addVals(4) : way);
    }

    private static void crossing(Osmformat.PrimitiveGroup.Builder ways, List<String> tags, int end) {
        Osmformat.Way.Builder way = Osmformat.Way.newBuilder()
                .setId(ways.getWaysCount() + 1)
                .addRefs(1)
                .addRefs(end - 1);
        for (int at = 0; at < tags.size(); at += 2) {
            way.addKeys(WORDS.indexOf(tags.get(at))).addVals(WORDS.indexOf(tags.get(at + 1)));
        }
        ways.addWays(way);
    }

    private static void block(DataOutputStream out, String type, ByteString data) throws IOException {
        byte[] blob = Fileformat.Blob.newBuilder().setRaw(data).build().toByteArray();
        byte[] header = Fileformat.BlobHeader.newBuilder()
                .setType(type)
                .setDatasize(blob.length)
                .build()
                .toByteArray();
        out.writeInt(header.length);
        out.write(header);
        out.write(blob);
    }
}
