package dev.ballast.internal.problem;

import dev.ballast.data.internal.Words;
import dev.ballast.data.internal.time.Dates;
import dev.ballast.data.internal.time.Moment;
import dev.ballast.data.internal.time.PlanClock;
import dev.ballast.data.internal.time.TimeOptions;
import dev.ballast.data.sheet.Reading;
import dev.ballast.internal.exhibit.CalendarAxis;
import dev.ballast.internal.exhibit.Exhibit;
import dev.ballast.internal.exhibit.Sheet;
import dev.ballast.internal.exhibit.Timeline;
import dev.ballast.internal.json.Fields;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts any problem's solution into the terms of the sheet that it was read from: with dates, and with the sheet's other columns. */
final class PlannersView {
    // The problems title their columns of moments alike.
    private static final Pattern OPENING = Pattern.compile(".*(start|release)");
    private static final Pattern CLOSING = Pattern.compile(".*(end|due|promise)");
    private static final List<String> NAMES = List.of("job", "task");
    private static final List<String> CARRIED = List.of(Reading.IGNORED, "priority", "status", "category");

    private final Reading<?> reading;
    private final Optional<PlanClock> clock;
    private final Map<String, Integer> rowOf = new HashMap<>();

    PlannersView(Reading<?> reading, boolean mayHaveDates) {
        this.reading = reading;
        this.clock = TimeOptions.of(reading.options().values()).clock().filter(known -> mayHaveDates);
    }

    /** Returns the {@code input} object of the JSON result, if a table was read. */
    Optional<Map<String, Object>> input() {
        return reading.columns().isEmpty()
                ? Optional.empty()
                : Optional.of(Fields.of(
                        "columns",
                        reading.columns(),
                        "ignored",
                        titles(Reading.IGNORED::equals),
                        "options",
                        reading.options().values()));
    }

    Presentation present(Presentation plain) {
        List<String> names = NAMES.stream()
                .flatMap(name -> cellsOf(name).stream())
                .findFirst()
                .orElse(List.of());
        List<String> carried = titles(CARRIED::contains);
        int key = NAMES.stream()
                .mapToInt(plain.sheet().headers()::indexOf)
                .filter(index -> index >= 0)
                .findFirst()
                .orElse(-1);
        List<String> remarks =
                Stream.concat(plain.remarks().stream(), remarks()).toList();
        if (clock.isEmpty() && carried.isEmpty()) {
            return new Presentation(plain.fields(), plain.sheet(), remarks, plain.picture());
        }
        IntStream.range(0, names.size()).forEach(row -> rowOf.put(names.get(row), row));
        // A job shop has several rows for a job, so none of them speaks for it.
        Sheet sheet = table(plain.sheet(), key, key >= 0 && rowOf.size() == names.size() ? carried : List.of());
        Map<String, Object> fields = new LinkedHashMap<>(plain.fields());
        fields.put("table", sheet.toObjects());
        return new Presentation(
                fields, sheet, remarks, () -> dated(plain.picture().get()));
    }

    private Sheet table(Sheet plain, int key, List<String> carried) {
        List<String> headers = new ArrayList<>(plain.headers());
        carried.forEach(title -> headers.add(
                plain.headers().stream().anyMatch(title::equalsIgnoreCase) ? title + " in the input" : title));
        List<List<Object>> rows = new ArrayList<>();
        for (List<Object> given : plain.rows()) {
            int source = key < 0 ? -1 : rowOf.getOrDefault(given.get(key).toString(), -1);
            List<Object> row = new ArrayList<>();
            IntStream.range(0, given.size())
                    .forEach(column -> row.add(dated(plain.headers().get(column), given.get(column), source)));
            carried.forEach(title -> row.add(cell(reading.cells().getOrDefault(title, List.of()), source)));
            rows.add(row);
        }
        return new Sheet(headers, rows);
    }

    /** A date that the user gave stays as it is, even if no work is done on that day. */
    private Object dated(String header, Object cell, int source) {
        boolean opens = OPENING.matcher(header).matches();
        if (clock.isEmpty()
                || !(cell instanceof BigDecimal time)
                || !(opens || CLOSING.matcher(header).matches())) {
            return cell;
        }
        return cellsOf(header)
                .flatMap(cells -> Dates.parse(cell(cells, source), Dates.Order.DMY))
                .orElseGet(() -> Moment.of(
                        opens
                                ? clock.get().startOf(time.doubleValue())
                                : clock.get().endOf(time.doubleValue())));
    }

    private Exhibit dated(Exhibit exhibit) {
        if (clock.isPresent() && exhibit.content() instanceof Timeline timeline) {
            timeline.useCalendar(new CalendarAxis(clock.get()));
        }
        return exhibit;
    }

    private Stream<String> remarks() {
        List<String> renamed = reading.columns().entrySet().stream()
                .filter(column ->
                        !List.of(Reading.IGNORED, "machine", "resource").contains(column.getValue())
                                && !column.getKey().equalsIgnoreCase(column.getValue()))
                .map(column -> Words.quote(column.getKey()) + " as " + column.getValue())
                .toList();
        List<String> ignored =
                titles(Reading.IGNORED::equals).stream().map(Words::quote).toList();
        Optional<String> unit = TimeOptions.of(reading.options().values())
                .unit()
                .map(known -> clock.map(dated -> "Spans of time count working " + known.plural() + "; the plan begins "
                                + Moment.of(dated.start()))
                        .orElse("Times are in " + known.plural()));
        return Stream.concat(
                unit.stream(),
                Stream.of(
                                renamed.isEmpty() ? "" : "Columns read: " + String.join(", ", renamed),
                                ignored.isEmpty()
                                        ? ""
                                        : "Columns that play no part in the plan: " + String.join(", ", ignored))
                        .filter(line -> !line.isEmpty()));
    }

    private List<String> titles(Predicate<String> meaning) {
        return reading.columns().entrySet().stream()
                .filter(column -> meaning.test(column.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }

    private Optional<List<String>> cellsOf(String meaning) {
        return titles(meaning::equals).stream().findFirst().map(reading.cells()::get);
    }

    private static String cell(List<String> cells, int row) {
        return row < 0 || row >= cells.size() ? "" : cells.get(row);
    }
}
