package dev.ballast.data.sheet;

import dev.ballast.data.InputException;
import dev.ballast.data.internal.time.PlanClock;
import dev.ballast.data.internal.time.TimeOptions;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * An instance, and how it was read from a sheet. If the sheet has dates, the instance's times count working time from the
 * plan's start, and {@link #startOf} and {@link #endOf} turn them into dates again.
 *
 * @param <I> the instance
 */
public final class Reading<I> {
    /** The meaning of a column that plays no part in the instance. */
    public static final String IGNORED = "ignored";

    private final I instance;
    private final SheetOptions options;
    private final Map<String, String> columns;
    private final Map<String, List<String>> cells;
    private final Optional<PlanClock> clock;

    private Reading(
            I instance,
            SheetOptions options,
            Map<String, String> columns,
            Map<String, List<String>> cells,
            Optional<PlanClock> clock) {
        this.instance = instance;
        this.options = options;
        this.columns = columns;
        this.cells = cells;
        this.clock = clock;
    }

    /** Returns the reading of an instance that came from no table. */
    public static <I> Reading<I> of(I instance) {
        return new Reading<>(instance, SheetOptions.none(), Map.of(), Map.of(), Optional.empty());
    }

    /**
     * Returns the reading of a table, with its {@link #options}, {@link #columns} and {@link #cells}.
     *
     * @throws InputException if an option on time has a wrong value
     */
    public static <I> Reading<I> of(
            I instance, SheetOptions options, Map<String, String> columns, Map<String, List<String>> cells) {
        return new Reading<>(
                instance,
                options,
                Collections.unmodifiableMap(new LinkedHashMap<>(columns)),
                Collections.unmodifiableMap(new LinkedHashMap<>(cells)),
                TimeOptions.of(options.values()).clock());
    }

    /** Returns what was read. */
    public I instance() {
        return instance;
    }

    /** Returns the options in force: those given, those in the file, and the {@code unit} if times were converted. */
    public SheetOptions options() {
        return options;
    }

    /** Returns what each title was read as, in the file's order: a column of the manual, or {@link #IGNORED}. */
    public Map<String, String> columns() {
        return columns;
    }

    /** Returns the cells that the instance does not hold, by title, with one for each row that was planned. Dates that were read are spelled like {@code 2027-01-04 08:00}. */
    public Map<String, List<String>> cells() {
        return cells;
    }

    /** Returns the same reading with a changed instance, such as one with a budget. */
    public <J> Reading<J> map(Function<? super I, J> change) {
        return new Reading<>(change.apply(instance), options, columns, cells, clock);
    }

    /** Returns the minute at which work begins that starts at a time in the user's unit. It is empty if the plan has no dates. */
    public Optional<LocalDateTime> startOf(BigDecimal time) {
        return clock.map(known -> known.startOf(time.doubleValue()));
    }

    /** Returns the minute by which work is over that ends at a time in the user's unit. It is empty if the plan has no dates. */
    public Optional<LocalDateTime> endOf(BigDecimal time) {
        return clock.map(known -> known.endOf(time.doubleValue()));
    }
}
