package bfplab.problem;

import java.util.List;

/** A set as bounds and further constraints, from which its outline, its active faces and their multipliers follow. */
public record Description(Box bounds, List<Constraint> constraints) {
    public static Description unbounded(int dimension, List<Constraint> constraints) {
        return new Description(Box.of(dimension, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY), constraints);
    }
}
