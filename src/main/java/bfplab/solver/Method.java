package bfplab.solver;

import bfplab.solver.adaptive.AdaptiveBfp;
import bfplab.solver.bfp.Bfp;
import bfplab.solver.methods.Banach;
import bfplab.solver.methods.Direct;
import bfplab.solver.methods.Extragradient;
import bfplab.solver.methods.Projection;
import bfplab.solver.run.Scheme;
import bfplab.support.Internal;

/** The solution methods. */
public enum Method {
    BFP("bfp", "BFP (the paper's)", new Bfp()),
    BFP_ADAPTIVE("bfp-adaptive", "Adaptive BFP", new AdaptiveBfp()),
    BANACH("banach", "Banach contraction", new Banach()),
    PROJECTION("projection", "Projection", new Projection()),
    EXTRAGRADIENT("extragradient", "Extragradient", new Extragradient()),
    DIRECT("direct", "Direct (markets)", new Direct());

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
