package dev.hybrid.server;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.hybrid.io.Problems;
import dev.hybrid.io.geo.XmlElement;
import dev.hybrid.io.sheet.CsvReader;
import dev.hybrid.io.sheet.SheetPreview;
import dev.hybrid.io.text.Json;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.portfolio.RunningResult;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Problem;
import dev.hybrid.report.PlanPage;
import dev.hybrid.request.Budget;
import dev.hybrid.request.RoutingTask;
import dev.hybrid.request.SolveOptions;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Says how a request's input is understood, without solving it. Bad input is a part of that answer. */
record Inspection(SolveQueue queue, ServerLimits limits) {
    Reply answer(Exchange exchange) throws InterruptedException {
        try (SolveQueue.Ticket ticket = queue.admit()) {
            Form form = exchange.form(SolveRequest.PARTS);
            SolveOptions options = SolveRequest.options(form, limits);
            // The user is still choosing the budget, so this has the usual one.
            return SolveRequest.within(
                    new Budget(exchange.age(), Math.min(limits.budgetSeconds(), SolveOptions.DEFAULT_SECONDS)),
                    options.problem().input(),
                    ticket,
                    () -> Reply.object(Reply.OK, json -> write(form, options, json)));
        }
    }

    private static void write(Form form, SolveOptions options, JsonGenerator json) throws IOException {
        TextFile stops = form.stops();
        String complaint = "";
        boolean table = !Json.startsIn(stops) && !XmlElement.startsIn(stops);
        List<Map.Entry<String, SheetPreview>> fleet = new ArrayList<>();
        options.problem().fleet().showTo((sheet, preview) -> fleet.add(Map.entry(sheet.title(), preview)));
        try {
            RoutingTask task = options.read(stops, form.file("start", null), options.solver());
            table &= task.remarks().stream().anyMatch(remark -> remark.startsWith(CsvReader.COLUMNS_USED));
            writeProblem(task, json);
        } catch (InputException e) {
            complaint = String.valueOf(e.getMessage());
            Refusal.of(e, form.field(complaint)).write(json);
        }
        Reply.writeTexts("sheets", stops.sheets().stream().map(TextFile::title).toList(), json);
        if (!fleet.isEmpty()) {
            json.writeObjectFieldStart("fleet");
            write(fleet.get(0).getKey(), fleet.get(0).getValue(), json);
            json.writeEndObject();
        }
        if (table) {
            writeColumns(stops, options.problem().input().reading(), complaint, json);
        }
    }

    private static void writeProblem(RoutingTask task, JsonGenerator json) throws IOException {
        Problem problem = task.problem();
        json.writeStringField("objective", problem.objective().toString());
        json.writeNumberField("vehicles", problem.vehicles());
        json.writeNumberField("speed", problem.rules().speed());
        Reply.writeTexts("remarks", task.remarks(), json);
        Reply.writeTexts("warnings", task.warnings(), json);
        json.writeStringField(
                "view",
                Reply.text(
                                Reply.HTML,
                                out -> new PlanPage(new RunningResult(problem).result(0, 0)).writeParts(true, out))
                        .asText());
    }

    private static void writeColumns(TextFile stops, Problems.Reading reading, String complaint, JsonGenerator json)
            throws IOException {
        TextFile sheet;
        SheetPreview preview;
        try {
            sheet = Problems.sheet(stops, reading);
            preview = CsvReader.preview(sheet, reading.columns(), complaint);
        } catch (InputException told) {
            return;
        }
        if (preview != null) {
            write(sheet.title(), preview, json);
        }
    }

    private static void write(String title, SheetPreview preview, JsonGenerator json) throws IOException {
        json.writeStringField("sheet", title);
        Reply.writeTexts("headings", preview.headings(), json);
        Reply.writeTexts("names", preview.names(), json);
        Reply.writeTexts("fields", preview.fields(), json);
        Reply.writeRows("rows", preview.rows(), json);
        Reply.writeTexts("faulty", preview.faulty(), json);
    }
}
