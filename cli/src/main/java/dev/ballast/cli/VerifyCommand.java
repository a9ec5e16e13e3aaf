package dev.ballast.cli;

import dev.ballast.catalog.JsonResult;
import dev.ballast.catalog.Verification;
import dev.ballast.data.InputException;
import dev.ballast.data.internal.Words;
import dev.ballast.internal.catalog.Catalog;
import dev.ballast.internal.json.Fields;
import dev.ballast.internal.json.Json;
import dev.ballast.internal.problem.Option;
import dev.ballast.internal.problem.Problem;
import dev.ballast.internal.problem.ResultDocument;
import dev.ballast.internal.problem.SavedPlan;
import dev.ballast.solver.Limits;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Parameters;

/** {@code ballast verify}. */
@Command(
        name = "verify",
        description =
                "Re-check a JSON result or a saved plan against its instance, with code apart from the solvers. Exits with 1 if it does not hold.")
final class VerifyCommand implements Callable<Integer> {
    private final Terminal terminal;
    private final Map<String, OptionSpec> fileOptions = new LinkedHashMap<>();
    private final DeclaredOptions planOptions = new DeclaredOptions();

    @Parameters(index = "0", paramLabel = "FILE", description = "The instance.")
    private Path file = Path.of("");

    @Parameters(
            index = "1",
            paramLabel = "RESULT.json",
            description = "What 'solve' printed with --json, or saved with --output.")
    private Path result = Path.of("");

    @CommandLine.Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    VerifyCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Gives it an option for each further file that an instance can have. */
    CommandLine commandLine() {
        CommandLine line = new CommandLine(this);
        for (Problem<?, ?> problem : Catalog.problems()) {
            for (Option<String> option : problem.fileOptions()) {
                OptionSpec spec = OptionSpec.builder("--" + option.name())
                        .type(Path.class)
                        .paramLabel(option.label())
                        .description("For " + problem.name() + ": where this file is now, if it has moved.")
                        .build();
                line.getCommandSpec().addOption(spec);
                fileOptions.put(option.name(), spec);
            }
        }
        List<String> footer = new ArrayList<>(List.of(
                "%nA plan saved as .csv or .xlsx does not record its options, so give those that it was solved with:"));
        Set<String> listed = new HashSet<>();
        plannedProblems()
                .flatMap(problem -> problem.commandOptions().stream())
                .filter(option -> listed.add(option.name()))
                .forEach(option -> {
                    planOptions.declare(line.getCommandSpec(), option, true);
                    footer.add(DeclaredOptions.usage(option));
                });
        line.getCommandSpec().usageMessage().footer(footer.toArray(String[]::new));
        return line;
    }

    private static Stream<Problem<?, ?>> plannedProblems() {
        return Catalog.problems().stream().filter(problem -> problem.planForm().isPresent());
    }

    private Map<String, Path> otherFiles() {
        Map<String, Path> given = new LinkedHashMap<>();
        fileOptions.forEach(
                (name, spec) -> Optional.<Path>ofNullable(spec.getValue()).ifPresent(path -> given.put(name, path)));
        return given;
    }

    @Override
    public Integer call() {
        if (SavedPlan.isTable(result)) {
            return verifyTable();
        }
        planOptions.given().values().keySet().stream().findFirst().ifPresent(name -> {
            throw new InputException("a JSON result records its own options, so leave out --" + name);
        });
        return report(JsonResult.read(result).verify(file, otherFiles(), terminal::note));
    }

    /** Works the table out anew from the plan's decision, compares the two, and then checks that result like any other. */
    private int verifyTable() {
        SavedPlan.Form form = SavedPlan.formOf(
                        result,
                        plannedProblems()
                                .flatMap(planned -> planned.planForm().stream())
                                .toList())
                .orElseThrow(() -> new InputException(
                        result,
                        "this is not a plan that 'solve' has saved for "
                                + plannedProblems().map(Problem::name).collect(Collectors.joining(" or "))
                                + "; save any other result as JSON"));
        Problem<?, ?> problem = plannedProblems()
                .filter(planned -> planned.planForm().equals(Optional.of(form)))
                .findFirst()
                .orElseThrow();
        planOptions.given().values().keySet().stream()
                .filter(name -> problem.commandOptions().stream()
                        .noneMatch(option -> option.name().equals(name)))
                .findFirst()
                .ifPresent(name -> {
                    throw new InputException("this is a plan for " + problem.name() + ", which takes no --" + name);
                });
        ResultDocument anew = problem.open(
                        file, planOptions.given().with(form.option().name(), result.toString()), terminal::note)
                .evaluate(Limits.none());
        Optional<String> difference =
                SavedPlan.difference(result, form, anew.solution().orElseThrow().sheet());
        if (difference.isEmpty()) {
            return report(JsonResult.parse(Json.write(anew.fields())).verify(file));
        }
        terminal.print(
                json,
                Fields.of("verified", false, "checked", List.of(), "notChecked", List.of(), "reason", difference.get()),
                "Rejected: " + Words.printable(difference.get())
                        + "\n\nA table does not record its options, so give those that it was solved with, such as --start, --budget or --history."
                        + " If the jobs or the plan have changed since, 'evaluate' works the table out anew.");
        return Main.FAULT;
    }

    private int report(Verification outcome) {
        Map<String, Object> fields = Fields.of(
                "verified", outcome.isVerified(), "checked", outcome.checked(), "notChecked", outcome.notChecked());
        outcome.reason().ifPresent(reason -> fields.put("reason", reason));
        terminal.print(json, fields, outcome.toString());
        return outcome.isVerified() ? 0 : Main.FAULT;
    }
}
