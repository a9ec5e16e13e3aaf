package dev.ballast.data.internal.table;

import dev.ballast.data.InputException;
import dev.ballast.data.internal.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Works out the cells that a sheet gives in other words: deviations, weights, releases and what is left of a running job. */
final class DerivedCells {
    private static final int LEAST_DECIMALS = 4;
    private static final int MOST_PRIORITIES_LISTED = 20;
    private static final List<String> FROM_LOW_TO_HIGH =
            List.of("lowest", "low", "normal", "medium", "high", "highest", "urgent", "rush", "critical");

    private final Header header;
    private final List<Row> rows;
    private final Faults faults;

    /** Takes rows whose times are converted. */
    DerivedCells(Header header, List<Row> rows, Faults faults) {
        this.header = header;
        this.rows = rows;
        this.faults = faults;
    }

    /** Sets aside the columns that another makes needless. */
    static void dismissUnused(Header header, List<Row> rows) {
        if (header.has(Column.DEVIATION)) {
            header.dismiss(Column.WORST_CASE);
        }
        if (header.has(Column.WEIGHT)) {
            header.dismiss(Column.PRIORITY);
        }
        if (rows.stream().noneMatch(row -> header.has(Column.STATUS) && Selection.isRunning(row))) {
            header.dismiss(Column.REMAINING);
        }
    }

    /** The shares are in percent, by category, and serve the rows that have no deviation of their own. */
    void deviations(boolean inPercent, Map<String, BigDecimal> shares) {
        int category = header.has(Column.CATEGORY)
                ? header.indexOf(Column.CATEGORY)
                : header.othersLike(List.of(Column.CATEGORY)).stream()
                        .findFirst()
                        .orElse(-1);
        for (Row row : rows) {
            Cell own = row.cell(Column.DEVIATION);
            Cell worst = row.cell(Column.WORST_CASE);
            BigDecimal share = shares.getOrDefault(row.text(category), shares.get("*"));
            if (!own.isEmpty() && (inPercent || own.text().endsWith("%"))) {
                derive(
                        row,
                        Column.DEVIATION,
                        nominal -> shareOf(
                                nominal,
                                own.withText(own.text().replace("%", "").strip())
                                        .duration()));
            } else if (!worst.isEmpty()) {
                derive(row, Column.DEVIATION, nominal -> {
                    if (worst.number().compareTo(nominal) < 0) {
                        throw new InputException(
                                worst.file(),
                                worst.line(),
                                Words.printable(worst.label()) + " is below "
                                        + Words.printable(
                                                row.cell(Column.NOMINAL).label())
                                        + "; give the longest that the job can take. If the column is the overrun alone, give "
                                        + OptionLists.typed("map", worst.label() + "=deviation"));
                    }
                    return worst.number().subtract(nominal);
                });
            } else if (own.isEmpty() && share != null) {
                derive(row, Column.DEVIATION, nominal -> shareOf(nominal, share));
            }
        }
    }

    private static BigDecimal shareOf(BigDecimal nominal, BigDecimal percent) {
        return nominal.multiply(percent)
                .movePointLeft(2)
                .setScale(Math.max(LEAST_DECIMALS, nominal.scale()), RoundingMode.CEILING);
    }

    private void derive(Row row, Column column, UnaryOperator<BigDecimal> fromNominal) {
        try {
            row.set(
                    column,
                    row.cell(Column.NOMINAL).isNumber()
                            ? fromNominal.apply(row.cell(Column.NOMINAL).number())
                            : BigDecimal.ZERO);
        } catch (InputException fault) {
            faults.add(fault);
            row.set(column, BigDecimal.ZERO);
        }
    }

    /** A row without a priority has the weight 1. */
    void weights(Map<String, BigDecimal> weights) {
        if (!header.has(Column.PRIORITY)) {
            if (!weights.isEmpty()) {
                faults.add(
                        header.fault(
                                "there are --priorities, but no column is read as 'priority'; name one with --map TITLE=priority"));
            }
            return;
        }
        List<Cell> given = rows.stream()
                .map(row -> row.cell(Column.PRIORITY))
                .filter(cell -> !cell.isEmpty())
                .toList();
        if (weights.isEmpty() && !given.isEmpty()) {
            faults.add(askForWeights(given));
            return;
        }
        for (Row row : rows) {
            Cell cell = row.cell(Column.PRIORITY);
            BigDecimal weight = cell.isEmpty() ? BigDecimal.ONE : weights.get(cell.text());
            if (weight == null) {
                faults.add(
                        cell.fault("has no weight; add one to --priorities, like " + Words.brief(cell.text()) + "=2"));
            } else {
                row.set(Column.WEIGHT, weight);
            }
        }
    }

    private InputException askForWeights(List<Cell> given) {
        String title = given.get(0).label();
        boolean numbers = given.stream().allMatch(cell -> Cell.isPlain(cell.text()));
        List<String> urgentFirst = given.stream()
                .map(Cell::text)
                .collect(Collectors.toCollection(() -> new TreeSet<>(String.CASE_INSENSITIVE_ORDER)))
                .stream()
                .sorted(Comparator.comparingDouble(text ->
                        numbers ? Double.parseDouble(text) : -FROM_LOW_TO_HIGH.indexOf(text.toLowerCase(Locale.ROOT))))
                .limit(MOST_PRIORITIES_LISTED)
                .toList();
        String option = OptionLists.typed(
                "priorities",
                IntStream.range(0, urgentFirst.size())
                        .mapToObj(rank -> urgentFirst.get(rank) + "=" + (urgentFirst.size() - rank))
                        .collect(Collectors.joining(",")));
        return header.fault("the column " + Words.quote(title) + " does not say how much a late job costs; "
                + (numbers
                        ? "if the highest number matters most, give " + OptionLists.typed("map", title + "=weight")
                                + "; if the lowest does, give weights like "
                        : "give weights like ")
                + option + "; or treat all jobs alike with " + OptionLists.ignoring(title));
    }

    /** Lets nothing begin before the plan does. */
    void releases(BigDecimal start) {
        List<Column> openings = header.placed().stream()
                .filter(column -> column.kind() == Column.Kind.OPENING)
                .toList();
        if (openings.isEmpty()) {
            openings = header.known().stream()
                    .filter(column -> column.isRead() && column.kind() == Column.Kind.OPENING)
                    .limit(1)
                    .toList();
        }
        for (Column column : openings) {
            rows.forEach(row -> faults.attempt(() -> row.set(
                    column,
                    row.cell(column).isEmpty()
                            ? start
                            : row.cell(column).number().max(start))));
        }
    }

    /** Returns the one job that is under way, and gives it the time that it has left. */
    Optional<Row> running(BigDecimal start) {
        List<Row> running = header.known().contains(Column.REMAINING) && header.has(Column.STATUS)
                ? rows.stream().filter(Selection::isRunning).toList()
                : List.of();
        running.stream()
                .skip(1)
                .forEach(row -> faults.add(row.cell(Column.STATUS)
                        .fault("is also that of line " + running.get(0).line()
                                + ", but the machine runs one job at a time")));
        for (Row row : running) {
            if (!row.cell(Column.REMAINING).isEmpty()) {
                row.set(header.add(Column.NOMINAL), row.cell(Column.REMAINING).text());
            }
            if (header.has(Column.RELEASE)) {
                row.set(Column.RELEASE, start);
            }
        }
        return running.stream().findFirst();
    }
}
