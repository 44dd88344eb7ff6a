package bfplab.problem;

import bfplab.support.Internal;

/** Keeps ojAlgo from printing a hardware notice to standard output, where results go. */
@Internal
public final class OjAlgo {
    private OjAlgo() {}

    public static void silence() {
        System.setProperty("shut.up.ojAlgo", "true");
    }
}
