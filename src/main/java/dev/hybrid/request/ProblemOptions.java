package dev.hybrid.request;

import dev.hybrid.io.Problems;
import dev.hybrid.io.matrix.MatrixFile;
import dev.hybrid.io.plan.PlanFile;
import dev.hybrid.io.sheet.FleetWorkbook;
import dev.hybrid.io.sheet.Places;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.io.vroom.VroomRequest;
import dev.hybrid.model.Feature;
import dev.hybrid.problem.EarlierPlan;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Load;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Part;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Rounding;
import dev.hybrid.problem.Rules;
import dev.hybrid.problem.Serve;
import dev.hybrid.report.RulesText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say which problem a file stands for. Each overrides the file. */
public final class ProblemOptions {
    @Option(names = "--objective", paramLabel = "NAME", description = "One of: ${COMPLETION-CANDIDATES}.")
    private @Nullable Objective objective;

    @Option(names = "--vehicles", paramLabel = "N", description = "The most routes (default: the file's, else 1).")
    private @Nullable Integer vehicles;

    @Option(
            names = "--capacity",
            paramLabel = "Q",
            description = "The most on board, as 900 or kg=900,m3=6 (default: the file's).")
    private @Nullable Load capacity;

    @Option(
            names = "--max-length",
            paramLabel = "T",
            description = "The most travel plus service on a route (default: the file's).")
    private @Nullable Double maxLength;

    @Option(names = "--fleet", paramLabel = "FILE", description = "A sheet with a row for each vehicle.")
    private @Nullable Path fleet;

    @Mixin
    private CommonValues common = new CommonValues();

    @Option(
            names = "--serve",
            paramLabel = "WHICH",
            description = "all (default), or most: by priority, then by number.")
    private @Nullable Serve serve;

    @Option(names = "--count-return", description = "Latency also counts the time at which each route ends.")
    private boolean countReturn;

    @Option(names = "--open", description = "Routes end at their last stop.")
    private boolean open;

    @Option(names = "--end", paramLabel = "ID", description = "Routes end at this stop, which is then no customer.")
    private @Nullable String end;

    @Option(
            names = "--depot",
            paramLabel = "ID",
            description = "Routes start at this stop, or at LAT,LON or X,Y (default: the first stop).")
    private @Nullable String depot;

    @Option(
            names = "--ignore",
            split = ",",
            paramLabel = "PART",
            description = "Drop parts of the file: ${COMPLETION-CANDIDATES}.")
    private List<Part> ignored = new ArrayList<>();

    @Option(
            names = "--rounding",
            paramLabel = "RULE",
            description = "For Euclidean distances: ${COMPLETION-CANDIDATES} (default: the format's own rule).")
    private @Nullable Rounding rounding;

    @Option(
            names = "--delay-budget",
            paramLabel = "T",
            description = "Windows must hold with up to T of delay a route, or inf.")
    private @Nullable String delayBudget;

    @Option(
            names = "--delay-factor",
            paramLabel = "F",
            description = "Each leg may run late by up to F times its time.")
    private @Nullable Double delayFactor;

    @Option(names = "--delays", paramLabel = "FILE", description = "A matrix of how late each leg may run.")
    private @Nullable Path delays;

    @Mixin
    private FleetOptions fleetOptions = new FleetOptions();

    @Mixin
    private InputOptions input = new InputOptions();

    /** A result that names no fleet was made without one, even if its workbook has a sheet of vehicles. */
    private boolean withoutFleet;

    /** Whether a result names the fleet's file. If that is the workbook of the stops, it may have moved with them. */
    private boolean inheritsFleet;

    public FleetOptions fleet() {
        return fleetOptions;
    }

    private @Nullable EarlierPlan earlier;

    /** Before the stops are read. */
    void replan(@Nullable EarlierPlan plan) {
        earlier = plan;
    }

    public InputOptions input() {
        return input;
    }

    /** Takes the further inputs that a result file names, unless flags name others. */
    void inherit(PlanFile plan) {
        delays = delays == null && delayFactor == null ? InputOptions.path(plan.input("delays")) : delays;
        inheritsFleet = fleet == null;
        fleet = fleet == null ? InputOptions.path(plan.input("fleet")) : fleet;
        withoutFleet = plan.isResult() && fleet == null;
        depot = depot == null ? plan.input("depotAt") : depot;
        input.inherit(plan);
        earlier = plan.replanned();
        fleetOptions.inherit(plan);
    }

    /** The main file and the further ones that flags name. */
    public List<Path> inputs(@Nullable Path file) {
        return Stream.concat(input.inputs(file), Stream.of(delays, fleet).filter(Objects::nonNull))
                .toList();
    }

    /** For the commands that need one number to rank plans by. A VROOM request's aims become one sum. */
    public Problem read(TextFile file) {
        InputOptions.Parsed parsed = parse(file);
        VroomRequest vroom = parsed.vroom();
        if (vroom != null && serve == null) {
            vroom.sumAims();
        }
        Problem problem = build(parsed);
        if (problem.data().has(Feature.MOST_SERVED)) {
            throw new InputException(file.name() + ": serving the most has three aims, and this command takes one."
                    + " Give --serve all, with a --penalty if stops may be left out.");
        }
        return problem;
    }

    /** The stops, with the places that --depot and the fleet add, and their travel times. */
    InputOptions.Parsed parse(TextFile file) {
        TextFile vehicleFile = fleetFile(file);
        return input.parse(file, vehicleFile, builder -> {
            set(earlier, plan -> builder.replan(plan, !input.hasMatrixFile()));
            if (depot != null && new Places(builder).isPosition(depot)) {
                builder.depot(new Places(builder).depot(depot));
            }
            fleetOptions.addPlaces(vehicleFile, builder, input.sources().hasFooters());
        });
    }

