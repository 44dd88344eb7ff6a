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

/** The solution methods. */
public enum Method {
    BFP("bfp", "BFP (the paper's)", new Bfp()),
    BFP_ADAPTIVE("bfp-adaptive", "Adaptive BFP", new AdaptiveBfp()),
    BANACH("banach", "Banach contraction", new Banach()),
    PROJECTION("projection", "Projection", new Projection()),
    EXTRAGRADIENT("extragradient", "Extragradient", new Extragradient()),
    DIRECT("direct", "Direct (markets)", new Direct()),
    TSENG("tseng", "Tseng", BuiltInListing.withStep("tseng")),
    POPOV("popov", "Popov", BuiltInListing.withStep("popov")),
    REFLECTED("reflected", "Forward-reflected", BuiltInListing.withStep("reflected")),
    ANCHORED("anchored", "Anchored", BuiltInListing.withStep("anchored")),
    GOLDEN_RATIO("golden-ratio", "Golden ratio", BuiltInListing.selfTuned("golden-ratio")),
    BEST_RESPONSE("best-response", "Best response", new BestResponse()),
    /** The lines of {@link SolverSettings#withSteps}. */
    TYPED("typed", "Type your own", new Typed()),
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

    /** The name in files and on the command line. */
    public String id() {
        return id;
    }

    public String title() {
        return title;
    }

    @Internal
    public Scheme scheme() {
        return scheme;
    }
}
