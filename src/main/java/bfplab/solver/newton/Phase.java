package bfplab.solver.newton;

/** What an inner step of Newton's method does. */
enum Phase {
    ACTIVE_SET,
    INTERIOR,
    LINE_SEARCH;

    /** Hears of each step on the affine problem. */
    interface Listener {
        /** The measure is the count of wrong guesses, or the gap as a share of the first one. */
        void onStep(Phase phase, double[] d, double measure);
    }
}
