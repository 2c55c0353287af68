package dev.hybrid.cli;

import dev.hybrid.Hybrid;
import dev.hybrid.bench.MethodSpec;
import dev.hybrid.generate.InstanceGenerator;
import dev.hybrid.generate.RobustGenerator;
import dev.hybrid.problem.InputException;
import dev.hybrid.request.Budget;
import dev.hybrid.request.FlagTypes;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code hybrid} command. */
@Command(
        name = "hybrid",
        description = "Plans routes under a hard wall-clock budget, and says how good the plan is.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.class,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpAutoWidth = true,
        footerHeading = "%nExamples:%n",
        footer = {
            "  hybrid solve stops.csv --vehicles 2 --report plan.html",
            "  hybrid verify stops.csv my-plan.csv",
            "  hybrid serve",
            "  hybrid solve --help"
        },
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:a plan, or all claims hold",
            "1:a claim is refuted, or an internal failure",
            "2:bad input or usage",
            "3:infeasible",
            "4:nothing found or decided in time"
        })
public final class Main implements IVersionProvider {
    public static void main(String[] arguments) {
        // picocli would otherwise load java.sql and java.time, for converters that no flag uses.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.setProperty("picocli.disable.closures", "true");
        if (arguments.length > 0 && arguments[0].equals("solve")) {
            new WarmUp().start();
        }
        // What someone else's engine prints must not end up in the result.
        System.setOut(System.err);
        Terminal terminal = Terminal.ofProcess();
        terminal.exit(run(terminal, arguments));
    }

    /** Runs a command line, and returns its exit code. */
    static int run(Terminal terminal, String... arguments) {
        CommandLine line = commandLine(terminal, arguments.length == 0 ? "" : arguments[0]);
        line.setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(arguments.length > 0 && arguments[0].equals("bench"));
        line.setParameterExceptionHandler((error, words) -> misused(error, terminal));
        line.setExecutionExceptionHandler((error, command, parsed) -> failed(error, terminal));
        int code;
        try {
            code = line.execute(arguments);
        } catch (OutOfMemoryError e) {
            terminal.say("hybrid: the memory ran out. Give Java more, as with JAVA_OPTS=-Xmx8g.");
            code = ExitCode.FAILED;
        }
        if (terminal.out().checkError() && code == ExitCode.OK) {
            terminal.say("hybrid: standard output could not be written.");
            return ExitCode.FAILED;
        }
        return code;
    }

    /** Builds only the command that is asked for, if it is known: reflection on each one costs start-up time. */
    static CommandLine commandLine(Terminal terminal, String asked) {
        Map<String, Function<Terminal, Object>> commands = new LinkedHashMap<>();
        commands.put("solve", SolveCommand::new);
        commands.put("verify", VerifyCommand::new);
        commands.put("prove", ProveCommand::new);
        commands.put("serve", ServeCommand::new);
        commands.put("matrix", MatrixCommand::new);
        commands.put("export", ExportCommand::new);
        commands.put("generate", GenerateCommand::new);
        commands.put("bench", BenchCommand::new);
        commands.put("report", ReportCommand::new);
        commands.put("completion", CompletionCommand::new);
        CommandLine line = new CommandLine(new Main());
        commands.forEach((name, command) -> {
            if (name.equals(asked) || !commands.containsKey(asked)) {
                line.addSubcommand(name, command.apply(terminal));
            }
        });
        FlagTypes.register(line);
        FlagTypes.spell(line, MethodSpec.Start.class);
        FlagTypes.spell(line, InstanceGenerator.Layout.class);
        FlagTypes.spell(line, RobustGenerator.Kind.class);
        FlagTypes.spell(line, ExportCommand.Format.class);
        return line;
    }

    private static int misused(ParameterException error, Terminal terminal) {
        terminal.say("hybrid: " + error.getMessage());
        if (error.getCommandLine().getParent() == null) {
            terminal.say("A command comes first, as in `hybrid solve FILE`.");
        }
        UnmatchedArgumentException.printSuggestions(error, terminal.err());
        terminal.say("See `" + error.getCommandLine().getCommandSpec().qualifiedName() + " --help`.");
        return ExitCode.BAD_INPUT;
    }

    private static int failed(Exception error, Terminal terminal) {
        if (error instanceof InputException) {
            terminal.say("hybrid: " + error.getMessage());
            return ExitCode.BAD_INPUT;
        }
        if (error instanceof Budget.Spent) {
            terminal.say("hybrid: " + error.getMessage());
            return ExitCode.UNDECIDED;
        }
        StackTraceElement[] stack = error.getStackTrace();
        terminal.say("hybrid: internal failure: " + error + (stack.length > 0 ? " in " + stack[0] : "")
                + ". Please report it with the input.");
        return ExitCode.FAILED;
    }

    @Override
    public String[] getVersion() {
        return new String[] {"hybrid " + Hybrid.version()};
    }
}
