package bfplab.experiment.words;

import bfplab.problem.InvalidInputException;
import bfplab.problem.Require;

/** Words for whatever went wrong. */
public final class Failures {
    private Failures() {}

    public static String message(Throwable fault) {
        if (fault instanceof OutOfMemoryError) {
            return "This needs more memory than the Java heap's limit of "
                    + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB. Use a smaller problem, or " + Require.MORE_HEAP;
        }
        return fault instanceof InvalidInputException
                ? String.valueOf(fault.getMessage())
                : "Something went wrong inside BFP Lab: " + fault + ". The log has the details.";
    }
}
