package bfplab.solver.verdict;

/** A point that is tested, with F there. */
record Point(double[] x, double[] value) {}
