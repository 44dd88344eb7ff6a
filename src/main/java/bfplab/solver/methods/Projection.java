package bfplab.solver.methods;

import bfplab.parameter.Parameter;
import bfplab.parameter.Values;
import bfplab.problem.VariationalInequality;
import bfplab.solver.run.CommonParameters;
import bfplab.solver.run.Iteration;
import bfplab.solver.run.Scheme;
import bfplab.solver.run.StepExplanation;
import java.util.List;
import java.util.Optional;

/** x ← P(x − ρF(x)). With no ρ given it starts from 1/(2L), and falls towards the proven β/L² if the steps fail to contract. */
public final class Projection implements Scheme {
    @Override
    public List<Parameter<?>> parameters() {
        return CommonParameters.after(CommonParameters.STEP, CommonParameters.LIPSCHITZ, CommonParameters.MODULUS);
    }

    @Override
    public Iteration iteration(VariationalInequality problem, Values given) {
        double lipschitz = CommonParameters.lipschitz(given, problem);
        double modulus = CommonParameters.modulus(given, problem);
        Optional<Double> step = given.find(CommonParameters.STEP);
        double alpha = step.map(length -> 1 / length).orElse(Double.isFinite(lipschitz) ? 2 * lipschitz : 0);
        double ceiling = step.isPresent()
                ? 0
                : !Double.isFinite(lipschitz)
                        ? Double.POSITIVE_INFINITY
                        : modulus > 0 ? lipschitz * (lipschitz / modulus) : 0;
        return new FixedPoint(lipschitz, modulus, ceiling) {
            @Override
            double plannedAlpha(int k) {
                return alpha;
            }

            @Override
            public StepExplanation explain(StepExplanation.Facts facts) {
                return StepExplanation.of("z = xᵏ − ρF(xᵏ)", facts.stepLength(), "xᵏ⁺¹")
                        .withErrorBound(facts.errorBound("holds the solution"));
            }
        };
    }
}
