package dev.hybrid.fuzz;

import dev.hybrid.Fixtures;
import dev.hybrid.generate.FleetGenerator;
import dev.hybrid.generate.InstanceGenerator;
import dev.hybrid.io.plan.ResultFormat;
import dev.hybrid.result.Result;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Valid inputs in every format, from which the fuzzer starts. */
final class Seeds {
    private static final String SOLOMON =
            "CUST NO. XCOORD. YCOORD. DEMAND READY DUE SERVICE\n1 5 5 0 0 90 0\n2 9 7 1 3 40 2\n3 1 7 1 3 60 2\n";

    private Seeds() {}

    static List<String> of(Target target) throws IOException {
        return switch (target) {
            case PROBLEM -> problems();
            case MATRIX ->
                List.of(
                        ",a,b,c\na,0,1,2\nb,3,0,4\nc,5,6,0\n",
                        "0;1,5;2\n3;0;4\n5;6;0\n",
                        "0 1 2\n3 0 4\n5 6 0\n",
                        "from,to,time\na,b,1\nb,a,2\na,c,3\nc,a,4\nb,c,5\nc,b,6\n",
                        "{\"sources_to_targets\":{\"durations\":[[0,1,2],[3,0,null],[5,6,0]]}}",
                        IntStream.range(0, 9)
                                .mapToObj(at -> "{\"originIndex\":%d,\"destinationIndex\":%d,\"duration\":\"9s\"}"
                                        .formatted(at / 3, at % 3))
                                .toList()
                                .toString(),
                        "{\"durations\":[[0,1,2],[3,0,null],[5,6,0]]}");
            case PLAN -> plans();
            case CERTIFICATE -> Certificates.seeds();
        };
    }

    private static List<String> problems() throws IOException {
        return List.of(
                Files.readString(Path.of("instances/deliveries.csv")),
                Files.readString(Path.of("instances/robot.json")),
                Files.readString(Path.of("instances/repairs.csv")),
                "name,wkt,open,close,dwell\nd,POINT (4 45),2026-03-02T22:00Z,2026-03-03T07:00Z,1h30\n",
                "<gpx><wpt lat=\"45\" lon=\"4\"><name>d</name></wpt></gpx>",
                "{\"features\":[{\"geometry\":{\"type\":\"Point\",\"coordinates\":[4,45]},\"properties\":{\"id\":1}}]}",
                "{\"stops\":[{\"id\":0,\"x\":0,\"y\":0},{\"id\":1,\"x\":3,\"y\":4}],"
                        + "\"fleet\":[{\"capacity\":2,\"break\":{\"open\":1,\"close\":2,\"length\":3}}]}",
                new InstanceGenerator(InstanceGenerator.Layout.UNIFORM, 3, 1, 3, 20, new FleetGenerator(2, 4, 5, 3))
                        .text()
                        .text(),
                new InstanceGenerator(InstanceGenerator.Layout.ASYMMETRIC, 3, 1, 1, 0)
                        .text()
                        .text(),
                "3\n0 1 2\n1 0 3\n2 3 0\n0 50\n1 20\n2 30\n",
                SOLOMON + "999 0 0 0 0 0 0\n",
                "VEHICLE\nNUMBER CAPACITY\n2 9\n" + SOLOMON,
                "4 1 2 1\n0 200\n0 5 5 0 0 0 0 0 90\n1 9 7 2 10 1 1 1 3 40\n2 1 7 2 20 1 1 1 3 60\n");
    }

    private static List<String> plans() throws IOException {
        Result result = Fixtures.solver()
                .threads(1)
                .iterations(100)
                .solve(Target.deliveries().build());
        List<String> plans = new ArrayList<>(List.of("a b\nc\n", "[[\"a\",2],[]]"));
        // A fresh result has times in it, which differ from run to run.
        plans.add(Files.readString(Path.of("src/test/resources/released/deliveries.csv@exhaustive-1.json")));
        for (ResultFormat format : ResultFormat.values()) {
            if (format != ResultFormat.JSON && format != ResultFormat.XLSX) {
                ByteArrayOutputStream text = new ByteArrayOutputStream();
                format.write(result, text);
                plans.add(text.toString(StandardCharsets.UTF_8));
            }
        }
        return plans;
    }
}
