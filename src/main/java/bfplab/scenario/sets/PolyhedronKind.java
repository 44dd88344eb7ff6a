package bfplab.scenario.sets;

import bfplab.parameter.Option;
import bfplab.parameter.Parameter;
import bfplab.parameter.Resizing;
import bfplab.parameter.Values;
import bfplab.problem.ConvexSet;
import bfplab.problem.Polyhedron;
import bfplab.problem.Require;
import java.util.Collections;
import java.util.List;

/** Ax ≤ b. */
final class PolyhedronKind {
    private static final Parameter<double[][]> MATRIX = Parameter.matrix("matrix", "Rows of A")
            .resizes((rows, n, beside) -> rows.stream()
                    .map(row ->
                            row instanceof List<?> entries ? Resizing.zeros().resized(entries, n, beside) : row)
                    .toList())
            .uncaptioned()
            .starter(now -> List.of(Collections.nCopies(now.dimension(), 1)))
            .help("The set is Ax ≤ b. Write one row of A on each line.");
    private static final Parameter<double[]> BOUND = Parameter.vector("bound", "Bounds b")
            .uncaptioned()
            .starter(now -> List.of(1))
            .help("The set is Ax ≤ b. One number for each row of A.");

    static final Option<Sets.Factory> OPTION =
            Option.of("polyhedron", "Polyhedron", given -> Sets.sized(n -> build(given, n)), MATRIX, BOUND);

    private PolyhedronKind() {}

    private static ConvexSet build(Values given, int dimension) {
        double[][] matrix = given.get(MATRIX);
        if (matrix.length > 0) {
            Require.row(0, matrix[0], dimension);
        }
        return new Polyhedron(matrix, given.get(BOUND));
    }
}
