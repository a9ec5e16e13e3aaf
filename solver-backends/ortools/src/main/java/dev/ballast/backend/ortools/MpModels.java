package dev.ballast.backend.ortools;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPVariableProto;
import dev.ballast.solver.Sense;
import dev.ballast.solver.milp.Row;
import dev.ballast.solver.milp.Snapshot;
import dev.ballast.solver.milp.Variable;

/** Translates a model for MPSolver. One message crosses into native code faster than a call per coefficient. */
final class MpModels {
    private MpModels() {}

    static MPModelProto translate(Snapshot model) {
        MPModelProto.Builder proto = MPModelProto.newBuilder()
                .setMaximize(model.sense() == Sense.MAXIMIZE)
                .setObjectiveOffset(model.objective().constant());
        double[] costs = new double[model.variables().size()];
        for (int term = 0; term < model.objective().size(); term++) {
            costs[model.objective().column(term)] = model.objective().coefficient(term);
        }
        for (Variable variable : model.variables()) {
            proto.addVariable(MPVariableProto.newBuilder()
                    .setLowerBound(variable.lower())
                    .setUpperBound(variable.upper())
                    .setIsInteger(variable.kind() == Variable.Kind.INTEGER)
                    .setObjectiveCoefficient(costs[variable.index()]));
        }
        for (Row row : model.rows()) {
            MPConstraintProto.Builder constraint =
                    MPConstraintProto.newBuilder().setLowerBound(row.lower()).setUpperBound(row.upper());
            for (int term = 0; term < row.terms().size(); term++) {
                constraint
                        .addVarIndex(row.terms().column(term))
                        .addCoefficient(row.terms().coefficient(term));
            }
            proto.addConstraint(constraint);
        }
        return proto.build();
    }
}
