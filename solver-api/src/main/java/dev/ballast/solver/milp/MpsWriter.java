package dev.ballast.solver.milp;

import static dev.ballast.solver.milp.ExportNames.number;

import dev.ballast.solver.Sense;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Writes free MPS. */
final class MpsWriter {
    private record Entry(String row, double coefficient) {}

    private final Snapshot model;
    private final Appendable out;
    private final List<String> columns;
    private final String objective;
    private final List<String> rows;

    MpsWriter(Snapshot model, Appendable out) {
        this.model = model;
        this.out = out;
        this.columns = ExportNames.columns(model);
        ExportNames names = new ExportNames();
        this.objective = names.claim("objective");
        this.rows = model.rows().stream().map(row -> names.claim(row.name())).toList();
    }

    void write() throws IOException {
        out.append("NAME ").append(new ExportNames().claim(model.name())).append('\n');
        if (model.sense() == Sense.MAXIMIZE) {
            out.append("OBJSENSE\n    MAX\n");
        }
        rows();
        columns();
        rightHandSides();
        bounds();
        out.append("ENDATA\n");
    }

    private void rows() throws IOException {
        out.append("ROWS\n");
        line("N", objective);
        for (int index = 0; index < rows.size(); index++) {
            Row row = model.rows().get(index);
            String inequality = Double.isFinite(row.lower()) ? "G" : "L";
            line(row.lower() == row.upper() ? "E" : inequality, rows.get(index));
        }
    }

    private void columns() throws IOException {
        List<List<Entry>> entries = new ArrayList<>();
        columns.forEach(column -> entries.add(new ArrayList<>()));
        scatter(objective, model.objective(), entries);
        for (int index = 0; index < rows.size(); index++) {
            scatter(rows.get(index), model.rows().get(index).terms(), entries);
        }
        out.append("COLUMNS\n");
        boolean marked = false;
        for (Variable variable : model.variables()) {
            if (marked != (variable.kind() == Variable.Kind.INTEGER)) {
                marked = !marked;
                line("MARKER", "'MARKER'", marked ? "'INTORG'" : "'INTEND'");
            }
            List<Entry> column = entries.get(variable.index());
            for (Entry entry : column.isEmpty() ? List.of(new Entry(objective, 0)) : column) {
                line(columns.get(variable.index()), entry.row(), number(entry.coefficient()));
            }
        }
        if (marked) {
            line("MARKER", "'MARKER'", "'INTEND'");
        }
    }

    private static void scatter(String row, Terms terms, List<List<Entry>> entries) {
        for (int term = 0; term < terms.size(); term++) {
            entries.get(terms.column(term)).add(new Entry(row, terms.coefficient(term)));
        }
    }

    private void rightHandSides() throws IOException {
        out.append("RHS\n");
        if (model.objective().constant() != 0) {
            line("RHS", objective, number(-model.objective().constant()));
        }
        for (int index = 0; index < rows.size(); index++) {
            Row row = model.rows().get(index);
            line("RHS", rows.get(index), number(Double.isFinite(row.lower()) ? row.lower() : row.upper()));
        }
        out.append("RANGES\n");
        for (int index = 0; index < rows.size(); index++) {
            double width =
                    model.rows().get(index).upper() - model.rows().get(index).lower();
            if (width > 0 && Double.isFinite(width)) {
                line("RANGE", rows.get(index), number(width));
            }
        }
    }

    // Both ends are always written: readers differ in the defaults for integer columns.
    private void bounds() throws IOException {
        out.append("BOUNDS\n");
        for (Variable variable : model.variables()) {
            bound(variable, variable.lower(), "LO", "MI");
            bound(variable, variable.upper(), "UP", "PL");
        }
    }

    private void bound(Variable variable, double value, String finite, String infinite) throws IOException {
        if (Double.isFinite(value)) {
            line(finite, "BOUND", columns.get(variable.index()), number(value));
        } else {
            line(infinite, "BOUND", columns.get(variable.index()));
        }
    }

    private void line(String... fields) throws IOException {
        out.append(' ').append(String.join("  ", fields)).append('\n');
    }
}
