package dev.ballast.data.internal.table;

import dev.ballast.data.internal.time.Unit;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A column of times, and what its title or the row of units says of it.
 *
 * @param index where it stands
 * @param kind which kind of time it holds
 * @param remark the unit as it is spelled there, or nothing
 */
record TimeColumn(int index, Column.Kind kind, String remark) {
    private static final Pattern BRACKETS = Pattern.compile("(?:[(\\[]([^)\\]]{1,20})[)\\]]|%)$");
    private static final Pattern LAST_WORD = Pattern.compile("(?i)(?:^|[ _])(hours|hrs|minutes|mins|days)$");
    private static final Pattern NO_UNIT = Pattern.compile("|-|%|date|h+:mm|[dmy]+([-/.][dmy]+){2}.*");
    private static final Pattern SYMBOL = Pattern.compile("[pr]_?[ij]?");
    private static final Pattern FOREIGN_UNIT = Pattern.compile("w|wks?|weeks?|months?|y|years?|ms|shifts?");

    /** Finds them, with the own columns as durations. If the first row holds only their units, it is taken out. */
    static List<TimeColumn> of(Header header, List<Integer> own, List<Row> rows) {
        List<TimeColumn> titled = Stream.concat(
                        header.placed().stream()
                                .filter(Column::isTime)
                                .map(column -> titled(header, header.indexOf(column), column.kind())),
                        own.stream()
                                .map(index -> titled(header, index, Column.Kind.DURATION)
                                        .asOwn()))
                .toList();
        // Beside "Processing time (p)", "Due date (d)" names a symbol and not days.
        boolean symbols = titled.stream()
                .anyMatch(column -> SYMBOL.matcher(column.remark()).matches());
        List<String> first = titled.stream()
                .map(column -> bare(rows.get(0).text(column.index())))
                .toList();
        boolean unitRow = first.stream()
                        .anyMatch(text -> Unit.named(text).isPresent()
                                || FOREIGN_UNIT.matcher(text).matches())
                && first.stream()
                        .allMatch(text -> Unit.named(text).isPresent()
                                || FOREIGN_UNIT.matcher(text).matches()
                                || NO_UNIT.matcher(text).matches());
        if (unitRow) {
            rows.remove(0);
        }
        return IntStream.range(0, titled.size())
                .mapToObj(place -> {
                    TimeColumn column = titled.get(place);
                    String remark = symbols && column.remark().equals("d") ? "" : column.remark();
                    return new TimeColumn(
                            column.index(),
                            column.kind(),
                            unitRow && !first.get(place).isEmpty() ? first.get(place) : remark);
                })
                .toList();
    }

    private static TimeColumn titled(Header header, int index, Column.Kind kind) {
        Matcher brackets = BRACKETS.matcher(header.label(index, ""));
        Matcher word = LAST_WORD.matcher(header.label(index, ""));
        String remark = brackets.find()
                ? Objects.requireNonNullElse(brackets.group(1), "%")
                : kind == Column.Kind.DURATION && word.find() ? word.group(1) : "";
        return new TimeColumn(index, kind, bare(remark));
    }

    /** A machine's title may end in any remark, such as "Saw (M)" or "Yield %". */
    private TimeColumn asOwn() {
        return unit().isPresent() || remark.length() > 2 ? this : new TimeColumn(index, kind, "");
    }

    private static String bare(String unit) {
        return unit.toLowerCase(Locale.ROOT).replaceAll("[()\\[\\]]", "").strip();
    }

    /** In a title, "m" is as likely to mean months or metres as minutes. */
    Optional<Unit> unit() {
        return remark.equals("m") ? Optional.empty() : Unit.named(remark);
    }

    boolean isInPercent() {
        return remark.equals("%");
    }

    /** Returns whether it names a unit that cannot be converted. */
    boolean hasForeignUnit() {
        return remark.equals("m") || FOREIGN_UNIT.matcher(remark).matches();
    }

    boolean isDuration() {
        return kind == Column.Kind.DURATION;
    }
}
