package bfplab.solver;

import bfplab.problem.VariationalInequality;
import java.util.function.BiFunction;

/** The solution methods. */
public enum Method {
    BFP("bfp", "BFP (the paper's)", BfpIteration::new),
    BFP_ADAPTIVE("bfp-adaptive", "Adaptive BFP", AdaptiveIteration::new),
    BANACH("banach", "Banach contraction", FixedPointIteration::banach),
    PROJECTION("projection", "Projection", FixedPointIteration::projection),
    EXTRAGRADIENT("extragradient", "Extragradient", ExtragradientIteration::new),
    DIRECT("direct", "Direct (markets)", DirectIteration::new);

    private final String id;
    private final String title;

    @SuppressWarnings("ImmutableEnumChecker") // Each is a reference to a constructor.
    private final BiFunction<VariationalInequality, SolverSettings, Iteration> factory;

    Method(String id, String title, BiFunction<VariationalInequality, SolverSettings, Iteration> factory) {
        this.id = id;
        this.title = title;
        this.factory = factory;
    }

    /** The name in files and on the command line. */
    public String id() {
        return id;
    }

    public String title() {
        return title;
    }

    Iteration iteration(VariationalInequality problem, SolverSettings settings) {
        return factory.apply(problem, settings);
    }
}
