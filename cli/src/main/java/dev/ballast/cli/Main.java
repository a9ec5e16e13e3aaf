package dev.ballast.cli;

import dev.ballast.data.InputException;
import dev.ballast.data.internal.Words;
import dev.ballast.internal.catalog.Catalog;
import dev.ballast.internal.problem.Commit;
import dev.ballast.solver.Limits;
import dev.ballast.solver.milp.BackendException;
import java.nio.file.InvalidPathException;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code ballast} command line. */
@Command(
        name = "ballast",
        description = "Robust scheduling: schedules with a proven guarantee when durations are uncertain.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        sortOptions = false,
        usageHelpWidth = 100)
public final class Main {
    static final int FAULT = 1;
    static final int BAD_INPUT = 2;
    static final int INTERRUPTED = 130;

    private Main() {}

    /**
     * Runs one command and exits the JVM: with 0 if there is a result, whatever its status; with 1 if a check or a
     * study has failed, or Ballast itself is at fault; with 2 for bad arguments or bad input; and with 130 if Ctrl-C has cut a study short.
     */
    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        // No option has these types, and picocli is slow to load them.
        System.setProperty("picocli.converters.excludes", "java\\.(time|sql)\\..*");
        Terminal terminal = Terminal.system();
        CtrlC.install(terminal.interrupt());
        System.exit(run(terminal, arguments));
    }

    static CommandLine commands(Terminal terminal) {
        return commands(terminal, name -> true);
    }

    private static CommandLine commands(Terminal terminal, Predicate<String> isWanted) {
        Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
        commands.put("solve", () -> new SolveCommand(terminal).commandLine());
        commands.put("evaluate", () -> new EvaluateCommand(terminal).commandLine());
        commands.put("verify", () -> new VerifyCommand(terminal).commandLine());
        commands.put(
                "assess",
                () -> AnalysisCommand.of(
                        terminal,
                        "assess",
                        "Compare the schedules of several budgets, to choose one. The time limit (default 60 s) is for the whole table.",
                        Limits.of(Duration.ofMinutes(1))));
        commands.put(
                "tradeoff",
                () -> AnalysisCommand.of(
                        terminal,
                        "tradeoff",
                        "Tabulate what a looser deadline buys, or a larger budget costs. The time limit is for the whole table.",
                        Limits.none()));
        commands.put("estimate", () -> new EstimateCommand(terminal).commandLine());
        commands.put("generate", () -> new GenerateCommand(terminal).commandLine());
        commands.put("export", () -> new ExportCommand(terminal).commandLine());
        commands.put("experiment", () -> new ExperimentCommand(terminal));
        commands.put("list", () -> new ListCommand(terminal));
        commands.put("completion", () -> new CompletionCommand(terminal));
        // Setting up all of them takes longer than a small solve.
        if (commands.keySet().stream().anyMatch(isWanted)) {
            commands.keySet().removeIf(isWanted.negate());
        }
        CommandLine line = new CommandLine(new Main());
        commands.values().forEach(command -> line.addSubcommand(command.get()));
        return line.addSubcommand(new CommandLine.HelpCommand());
    }

    static int run(Terminal terminal, String... arguments) {
        if (Arrays.equals(arguments, new String[] {"--version"})) {
            terminal.out().println(new Version().getVersion()[0]);
            return 0;
        }
        CommandLine command = commands(terminal, name -> arguments.length > 0 && name.equals(arguments[0]))
                .setOut(terminal.out())
                .setErr(terminal.err())
                // A job's name may start with @.
                .setExpandAtFiles(false)
                .setExecutionStrategy(Main::execute)
                .setParameterExceptionHandler((mistake, given) -> misuse(terminal, mistake))
                .setExecutionExceptionHandler((failure, line, parsed) -> failure(terminal, failure));
        try {
            return command.execute(arguments);
        } catch (OutOfMemoryError full) {
            terminal.error("out of memory; give Java more, for example with BALLAST_JAVA_OPTS=-Xmx8g");
            return FAULT;
        } finally {
            terminal.out().flush();
            terminal.err().flush();
        }
    }

    private static int execute(CommandLine.ParseResult parsed) {
        for (CommandLine line : parsed.asCommandLineList()) {
            if (line.isUsageHelpRequested() && line.getCommand() instanceof ProblemCommand command) {
                command.narrowHelp(line.getCommandSpec());
            }
        }
        return new CommandLine.RunLast().execute(parsed);
    }

    private static int misuse(Terminal terminal, ParameterException mistake) {
        CommandLine command = mistake.getCommandLine();
        if (!command.getSubcommands().isEmpty() && !(mistake instanceof UnmatchedArgumentException)) {
            command.usage(terminal.err());
            return BAD_INPUT;
        }
        List<String> known = Stream.of(
                        command.getSubcommands().keySet(),
                        command.getCommandSpec().optionsMap().keySet())
                .flatMap(Set::stream)
                .toList();
        Optional<String> similar = mistake instanceof UnmatchedArgumentException unmatched
                ? unmatched.getUnmatched().stream().findFirst().flatMap(word -> Words.nearest(word, known, 2))
                : Optional.empty();
        terminal.error(mistake.getMessage()
                + similar.map(word -> "; did you mean '" + word + "'? Otherwise")
                        .orElse(";") + " see '" + command.getCommandSpec().qualifiedName() + " --help'");
        return BAD_INPUT;
    }

    private static int failure(Terminal terminal, Exception failure) {
        if (failure instanceof InputException
                || failure instanceof BackendException
                || failure instanceof InvalidPathException) {
            terminal.error(String.valueOf(failure.getMessage()));
            return BAD_INPUT;
        }
        terminal.error("this is a fault in Ballast, not in your input:");
        failure.printStackTrace(terminal.err());
        return FAULT;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "ballast " + Catalog.version()
                        + Commit.id().map(id -> " (commit " + id + ")").orElse("")
            };
        }
    }
}
