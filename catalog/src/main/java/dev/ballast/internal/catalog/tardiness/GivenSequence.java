package dev.ballast.internal.catalog.tardiness;

import dev.ballast.data.InputException;
import dev.ballast.data.Sequence;
import dev.ballast.data.internal.csv.CsvText;
import dev.ballast.data.internal.table.Column;
import dev.ballast.data.internal.table.Table;
import dev.ballast.data.tardiness.TardinessInstance;
import dev.ballast.internal.check.Claim;
import dev.ballast.internal.problem.Option;
import dev.ballast.internal.problem.SavedPlan;
import dev.ballast.internal.problem.Settings;
import dev.ballast.solver.Solver;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A sequence that the user gives: as a list, or as a saved plan, which may be older than the jobs. */
final class GivenSequence {
    static final Option<String> SEQUENCE =
            Option.text("sequence", "A,B,C|PLAN", "Give every job's name, in order, or a saved plan.");
    static final Option<String> INITIAL =
            Option.text("initial", "A,B,C|PLAN", "For auto and milp: a sequence or a saved plan to start from.");

    private static final Column POSITION = Column.text("position", "pos").with(Column.Need.ADDED);

    private GivenSequence() {}

    /** Puts the list of its jobs in place of a saved plan. */
    static Settings resolve(TardinessInstance jobs, Settings given, Consumer<String> notes) {
        Settings settings = given;
        for (Option<String> option : List.of(SEQUENCE, INITIAL)) {
            Optional<Path> file = given.get(option)
                    .filter(value -> !jobs.names().contains(value) && SavedPlan.isNamedBy(value))
                    .map(Path::of);
            if (file.isPresent()) {
                settings = settings.with(
                        option.name(),
                        updated(jobs, file.get(), notes).stream()
                                .map(name -> '"' + name.replace("\"", "\"\"") + '"')
                                .collect(Collectors.joining(",")));
            }
        }
        return settings;
    }

    /** Makes a solver start from the initial sequence, if there is one. */
    static Solver<TardinessInstance, Sequence> starting(
            Solver<TardinessInstance, Sequence> cold,
            Function<Sequence, Solver<TardinessInstance, Sequence>> warm,
            Settings settings) {
        return (jobs, limits, listener) -> settings.get(INITIAL)
                .map(list -> warm.apply(jobs.sequence(CsvText.split(list))))
                .orElse(cold)
                .solve(jobs, limits, listener);
    }

    /** A table that has been sorted by something else keeps its order through its positions. */
    private static List<String> saved(Path file) {
        if (!SavedPlan.isTable(file)) {
            return SavedPlan.fromJson(
                    file,
                    solution -> solution.get("sequence").items().stream()
                            .map(Claim::text)
                            .toList());
        }
        Table table = Table.read(file, List.of(Column.JOB, POSITION), TardinessInstance.MOST_JOBS, note -> {});
        return table.rows().stream()
                .sorted(Comparator.comparingDouble(
                        row -> table.has(POSITION) ? row.cell(POSITION).real() : 0))
                .map(row -> row.cell(Column.JOB).name())
                .toList();
    }

    /** Jobs that are gone are left out, new ones go last by due date, and a running one goes first. */
    private static List<String> updated(TardinessInstance jobs, Path file, Consumer<String> notes) {
        List<String> saved = saved(file);
        Set<String> present = Set.copyOf(jobs.names());
        Set<String> order = new LinkedHashSet<>();
        jobs.running().ifPresent(job -> order.add(jobs.names().get(job)));
        List<String> kept = saved.stream().filter(present::contains).toList();
        if (kept.isEmpty()) {
            throw new InputException(file, "this plan has none of the jobs");
        }
        order.addAll(kept);
        int known = order.size();
        IntStream.range(0, jobs.size())
                .boxed()
                .sorted(Comparator.comparingLong(jobs::due))
                .map(jobs.names()::get)
                .forEach(order::add);
        if (kept.size() < saved.size() || known < jobs.size()) {
            notes.accept(file + ": " + (saved.size() - kept.size()) + " of its jobs are no longer to be planned, and "
                    + (jobs.size() - known) + " new ones go last, by due date");
        }
        return List.copyOf(order);
    }
}
