package dev.hybrid.io.plan;

import dev.hybrid.io.text.CsvWriter;
import dev.hybrid.result.Result;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A plan as a CSV. Stops that are left out come last, with no route. */
final class PlanCsv {
    private PlanCsv() {}

    static void write(Result result, Writer out) throws IOException {
        if (result.problem().stops().stream()
                        .anyMatch(stop -> (stop.id() + stop.notes()).chars().anyMatch(letter -> letter > 0x7f))
                || Stream.concat(result.vehicles().stream(), result.problem().dimensions().stream())
                        .anyMatch(name -> name.chars().anyMatch(letter -> letter > 0x7f))) {
            // Without the mark, Excel takes UTF-8 for a Windows code page.
            out.write('\uFEFF');
        }
        PlanRows table = new PlanRows(result);
        CsvWriter csv = new CsvWriter(out);
        csv.row(table.header);
        for (List<@Nullable Object> row : Stream.concat(
                        table.routes.stream().flatMap(List::stream), table.omitted.stream())
                .toList()) {
            row.replaceAll(cell -> cell instanceof PlanRows.Clock clock
                    ? result.problem().presentation().time(clock.minutes())
                    : cell);
            csv.row(row);
        }
    }
}