    /** That of --fleet. Without that flag or a number of vehicles, a workbook's own sheet of vehicles counts. */
    private @Nullable TextFile fleetFile(TextFile stops) {
        boolean own =
                stops.sheets().size() > 1 && FleetWorkbook.hasPlainFleet(stops, Problems.sheet(stops, input.reading()));
        if (own && inheritsFleet && fleet != null && stops.name().endsWith(String.valueOf(fleet.getFileName()))) {
            return stops;
        }
        TextFile named = input.sources().file("fleet", fleet);
        return named == null && own && vehicles == null && !withoutFleet ? stops : named;
    }

    /** Whether a flag changes a rule, but for the one that makes every stop required. */
    private boolean setsRules() {
        return Stream.<@Nullable Object>of(
                                objective,
                                vehicles,
                                capacity,
                                maxLength,
                                end,
                                depot,
                                rounding,
                                delayBudget,
                                delayFactor)
                        .anyMatch(Objects::nonNull)
                || common.isAnySet()
                || fleetOptions.isAnySet()
                || countReturn
                || open
                || ignored.stream().anyMatch(part -> part != Part.PENALTIES);
    }

    /** What the user should check before trusting a plan: the problem, and what was made of the file. */
    List<String> describe(Problem asked) {
        Problem problem = asked.wholeDay();
        List<String> lines = new ArrayList<>(List.of(problem.name() + ": " + RulesText.describe(problem)));
        Rules rules = problem.rules();
        List<String> taken = new ArrayList<>();
        set(
                vehicles == null && !rules.files().containsKey("fleet") && rules.vehicles() > 1 ? "the vehicles" : null,
                taken::add);
        set(capacity == null && Double.isFinite(rules.capacity()) ? "the capacity" : null, taken::add);
        set(maxLength == null && Double.isFinite(rules.maxLength()) ? "the length limit" : null, taken::add);
        set(problem.data().has(Feature.WINDOWS) ? "the windows" : null, taken::add);
        set(
                IntStream.range(1, problem.data().end())
                                .anyMatch(stop -> problem.data().service(stop) > 0)
                        ? "the service times"
                        : null,
                taken::add);
        set(delayBudget == null && problem.data().delayBudget() > 0 ? "the delays" : null, taken::add);
        set(taken.isEmpty() ? null : "From the file: " + String.join(", ", taken) + ".", lines::add);
        if (problem.roster().fleet().isOwn()) {
            lines.add(RulesText.bases(problem));
        } else if (!problem.presentation().remarks().isEmpty() && depot == null) {
            lines.add("The depot is \"" + problem.id(0) + "\".");
        }
        lines.addAll(problem.presentation().remarks());
        lines.addAll(RulesText.unusedData(problem));
        if (problem.presentation().clock() && problem.origin() == 0) {
            lines.add(
                    problem.roster().fleet().isListed()
                            ? "A vehicle has no shift and its start no opening time, so it may leave at 00:00."
                            : "The depot has no opening time, so vehicles leave at 00:00.");
        }
        return lines;
    }

    /** For a VROOM request. */
    void requireNoRules() {
        if (setsRules()
                || input.sources().file("delays", delays) != null
                || input.sources().file("fleet", fleet) != null) {
            throw new InputException("A VROOM request states its vehicles, rules and aims itself. Change them there,"
                    + " and leave out the flags for them.");
        }
    }

    Problem build(InputOptions.Parsed parsed) {
        ProblemBuilder builder = parsed.builder();
        TextFile delayFile = input.sources().file("delays", delays);
        TextFile fleetFile = parsed.fleet();
        if (parsed.vroom() == null) {
            input.override(builder);
        } else {
            requireNoRules();
            set(ignored.contains(Part.PENALTIES) ? Serve.ALL : null, builder::serve);
        }
        if (delayFile != null && delayFactor != null) {
            throw new InputException("--delays and --delay-factor both say how late a leg may run. Give one.");
        }
        set(delayBudget, text -> builder.delayBudget(amount(text, "The delay budget")));
        set(delayFactor, builder::delayFactor);
        set(
                delayFile,
                file -> MatrixFile.readDelays(file, builder, input.matrixUnit()).file("delays", file.name()));
        set(fleetFile, file -> fleetOptions.read(file, builder, input.sources().hasFooters()));
        if (parsed.vroom() == null) {
            input.addProfiles(builder);
        }
        common.apply(builder);
        set(earlier == null || earlier.without().isEmpty() ? serve : null, builder::serve);
        set(objective, builder::objective);
        set(vehicles, builder::vehicles);
        set(capacity, builder::capacity);
        set(maxLength, builder::maxLength);
        set(depot, text -> startAt(text, builder));
        set(rounding, builder::rounding);
        set(end, id -> builder.end(new Places(builder).id(id)).open(false));
        ignored.forEach(builder::ignore);
        if (countReturn) {
            builder.countReturn(true);
        }
        if (open) {
            builder.open(true);
        }
        fleetOptions.pin(builder);
        return builder.build();
    }

    private static void startAt(String text, ProblemBuilder builder) {
        Places places = new Places(builder);
        builder.depot(places.depot(text));
        if (places.isPosition(text)) {
            builder.file("depotAt", text);
        }
    }

    static <T> void set(@Nullable T value, Consumer<T> setter) {
        if (value != null) {
            setter.accept(value);
        }
    }

    static double amount(String text, String what) {
        try {
            return text.matches("(?i)inf(inity)?|unlimited") ? Double.POSITIVE_INFINITY : Double.parseDouble(text);
        } catch (NumberFormatException e) {
            throw new InputException(what + " \"" + text + "\" is not a number. Give a time, or inf.");
        }
    }
}
