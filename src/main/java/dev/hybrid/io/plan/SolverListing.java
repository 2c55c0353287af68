package dev.hybrid.io.plan;

import dev.hybrid.io.text.Json;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.io.text.Tokens;
import dev.hybrid.result.Status;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a MIP solver's solution file says, in the layouts of CBC, GLPK, SCIP, HiGHS and Gurobi. */
final class SolverListing {
    /** The arcs of the layered model, and those of the flow models. */
    private static final Pattern ARC = Pattern.compile("x(_\\d{1,9}){3}|y(_\\d{1,9}){2}");

    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(\\d{1,30}\\.?\\d{0,40}|\\.\\d{1,40})([eE][-+]?\\d{1,3})?");

    private static final int HEAD = 4096;

    /** How such a file begins. */
    private static final Pattern SIGN = Pattern.compile("\\s*+(?:#.*\\R){0,20}(?:solution status:|objective value:"
            + "|Model status|(?:c )?Problem:.*\\R(?:c )?Rows:|Columns\\R|# Objective value|# Solution for|=obj="
            + "|[A-Z][\\w ()-]{0,80} - objective value|[a-z](?:_\\d++){2,3}\\h++[-+\\d])");

    private static final Pattern OBJECTIVE =
            Pattern.compile("(?i)(?:objective(?: value)?\\h*[:=]?(?:\\h*objective\\h*=)?|=obj=)\\h*(\\S+)");

    private static final Pattern STATUS =
            Pattern.compile("(?:solution status:|Status:|Model status:)(.*)|(.*) - objective value.*");

    /** In the table of HiGHS, the value follows the index and the two limits. */
    private static final int PRIMAL_COLUMN = 3;

    /** Gurobi's codes. */
    private static final int OPTIMAL_CODE = 2;

    private static final int INFEASIBLE_CODE = 3;

    /** A variable's value, and the line that gives it. */
    record Value(double amount, int line) {}

    final Map<String, Value> arcs = new LinkedHashMap<>();

    /** Feasible, unless the solver says that it has a proof. */
    Status status = Status.FEASIBLE;

    @Nullable
    BigDecimal objective;

    private final TextFile file;

    SolverListing(TextFile file, @Nullable Json json) {
        this.file = file;
        if (json == null) {
            readLines(plain(file.text()).lines().map(String::strip).toList());
        } else {
            readJson(json);
        }
    }

    static boolean isIn(TextFile file, @Nullable Json json) {
        return json == null
                ? SIGN.matcher(plain(
                                file.text().substring(0, Math.min(file.text().length(), HEAD))))
                        .lookingAt()
                : json.isObject() && json.keys().contains("SolutionInfo");
    }

    /** Without what a terminal, a mail or a word processor may have done to it. */
    private static String plain(String text) {
        return text.replaceAll("\\e\\[[\\d;]*+m", "").replace('\u00a0', ' ').replaceAll("[\\u2013\\u2014]", "-");
    }

    /** Gurobi has written its numbers as texts, and later as numbers. */
    private void readJson(Json json) {
        Json info = json.get("SolutionInfo");
        int code = info.get("Status").isNull() ? 0 : info.get("Status").small();
        status = code == OPTIMAL_CODE ? Status.OPTIMAL : code == INFEASIBLE_CODE ? Status.INFEASIBLE : status;
        objective = number(info.get("ObjVal").cell());
        for (Json variable : json.get("Vars").list()) {
            put(variable.get("VarName").cell(), variable.get("X").cell(), variable.line());
        }
    }

    private void readLines(List<String> lines) {
        // The table of HiGHS has the name last, and may leave its other columns empty.
        boolean nameLast = false;
        for (int at = 0; at < lines.size(); at++) {
            String line = lines.get(at);
            if (line.startsWith("# Dual solution") || line.startsWith("# Basis")) {
                return;
            }
            nameLast |= line.startsWith("Index") && line.contains("Primal") && line.endsWith("Name");
            String next = at + 1 < lines.size() ? lines.get(at + 1) : "";
            List<String> words = words(line);
            int name = 0;
            while (name < words.size() && !ARC.matcher(words.get(name)).matches()) {
                name++;
            }
            if (name == words.size()) {
                readHeading(line.equals("Model status") ? line + ":" + next : line);
            } else if (nameLast) {
                List<String> numbers =
                        words.stream().filter(word -> number(word) != null).toList();
                put(words.get(name), numbers.size() > PRIMAL_COLUMN ? numbers.get(PRIMAL_COLUMN) : "", at + 1);
            } else {
                // GLPK goes on in the next line after a long name, and puts a mark or a status before the value.
                List<String> rest =
                        name + 1 < words.size() || name == 0 ? words.subList(name + 1, words.size()) : words(next);
                int skipped = !rest.isEmpty() && rest.get(0).matches("\\*|B|N[LUFS]") ? 1 : 0;
                put(words.get(name), rest.size() > skipped ? rest.get(skipped) : "", at + 1);
            }
        }
    }

    private static List<String> words(String line) {
        return List.of(line.split("[\\s\\h]+", -1));
    }

    private void readHeading(String line) {
        Matcher value = OBJECTIVE.matcher(line);
        if (objective == null && value.find()) {
            objective = number(value.group(1));
        }
        Matcher said = STATUS.matcher(line);
        if (said.matches()) {
            String words = (said.group(1) == null ? said.group(2) : said.group(1))
                    .strip()
                    .toLowerCase(Locale.ROOT);
            status = switch (words) {
                case "optimal", "integer optimal", "optimal solution found" -> Status.OPTIMAL;
                case "infeasible", "integer infeasible", "integer empty" -> Status.INFEASIBLE;
                default -> Status.FEASIBLE;
            };
        }
    }

    private void put(String name, String text, int line) {
        if (!ARC.matcher(name).matches()) {
            return;
        }
        BigDecimal amount = number(text);
        if (amount == null) {
            throw file.error(
                    line,
                    name + " has the value " + Tokens.quote(text)
                            + ", which is no number. Check that the file is whole.");
        }
        if (arcs.put(name, new Value(amount.doubleValue(), line)) != null) {
            throw file.error(line, name + " has a second value. Give a file with one solution.");
        }
    }

    private static @Nullable BigDecimal number(String text) {
        return NUMBER.matcher(text).matches() ? new BigDecimal(text) : null;
    }
}
