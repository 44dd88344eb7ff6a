package bfplab.solver;

import bfplab.problem.Require;
import bfplab.problem.Responsive;
import bfplab.problem.VariationalInequality;
import bfplab.problem.Vectors;
import bfplab.solver.run.Audience;
import bfplab.solver.run.Driver;
import bfplab.solver.run.InnerNumbers;
import bfplab.solver.run.Iteration;
import bfplab.solver.run.OuterNumbers;
import bfplab.solver.run.Scheme;
import bfplab.solver.run.Wording;
import bfplab.solver.run.Workspace;
import bfplab.support.Internal;
import java.util.Optional;

/** Solves one problem with one choice of settings. Runs are deterministic, and several may go on at once. */
public final class Solver {
    private final VariationalInequality problem;
    private final SolverSettings settings;
    private final Iteration prototype;

    /** Throws {@link InvalidInputException} if the settings do not suit the problem. */
    public Solver(VariationalInequality problem, SolverSettings settings) {
        this.problem = problem;
        this.settings = settings;
        this.prototype = Scheme.begin(problem, settings);
    }

    /** L, α_0, c_0 and δ_0, for the methods that fix them in advance. */
    public Optional<Constants> constants() {
        return prototype.constants();
    }

    @Internal
    public Wording explain(Wording.Facts facts) {
        return prototype.explain(facts);
    }

    public Result solve() {
        return solve(problem.defaultStart(), Observer.NONE);
    }

    /** An infeasible start is projected, with a warning. */
    public Result solve(double[] start, Observer observer) {
        double[] given = Require.vector("start", start, problem.dimension());
        problem.set().project(start, given);
        Driver driver = driver(given, observer);
        if (Vectors.distance(start, given) > 1e-12 * Vectors.norm(start)) {
            driver.warn("The start was outside the feasible set, so the nearest feasible point was used.");
        }
        Result result = driver.run();
        return result.isConverged() && problem.operator() instanceof Responsive game
                ? game.doubt(result.x()).map(result::withWarning).orElse(result)
                : result;
    }

    /** Whether {@link #replay} can begin at any iterate, and not only at the start. */
    public boolean canReplayFromAnyIterate() {
        return prototype.isMemoryless();
    }

    /**
     * Repeats outer iterations {@code from} to {@code until} − 1 of an earlier run, bit for bit, given its x^from.
     * The steps count their totals from there.
     */
    public void replay(double[] x, int from, int until, Observer observer) {
        if (from > 0 && !canReplayFromAnyIterate()) {
            throw new IllegalArgumentException(settings.method().id() + " can be replayed only from its start");
        }
        driver(x.clone(), observer).replay(from, until);
    }

    private Driver driver(double[] start, Observer observer) {
        Iteration iteration = Scheme.begin(problem, settings);
        OuterNumbers outer = new OuterNumbers();
        InnerNumbers inner = new InnerNumbers();
        Audience audience =
                new Audience(observer, outer, new OuterStep(outer, iteration), inner, new InnerStep(inner, iteration));
        return new Driver(settings, iteration, new Workspace(problem, start, audience));
    }
}
