package bfplab.solver.adaptive;

import bfplab.parameter.Parameter;
import bfplab.parameter.Values;
import bfplab.problem.VariationalInequality;
import bfplab.solver.run.CommonParameters;
import bfplab.solver.run.Iteration;
import bfplab.solver.run.Scheme;
import java.util.List;

/** The adaptive method, which has nothing to set. */
public final class AdaptiveBfp implements Scheme {
    @Override
    public List<Parameter<?>> parameters() {
        return CommonParameters.after();
    }

    @Override
    public Iteration iteration(VariationalInequality problem, Values given) {
        return new AdaptiveIteration(given.get(CommonParameters.TOLERANCE));
    }

    @Override
    public int vectors() {
        return 21;
    }
}
