package bfplab.experiment.trace;

import java.util.Arrays;

/** What a trace keeps of each iterate: every variable if they are few, and otherwise quantiles and some examples. */
public final class Profile {
    private static final int MOST_SHOWN_SINGLY = 12;
    /** The least, the lower quartile, the median, the upper quartile and the greatest. */
    private static final int QUANTILES = 5;

    private static final int EXAMPLES = 3;
    private static final int LARGEST_SAMPLE = 1000;

    private final int shown;
    private final double[] sample;

    Profile(int dimension) {
        boolean many = dimension > MOST_SHOWN_SINGLY;
        shown = many ? EXAMPLES : dimension;
        sample = new double[many ? Math.min(dimension, LARGEST_SAMPLE) : 0];
    }

    /** How many variables, from the first on, have a column of their own. The quantiles follow them. */
    public int shown() {
        return shown;
    }

    public boolean hasQuantiles() {
        return sample.length > 0;
    }

    int width() {
        return shown + (hasQuantiles() ? QUANTILES : 0);
    }

    /** The extremes are exact. Beyond a thousand variables, the quartiles are those of an evenly spaced thousand. */
    void write(double[] x, double[] row) {
        int at = Column.profile(0).index();
        System.arraycopy(x, 0, row, at, shown);
        if (!hasQuantiles()) {
            return;
        }
        for (int i = 0; i < sample.length; i++) {
            sample[i] = x[(int) ((long) i * x.length / sample.length)];
        }
        Arrays.sort(sample);
        double least = sample[0];
        double greatest = sample[sample.length - 1];
        for (double value : x) {
            least = Math.min(least, value);
            greatest = Math.max(greatest, value);
        }
        row[at + shown] = least;
        for (int quartile = 1; quartile <= 3; quartile++) {
            double rank = quartile * (sample.length - 1) / 4.0;
            int below = (int) rank;
            row[at + shown + quartile] = sample[below] + (rank - below) * (sample[below + 1] - sample[below]);
        }
        row[at + shown + 4] = greatest;
    }
}
