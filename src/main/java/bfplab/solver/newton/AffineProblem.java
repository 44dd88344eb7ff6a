package bfplab.solver.newton;

/**
 * Find d between the bounds at which w = (matrix + proximal · I) d + offset is 0, or presses d against a bound.
 *
 * @param noise what rounding may leave of d or of w
 */
record AffineProblem(Matrix matrix, double[] offset, double[] lower, double[] upper, double proximal, double noise) {
    /** Added to the matrix only when it is factorised, so that a singular one has factors. Refinement takes it out again. */
    static final double REGULARISATION = 1e-11;

    int size() {
        return offset.length;
    }

    void evaluate(double[] d, double[] w) {
        matrix.multiply(d, w);
        for (int i = 0; i < w.length; i++) {
            w[i] += proximal * d[i] + offset[i];
        }
    }
}
