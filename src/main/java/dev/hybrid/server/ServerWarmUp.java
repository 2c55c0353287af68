package dev.hybrid.server;

import dev.hybrid.Solver;
import dev.hybrid.generate.InstanceGenerator;
import dev.hybrid.io.json.ResultJson;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.portfolio.Deadline;
import dev.hybrid.portfolio.Observer;
import dev.hybrid.request.SolveOptions;
import dev.hybrid.result.Result;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;

/** Small solves of several kinds, so that the first requests find their classes loaded and their loops compiled. */
final class ServerWarmUp {
    private static final int ROUNDS = 3;
    private static final double SECONDS = 0.4;

    private ServerWarmUp() {}

    /** Ends for good once the caller has had enough. */
    static void run(BooleanSupplier busy) {
        AtomicBoolean ended = new AtomicBoolean();
        BooleanSupplier enough = () -> {
            if (busy.getAsBoolean()) {
                ended.set(true);
            }
            return ended.get();
        };
        TextFile day = new TextFile(
                "city.csv",
                PageEndpoints.resource("examples/city.csv")
                        .asText()
                        .lines()
                        .limit(22)
                        .collect(Collectors.joining("\n")));
        for (int round = 0; round < ROUNDS; round++) {
            solve(InstanceGenerator.SAMPLE.text(), Map.of(), enough);
            solve(day, Map.of("ignore", "windows"), enough);
            solve(day, Map.of("ignore", "windows", "objective", "cost"), enough);
            solve(day, Map.of("vehicles", "3", "capacity", "30", "objective", round == 1 ? "latency" : "cost"), enough);
        }
    }

    private static void solve(TextFile stops, Map<String, String> flags, BooleanSupplier enough) {
        if (!enough.getAsBoolean()) {
            SolveOptions options =
                    QueryFlags.parse(new SolveOptions(), QueryFlags.SOLVE, List.copyOf(flags.entrySet()));
            Solver solver = options.solver();
            Result result = options.read(stops, null, solver)
                    .solve(solver, Deadline.begun(0, SECONDS).orWhen(enough), Observer.SILENT);
            Reply.text(Reply.JSON, out -> ResultJson.write(result, out));
        }
    }
}
