package dev.ballast.solver.milp;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Multiplies expressions out, without recursion and in time linear in their size. */
final class Expander {
    private record Pending(Expression expression, double scale) {}

    private Expander() {}

    static Terms expand(Expression expression, List<Variable> known) {
        Map<Variable, Double> sums = new LinkedHashMap<>();
        double constant = 0;
        Deque<Pending> stack = new ArrayDeque<>();
        stack.push(new Pending(expression, 1));
        while (!stack.isEmpty()) {
            Pending next = stack.pop();
            Expression node = next.expression();
            if (node instanceof Variable variable) {
                requireKnown(variable, known);
                sums.merge(variable, next.scale(), Double::sum);
            }
            constant += next.scale() * node.offset;
            for (int part = node.parts.size() - 1; part >= 0; part--) {
                stack.push(new Pending(node.parts.get(part), next.scale() * node.factor));
            }
        }
        sums.values().removeIf(coefficient -> coefficient == 0);
        return new Terms(
                sums.keySet().stream().mapToInt(Variable::index).toArray(),
                sums.values().stream().mapToDouble(Double::doubleValue).toArray(),
                constant);
    }

    static void requireKnown(Variable variable, List<Variable> known) {
        if (variable.index() >= known.size() || !known.get(variable.index()).equals(variable)) {
            throw new IllegalArgumentException(
                    "The variable " + variable + " is not in this model, or was added after this solve");
        }
    }
}
