package bfplab.solver;

import bfplab.solver.adaptive.AdaptiveBfp;
import bfplab.solver.bfp.Bfp;
import bfplab.solver.methods.Banach;
import bfplab.solver.methods.BestResponse;
import bfplab.solver.methods.Direct;
import bfplab.solver.methods.Extragradient;
import bfplab.solver.methods.Projection;
import bfplab.solver.newton.Newton;
import bfplab.solver.run.Scheme;
import bfplab.solver.typed.BuiltInListing;
import bfplab.solver.typed.Typed;
import bfplab.support.Internal;

/** The solution methods. The page docs/methods.md gives their steps, and says when to choose each. */
public enum Method {
    /** The paper's Algorithm 2: proximal point steps, each found by a contraction. By default it needs L. */
    BFP("bfp", "BFP (the paper's)", new Bfp()),
    /** The two loops of {@link #BFP}, with parameters that are tuned during the run. It needs no L. */
    BFP_ADAPTIVE("bfp-adaptive", "Adaptive BFP", new AdaptiveBfp()),
    /** The paper's Algorithm 1, x ← P(x − F(x)/α). It needs a strongly monotone F. */
    BANACH("banach", "Banach contraction", new Banach()),
    /** The step x ← P(x − ρF(x)). It is sure to converge only for a strongly monotone F and a small enough ρ. */
    PROJECTION("projection", "Projection", new Projection()),
    /** The steps y = P(x − ρF(x)) and x ← P(x − ρF(y)). */
    EXTRAGRADIENT("extragradient", "Extragradient", new Extragradient()),
    /** Solves a market without iterating on F, by finding the total output at which it clears. */
    DIRECT("direct", "Direct (markets)", new Direct()),
    /** Tseng's steps y = P(x − ρF(x)) and x ← P(y − ρ(F(y) − F(x))). */
    TSENG("tseng", "Tseng", BuiltInListing.withStep("tseng")),
    /** Popov's steps y ← P(x − ρF(y)) and x ← P(x − ρF(y)), which need one new value of F in each iteration. */
    POPOV("popov", "Popov", BuiltInListing.withStep("popov")),
    /** Malitsky and Tam's step x ← P(x − ρ(2F(x) − F(x⁻))), where x⁻ is the iterate before x. */
    REFLECTED("reflected", "Forward-reflected", BuiltInListing.withStep("reflected")),
    /** Yoon and Ryu's extragradient step, which also moves towards the start. Its residual falls only as 1/k. */
    ANCHORED("anchored", "Anchored", BuiltInListing.withStep("anchored")),
    /** Malitsky's adaptive golden ratio algorithm, with φ = 1.5. It chooses its own step. */
    GOLDEN_RATIO("golden-ratio", "Golden ratio", BuiltInListing.selfTuned("golden-ratio")),
    /** All firms or players give their best response to the others at the same time. It can cycle. */
    BEST_RESPONSE("best-response", "Best response", new BestResponse()),
    /** Your own method, given as lines of text to {@link SolverSettings#withSteps}. */
    TYPED("typed", "Type your own", new Typed()),
    /**
     * Newton's method: each step solves the problem with F linearised at x. Without a Jacobian it takes differences.
     */
    NEWTON("newton", "Newton", new Newton()),
    /** Adaptive BFP; then Newton's method if that is slow or fails; then a new start from a player's better move. */
    AUTO("auto", "Auto", new AdaptiveBfp());

    private final String id;
    private final String title;

    @SuppressWarnings("ImmutableEnumChecker") // A scheme holds no state.
    private final Scheme scheme;

    Method(String id, String title, Scheme scheme) {
        this.id = id;
        this.title = title;
        this.scheme = scheme;
    }

    /** {@return the name in files and on the command line, such as {@code bfp-adaptive}} */
    public String id() {
        return id;
    }

    /** {@return the name that is shown to people, such as “Adaptive BFP”} */
    public String title() {
        return title;
    }

    @Internal
    public Scheme scheme() {
        return scheme;
    }
}
