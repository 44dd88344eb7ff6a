package bfplab.solver.newton;

import java.util.List;

/** What an inner step of Newton's method does. */
enum Phase {
    ACTIVE_SET,
    INTERIOR,
    LINE_SEARCH,
    /** A step of the adaptive method, where the linear model is of no use. */
    RESCUE;

    private static final List<Phase> ALL = List.of(values());

    static Phase of(int number) {
        return ALL.get(number);
    }

    int number() {
        return ALL.indexOf(this);
    }

    /** Hears of each step on the affine problem. */
    interface Listener {
        /** The measure is the count of wrong guesses, or the gap as a share of the first one. */
        void onStep(Phase phase, double[] d, double measure);
    }
}
