package bfplab.solver.run;

/**
 * The work that a method's own formulas ask for, as its paper would count it. Our checks of the iterates are left out.
 *
 * @param diagonals how often it read the diagonal of the Jacobian, which costs about as much as F
 */
public record Work(long evaluations, long projections, long jacobians, long diagonals) {
    public static final Work NONE = new Work(0, 0, 0, 0);

    Work plus(Work other) {
        return new Work(
                evaluations + other.evaluations,
                projections + other.projections,
                jacobians + other.jacobians,
                diagonals + other.diagonals);
    }

    Work minus(Work other) {
        return new Work(
                evaluations - other.evaluations,
                projections - other.projections,
                jacobians - other.jacobians,
                diagonals - other.diagonals);
    }
}
