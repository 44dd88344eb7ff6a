package bfplab.solver.newton;

import bfplab.problem.Vectors;

/** diag(diagonal) + left · rightᵀ, which Sherman and Morrison's formula inverts in a few passes. */
record RankOneMatrix(double[] diagonal, double[] left, double[] right) implements Matrix {
    @Override
    public void multiply(double[] v, double[] product) {
        double sum = Vectors.dot(right, v);
        for (int i = 0; i < v.length; i++) {
            product[i] = diagonal[i] * v[i] + left[i] * sum;
        }
    }

    /** The factors take over the array that they are given. */
    @Override
    public Factors factorise(double[] added, boolean isInterior) {
        double coupling = 1;
        for (int i = 0; i < added.length; i++) {
            added[i] = 1 / (diagonal[i] + added[i]);
            coupling += right[i] * added[i] * left[i];
        }
        double pivot = coupling;
        return v -> {
            for (int i = 0; i < v.length; i++) {
                v[i] *= added[i];
            }
            double sum = Vectors.dot(right, v) / pivot;
            for (int i = 0; i < v.length; i++) {
                v[i] -= sum * added[i] * left[i];
            }
        };
    }
}
