package bfplab.problem;

/** Keeps ojAlgo from printing a hardware notice to standard output, where results go. */
final class OjAlgo {
    private OjAlgo() {}

    static void silence() {
        System.setProperty("shut.up.ojAlgo", "true");
    }
}
