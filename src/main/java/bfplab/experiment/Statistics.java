package bfplab.experiment;

import java.util.Arrays;

/** Summaries of a few measurements. */
public final class Statistics {
    private Statistics() {}

    public static double median(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
