package dev.ballast.internal.catalog.twostage;

import dev.ballast.data.InputException;
import dev.ballast.data.internal.Words;
import dev.ballast.data.internal.table.Column;
import dev.ballast.data.internal.table.Table;
import dev.ballast.internal.check.Claim;
import dev.ballast.internal.check.Rejection;
import dev.ballast.internal.check.twostage.TwoStageCheck;
import dev.ballast.internal.json.Json;
import dev.ballast.rcg.twostage.TwoStageModel;
import dev.ballast.solver.milp.Variable;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the decision that a user gives to evaluate. */
final class Decisions {
    private static final Column STAGE = Column.text("stage", "stage").optional();
    private static final Column VARIABLE = Column.text("variable", "name");
    private static final Column VALUE = Column.text("value", "level");
    private static final int MOST_ROWS = 10_000_000;

    private final Map<String, Variable> byName;
    private final Map<Variable, Double> values = new LinkedHashMap<>();

    private Decisions(TwoStageModel model) {
        byName = model.first().variables().stream().collect(Collectors.toMap(Variable::name, variable -> variable));
    }

    /** Takes a JSON result, a CSV file with the columns variable and value, or a list such as a=1,b=2. */
    static Map<Variable, Double> read(TwoStageModel model, String given) {
        Decisions decision = new Decisions(model);
        if (given.toLowerCase(Locale.ROOT).endsWith(".json")) {
            try {
                Claim solution =
                        Claim.of(Json.read(Path.of(given), Object.class)).get("solution");
                Rejection.unless(
                        solution.isPresent(),
                        "this result has no decision; give one whose status is optimal or feasible");
                return TwoStageCheck.values(solution.get("decision"), model.first());
            } catch (Rejection malformed) {
                throw new InputException(Path.of(given), String.valueOf(malformed.getMessage()));
            }
        }
        if (given.contains("=") && !given.toLowerCase(Locale.ROOT).endsWith(".csv")) {
            // A comma inside brackets belongs to a name, as in x[1,2].
            Stream.of(given.split(",(?![^\\[(]*[\\])])", -1)).forEach(decision::addPair);
            model.first().variables().forEach(variable -> decision.values.putIfAbsent(variable, 0.0));
        } else {
            Table.read(Path.of(given), List.of(STAGE, VARIABLE, VALUE), MOST_ROWS, note -> {}).rows().stream()
                    .filter(row ->
                            row.cell(STAGE).isEmpty() || row.cell(STAGE).text().equals(TwoStageView.DECISION))
                    .forEach(row -> decision.add(
                            row.cell(VARIABLE).name(), row.cell(VALUE).real(), row.cell(VARIABLE)::fault));
        }
        return decision.values;
    }

    private void addPair(String pair) {
        Matcher parts = Pattern.compile("\\s*(.+?)\\s*=\\s*([-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?)\\s*")
                .matcher(pair);
        if (!parts.matches()) {
            throw new InputException(Words.quote(pair) + " in the decision is not of the form name=number");
        }
        add(
                parts.group(1),
                Double.parseDouble(parts.group(2)),
                fault -> new InputException(Words.quote(parts.group(1)) + " in the decision " + fault));
    }

    private void add(String name, double value, Function<String, InputException> fault) {
        Variable variable = byName.get(name);
        if (variable == null) {
            throw fault.apply("is no first-stage variable of the model");
        }
        if (values.put(variable, value) != null) {
            throw fault.apply("stands twice");
        }
    }
}
