package bfplab.market;

/** How firms choose their outputs. */
public enum Conduct {
    /** Each maximises its own profit, taking the others' outputs as given, or under a conjecture of its own. */
    COURNOT,
    /** Each takes the price as given. */
    COMPETITIVE,
    /** Together they maximise the sum of their profits. */
    CARTEL
}
