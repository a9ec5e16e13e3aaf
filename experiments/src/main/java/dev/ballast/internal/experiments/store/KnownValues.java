package dev.ballast.internal.experiments.store;

import dev.ballast.data.InputException;
import dev.ballast.data.internal.table.Cell;
import dev.ballast.data.internal.table.Column;
import dev.ballast.data.internal.table.Row;
import dev.ballast.data.internal.table.Table;
import dev.ballast.internal.problem.Problem;
import dev.ballast.solver.Sense;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Optima, or bounds on them, that are known from elsewhere. */
public final class KnownValues {
    /** What is known of one optimum. Either end may be missing. */
    public record Bounds(Optional<BigDecimal> lower, Optional<BigDecimal> upper) {
        public static final Bounds NONE = new Bounds(Optional.empty(), Optional.empty());

        /** Returns the value of the best known solution. */
        public Optional<BigDecimal> solution(Sense sense) {
            return sense == Sense.MINIMIZE ? upper : lower;
        }

        public Optional<BigDecimal> bound(Sense sense) {
            return sense == Sense.MINIMIZE ? lower : upper;
        }

        private Bounds and(Bounds other) {
            return new Bounds(
                    Stream.concat(lower.stream(), other.lower.stream()).max(Comparator.naturalOrder()),
                    Stream.concat(upper.stream(), other.upper.stream()).min(Comparator.naturalOrder()));
        }
    }

    /** A line of the file, with the values that it asks of a run's columns. */
    private record Known(Map<String, String> options, Bounds bounds) {}

    private static final Column INSTANCE = Column.text("instance", "name file");
    private static final Column OPTIMUM = Column.text("optimum", "opt optimal").optional();
    private static final Column LOWER = Column.text("lower", "lb lowerbound").optional();
    private static final Column UPPER = Column.text("upper", "ub upperbound").optional();
    private static final int MOST_ROWS = 1_000_000;
    private static final Pattern ENDING = Pattern.compile("\\.[A-Za-z]{1,5}$");

    private final Path file;
    private final Map<String, List<Known>> byInstance = new HashMap<>();

    private KnownValues(Path file) {
        this.file = file;
    }

    /** Reads a table of {@code instance}, and {@code optimum} or {@code lower} and {@code upper}. A column named after an option must match it. */
    public static KnownValues read(Path file, Problem<?, ?> problem, Consumer<String> notes) {
        List<Column> options = problem.options().stream()
                .map(option -> Column.text(RunRow.columnOf(option.name()), "").with(Column.Need.ADDED))
                .toList();
        Table table = Table.read(
                file,
                Stream.concat(Stream.of(INSTANCE, OPTIMUM, LOWER, UPPER), options.stream())
                        .toList(),
                MOST_ROWS,
                notes);
        if (Stream.of(OPTIMUM, LOWER, UPPER).noneMatch(table::has)) {
            throw table.headerFault("give a column 'optimum', or 'lower' and 'upper'");
        }
        KnownValues known = new KnownValues(file);
        for (Row row : table.rows()) {
            Optional<BigDecimal> optimum = number(row.cell(OPTIMUM));
            Bounds bounds =
                    new Bounds(optimum, optimum).and(new Bounds(number(row.cell(LOWER)), number(row.cell(UPPER))));
            if (bounds.lower()
                    .flatMap(lower -> bounds.upper().filter(upper -> upper.compareTo(lower) < 0))
                    .isPresent()) {
                throw new InputException(file, row.line(), "the lower bound is above the upper one");
            }
            Map<String, String> wanted = options.stream()
                    .filter(option -> !row.cell(option).isEmpty())
                    .collect(Collectors.toMap(
                            Column::name, option -> row.cell(option).name()));
            String name = row.cell(INSTANCE).name();
            // A study names an instance after its file, without the ending.
            Stream.of(name, ENDING.matcher(name).replaceFirst(""))
                    .distinct()
                    .forEach(key -> known.byInstance
                            .computeIfAbsent(key, unused -> new ArrayList<>())
                            .add(new Known(wanted, bounds)));
        }
        return known;
    }

    public Path file() {
        return file;
    }

    /** Returns the tightest bounds of the lines that match a run. */
    public Bounds of(RunRow run) {
        return byInstance.getOrDefault(run.text("instance"), List.of()).stream()
                .filter(known -> known.options().entrySet().stream()
                        .allMatch(option -> matches(run, option.getKey(), option.getValue())))
                .map(Known::bounds)
                .reduce(Bounds.NONE, Bounds::and);
    }

    private static boolean matches(RunRow run, String column, String value) {
        return run.text(column).equals(value) || run.get(column) == new RunRow(Map.of(column, value)).get(column);
    }

    /** The digits stay as they were typed, since they tell how the value was rounded. */
    private static Optional<BigDecimal> number(Cell cell) {
        String text = cell.text().replace(',', '.');
        if (!cell.isEmpty() && !text.matches("[-+]?\\d{1,30}(\\.\\d{0,40})?([eE][-+]?\\d{1,2})?")) {
            throw cell.fault("is not a number; leave the cell empty if nothing is known");
        }
        return cell.isEmpty() ? Optional.empty() : Optional.of(new BigDecimal(text));
    }
}
