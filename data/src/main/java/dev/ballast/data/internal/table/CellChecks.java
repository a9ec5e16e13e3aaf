package dev.ballast.data.internal.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Checks every cell that a reader will take, so that the faults of all rows come in one report. */
final class CellChecks {
    private CellChecks() {}

    static void run(Header header, List<Row> rows, Faults faults) {
        List<Column> columns = header.placed();
        Map<String, Long> firstLine = new HashMap<>(2 * rows.size());
        for (Row row : rows) {
            for (Column column : columns) {
                Cell cell = row.cell(column);
                if (!cell.isEmpty() || column.need() == Column.Need.REQUIRED) {
                    faults.attempt(() -> check(column, cell, firstLine));
                }
            }
        }
    }

    private static void check(Column column, Cell cell, Map<String, Long> firstLine) {
        if (column.kind() == Column.Kind.NAME) {
            Long earlier = firstLine.putIfAbsent(cell.name(), cell.line());
            if (earlier != null) {
                throw cell.fault("is a duplicate of line " + earlier + "; give each a name of its own");
            }
        } else if (column.kind() == Column.Kind.AMOUNT && cell.number().signum() < 0) {
            throw cell.fault("is negative; give 0 for a job that may be late at no cost");
        } else if (column.isTime()) {
            cell.requireValue();
        }
    }
}
