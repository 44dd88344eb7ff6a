package bfplab.solver.newton;

import bfplab.parameter.Parameter;
import bfplab.parameter.Values;
import bfplab.problem.InvalidInputException;
import bfplab.problem.Jacobian;
import bfplab.problem.Numbers;
import bfplab.problem.Require;
import bfplab.problem.VariationalInequality;
import bfplab.solver.run.CommonParameters;
import bfplab.solver.run.Iteration;
import bfplab.solver.run.Need;
import bfplab.solver.run.Scheme;
import java.util.List;

/** The second-order method. docs/mathematics.md describes it. */
public final class Newton implements Scheme {
    /** The most variables and constraints for a full matrix. */
    public static final int LARGEST_DENSE = 5000;

    @Override
    public List<Parameter<?>> parameters() {
        return CommonParameters.after();
    }

    @Override
    public Iteration iteration(VariationalInequality problem, Values given) {
        long size = (long) problem.dimension()
                + problem.set()
                        .description()
                        .map(set -> set.constraints().size())
                        .orElse(0);
        if (size < 1000
                || (problem.set().isSeparable()
                        && problem.operator()
                                .jacobian(problem.set().centre())
                                .filter(Jacobian.Aggregate.class::isInstance)
                                .isPresent())) {
            return new NewtonIteration();
        }
        if (size > LARGEST_DENSE) {
            throw new InvalidInputException(
                    "method",
                    "newton needs a full matrix here, and can use one only for up to " + Numbers.count(LARGEST_DENSE)
                            + " variables and constraints. " + Need.USE_AUTO + " for this problem.");
        }
        Require.heapFor("method", 5 * Double.BYTES * size * size, "newton's matrices");
        return new NewtonIteration();
    }

    @Override
    public int vectors() {
        return 44;
    }
}
