package dev.ballast.cli;

import dev.ballast.data.InputException;
import dev.ballast.internal.catalog.Catalog;
import dev.ballast.internal.problem.Option;
import dev.ballast.internal.problem.Problem;
import dev.ballast.internal.problem.ReadingOptions;
import dev.ballast.internal.problem.Settings;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;

/** A command that takes a problem. Its options come from the catalog, so it needs no change when a problem is added. */
abstract class ProblemCommand implements Callable<Integer> {
    final Terminal terminal;

    @Parameters(
            index = "0",
            paramLabel = "PROBLEM",
            completionCandidates = CompletionCommand.Problems.class,
            description = "One of the problems below.")
    private String problemName = "";

    @CommandLine.Option(names = "--json", description = "Print one JSON object.")
    boolean json;

    private final DeclaredOptions options = new DeclaredOptions();

    ProblemCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Returns the options that this command has for every problem. */
    abstract List<Option<?>> commonOptions();

    /** Returns the options that it has for one problem. */
    abstract List<Option<?>> optionsOf(Problem<?, ?> problem);

    abstract void run(Problem<?, ?> problem, Settings settings);

    /** Returns whether the command's help should list a problem. */
    boolean serves(Problem<?, ?> problem) {
        return true;
    }

    final CommandLine commandLine() {
        CommandLine line = new CommandLine(this);
        CommandSpec command = line.getCommandSpec();
        commonOptions().forEach(option -> options.declare(command, option, false));
        List<String> footer = new ArrayList<>();
        Set<Option<?>> forSheets = new LinkedHashSet<>();
        for (Problem<?, ?> problem :
                Catalog.problems().stream().filter(this::serves).toList()) {
            footer.add("%n" + problem.name() + ": " + problem.description());
            for (Option<?> option : optionsOf(problem)) {
                options.declare(command, option, true);
                if (ReadingOptions.DATED.contains(option)) {
                    forSheets.add(option);
                } else {
                    footer.add(DeclaredOptions.usage(option));
                }
            }
        }
        if (!forSheets.isEmpty()) {
            footer.add("%nFor sheets. Put a problem's name before --help to see its options and columns alone.");
            forSheets.forEach(option -> footer.add(DeclaredOptions.usage(option)));
        }
        command.usageMessage().footer(footer.toArray(String[]::new)).abbreviateSynopsis(true);
        return line;
    }

    /** Makes the help speak of one problem alone, if one has been typed. */
    final void narrowHelp(CommandSpec command) {
        Catalog.problems().stream()
                .filter(problem -> problem.name().equals(problemName) && serves(problem))
                .forEach(problem -> command.usageMessage()
                        .footer(Stream.of(
                                        Stream.of("%n" + problem.name() + ": " + problem.description()),
                                        optionsOf(problem).stream().map(DeclaredOptions::usage),
                                        Stream.of("%nColumns: " + problem.columns() + "."))
                                .flatMap(lines -> lines)
                                .toArray(String[]::new)));
    }

    @Override
    public final Integer call() {
        Problem<?, ?> problem = Catalog.problem(problemName);
        List<String> allowed = Stream.concat(commonOptions().stream(), optionsOf(problem).stream())
                .map(Option::name)
                .toList();
        Settings given = options.given();
        given.values().keySet().stream()
                .filter(name -> !allowed.contains(name))
                .findFirst()
                .ifPresent(name -> {
                    throw new InputException("--" + name + " is not an option of " + problem.name() + "; see --help");
                });
        run(problem, given);
        return 0;
    }
}
