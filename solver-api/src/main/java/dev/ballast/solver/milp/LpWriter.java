package dev.ballast.solver.milp;

import static dev.ballast.solver.milp.ExportNames.number;

import dev.ballast.solver.Sense;
import java.io.IOException;
import java.util.List;

/** Writes the CPLEX LP format. */
final class LpWriter {
    private static final int TERMS_PER_LINE = 6;

    private final Snapshot model;
    private final Appendable out;
    private final List<String> columns;
    private final ExportNames rowNames = new ExportNames();

    LpWriter(Snapshot model, Appendable out) {
        this.model = model;
        this.out = out;
        this.columns = ExportNames.columns(model);
    }

    void write() throws IOException {
        out.append("\\ ").append(new ExportNames().claim(model.name())).append('\n');
        out.append(model.sense() == Sense.MINIMIZE ? "Minimize\n" : "Maximize\n");
        terms("objective", model.objective());
        if (model.objective().constant() != 0) {
            out.append(signed(model.objective().constant()));
        }
        out.append("\nSubject To\n");
        for (Row row : model.rows()) {
            row(row);
        }
        out.append("Bounds\n");
        for (Variable variable : model.variables()) {
            out.append(" " + limit(variable.lower()) + " <= " + columns.get(variable.index()) + " <= "
                    + limit(variable.upper()) + "\n");
        }
        if (model.hasIntegers()) {
            out.append("Generals\n");
            for (Variable variable : model.variables()) {
                if (variable.kind() == Variable.Kind.INTEGER) {
                    out.append(' ').append(columns.get(variable.index())).append('\n');
                }
            }
        }
        out.append("End\n");
    }

    // Readers disagree about ranges, so a range becomes two rows.
    private void row(Row row) throws IOException {
        if (row.lower() == row.upper()) {
            side(row, " = ", row.lower());
            return;
        }
        if (Double.isFinite(row.lower())) {
            side(row, " >= ", row.lower());
        }
        if (Double.isFinite(row.upper())) {
            side(row, " <= ", row.upper());
        }
    }

    private void side(Row row, String relation, double value) throws IOException {
        terms(row.name(), row.terms());
        out.append(relation).append(number(value)).append('\n');
    }

    private void terms(String name, Terms terms) throws IOException {
        out.append(' ').append(rowNames.claim(name)).append(':');
        if (terms.size() == 0 && !columns.isEmpty()) {
            out.append(" 0 ").append(columns.get(0));
        }
        for (int term = 0; term < terms.size(); term++) {
            if (term > 0 && term % TERMS_PER_LINE == 0) {
                out.append("\n   ");
            }
            out.append(signed(terms.coefficient(term))).append(' ').append(columns.get(terms.column(term)));
        }
    }

    private static String signed(double value) {
        return (value < 0 ? " - " : " + ") + number(Math.abs(value));
    }

    private static String limit(double value) {
        if (Double.isInfinite(value)) {
            return value < 0 ? "-inf" : "+inf";
        }
        return number(value);
    }
}
