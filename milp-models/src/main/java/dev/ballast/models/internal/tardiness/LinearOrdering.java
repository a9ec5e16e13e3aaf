package dev.ballast.models.internal.tardiness;

import dev.ballast.combinatorial.internal.tardiness.dominance.Precedences;
import dev.ballast.data.Sequence;
import dev.ballast.data.tardiness.TardinessInstance;
import dev.ballast.models.internal.Names;
import dev.ballast.solver.Deadline;
import dev.ballast.solver.milp.Expression;
import dev.ballast.solver.milp.MilpResult;
import dev.ballast.solver.milp.Model;
import dev.ballast.solver.milp.Variable;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/**
 * The linear ordering formulation, (16)-(19) in the paper: y[i][j] is 1 if job i precedes job j.
 *
 * <p>Of its n³/3 triangle rows, those that the precedences already satisfy are left out. If too many remain, they are
 * all left out, and added as solutions break them.
 */
public final class LinearOrdering implements Formulation {
    private final Model model;
    private final TardinessInstance instance;
    private final int size;
    private final Expression[][] before;
    private final Set<String> triangles = new HashSet<>();

    /** A test of the cycle through three jobs. */
    @FunctionalInterface
    private interface Cycle {
        boolean test(int first, int second, int third);
    }

    public LinearOrdering(
            Model model, TardinessInstance instance, Precedences precedences, long mostTriangles, Deadline deadline) {
        this.model = model;
        this.instance = instance;
        this.size = instance.size();
        this.before = new Expression[size][size];
        for (int first = 0; first < size; first++) {
            before[first][first] = Expression.constant(1);
            for (int second = first + 1; second < size && !deadline.isReached(); second++) {
                before[first][second] = order(first, second, precedences);
                before[second][first] = order(second, first, precedences);
                model.add(
                        Names.of("pair", first, second),
                        before[first][second].plus(before[second][first]).equalTo(1));
            }
        }
        Cycle possible =
                (a, b, c) -> !precedences.precedes(b, a) && !precedences.precedes(c, b) && !precedences.precedes(a, c);
        long[] count = {0};
        scan((a, b, c) ->
                (possible.test(a, b, c) && ++count[0] > mostTriangles) || (c == a + 1 && deadline.isReached()));
        if (count[0] <= mostTriangles && !deadline.isReached()) {
            scan((a, b, c) -> possible.test(a, b, c) && forbid(a, b, c) && deadline.isReached());
        }
    }

    @Override
    public Expression isDoneBy(int job, int slot) {
        return before[job][slot];
    }

    @Override
    public Expression due(int slot) {
        return Expression.constant((double) instance.due(slot));
    }

    @Override
    public Sequence read(MilpResult result) {
        return Formulation.orderedBy(size, job -> result.value(Expression.sum(size, other -> before[other][job])));
    }

    @Override
    public Map<Variable, Double> start(Sequence sequence) {
        Map<Variable, Double> values = new LinkedHashMap<>();
        for (int first = 0; first < size; first++) {
            for (int second = 0; second < size; second++) {
                if (before[sequence.jobAt(first)][sequence.jobAt(second)] instanceof Variable variable) {
                    values.put(variable, first < second ? 1.0 : 0.0);
                }
            }
        }
        return values;
    }

    /** Adds up to n² rows at a time. */
    @Override
    public boolean addBrokenRows(MilpResult result) {
        boolean[][] chosen = new boolean[size][size];
        for (int first = 0; first < size; first++) {
            for (int second = 0; second < size; second++) {
                chosen[first][second] = result.value(before[first][second]) > 0.5;
            }
        }
        int known = triangles.size();
        scan((a, b, c) -> chosen[a][b]
                && chosen[b][c]
                && chosen[c][a]
                && forbid(a, b, c)
                && triangles.size() - known >= size * size);
        return triangles.size() > known;
    }

    private Variable order(int first, int second, Precedences precedences) {
        return model.integer(Names.of("y", first, second), precedences.precedes(first, second) ? 1 : 0, 1);
    }

    /** Visits each cycle once, from its least job, until the visitor returns true. */
    private void scan(Cycle visitor) {
        for (int a = 0; a < size; a++) {
            for (int b = a + 1; b < size; b++) {
                for (int c = a + 1; c < size; c++) {
                    if (b != c && visitor.test(a, b, c)) {
                        return;
                    }
                }
            }
        }
    }

    private boolean forbid(int a, int b, int c) {
        String name = Names.of("triangle", a, b, c);
        boolean added = triangles.add(name);
        if (added) {
            model.add(name, before[a][b].plus(before[b][c]).plus(before[c][a]).atMost(2));
        }
        return added;
    }
}
