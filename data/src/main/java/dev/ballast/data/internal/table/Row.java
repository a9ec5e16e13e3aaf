package dev.ballast.data.internal.table;

import java.math.BigDecimal;
import java.util.List;

/** One row below the header. By the time a reader sees it, its times are plain numbers in one unit. */
public final class Row {
    private final Header header;
    private final Records.Line line;

    Row(Header header, Records.Line line) {
        this.header = header;
        this.line = line;
    }

    public long line() {
        return line.number();
    }

    /** Returns the cell, which is empty if the row or the table lacks it. */
    public Cell cell(Column column) {
        int index = header.indexOf(column);
        return header.cell(line(), index, column.name(), text(index));
    }

    /** Returns the cells under every title that means a column which is otherwise ignored. */
    public List<Cell> ignoredCells(Column column) {
        return header.othersLike(List.of(column)).stream().map(this::cell).toList();
    }

    /** Returns the duration in an optional column, where nothing means zero. */
    public BigDecimal durationOrZero(Column column) {
        Cell cell = cell(column);
        return cell.isEmpty() ? BigDecimal.ZERO : cell.duration();
    }

    Cell cell(int index) {
        return header.cell(line(), index, "column " + (index + 1), text(index));
    }

    String text(int index) {
        return index >= 0 && index < line.cells().size() ? line.cells().get(index) : "";
    }

    void set(int index, String text) {
        while (line.cells().size() <= index) {
            line.cells().add("");
        }
        line.cells().set(index, text);
    }

    void set(Column column, BigDecimal value) {
        set(header.add(column), value.toPlainString());
    }
}
