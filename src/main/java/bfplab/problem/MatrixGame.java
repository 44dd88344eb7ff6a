package bfplab.problem;

import bfplab.support.Internal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A game of two players who mix their moves. x is the row player's mix, and then the column player's. */
public final class MatrixGame implements Operator {
    private final double[][] rowPayoff;
    private final double[][] columnPayoff;
    private final int rows;
    private final int columns;
    private final AffineOperator losses;

    /** A zero-sum game, in which the row player maximises the payoff. */
    public MatrixGame(double[][] payoff) {
        this(
                payoff,
                Arrays.stream(payoff)
                        .map(row -> Arrays.stream(row).map(entry -> -entry).toArray())
                        .toArray(double[][]::new));
    }

    /** Each player maximises its own matrix, and both have a row for each of the row player's moves. */
    public MatrixGame(double[][] payoff, double[][] payoff2) {
        rows = payoff.length;
        columns = rows == 0 ? 0 : payoff[0].length;
        if (columns == 0 || rows + columns > AffineOperator.MAX_VARIABLES) {
            throw new InvalidInputException(
                    "payoff",
                    "It has " + rows + " rows and " + columns + " columns. Give each player a move, and at most "
                            + Numbers.count(AffineOperator.MAX_VARIABLES) + " in all.");
        }
        rowPayoff = checked("payoff", payoff);
        columnPayoff = checked("payoff2", payoff2);
        double[][] matrix = new double[rows + columns][rows + columns];
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                matrix[i][rows + j] = -payoff[i][j];
                matrix[rows + j][i] = -payoff2[i][j];
            }
        }
        losses = new AffineOperator(matrix, new double[matrix.length]);
    }

    private double[][] checked(String key, double[][] matrix) {
        if (matrix.length != rows || Arrays.stream(matrix).anyMatch(row -> row.length != columns)) {
            throw new InvalidInputException(
                    key,
                    "Its rows are not all alike. Give " + rows + " rows of " + columns
                            + " numbers, one for each pair of moves.");
        }
        return Arrays.stream(matrix)
                .map(row -> Require.vector(key, row, columns))
                .toArray(double[][]::new);
    }

    public VariationalInequality problem() {
        return new VariationalInequality(this, new SimplexProduct(new int[] {rows, columns}, new double[] {1, 1}));
    }

    public int rows() {
        return rows;
    }

    /** What the row player and the column player expect. */
    public double[] payoffs(double[] x) {
        double[] loss = new double[x.length];
        evaluate(x, loss);
        return new double[] {-Vectors.dot(loss, x, 0, rows), -Vectors.dot(loss, x, rows, x.length)};
    }

    @Override
    public void evaluate(double[] x, double[] value) {
        double[] columnMix = Arrays.copyOfRange(x, rows, x.length);
        double[] columnLoss = new double[columns];
        for (int i = 0; i < rows; i++) {
            value[i] = -Vectors.dot(rowPayoff[i], columnMix);
            Vectors.descend(columnLoss, x[i], columnPayoff[i], columnLoss);
        }
        System.arraycopy(columnLoss, 0, value, rows, columns);
    }

    @Override
    public Optional<Jacobian> jacobian(double[] x) {
        return losses.jacobian(x);
    }

    @Internal
    @Override
    public boolean isDerived() {
        return true;
    }

    @Override
    public double lipschitz() {
        return losses.lipschitz();
    }

    /** A sum of payoffs that is a part for each row plus a part for each column changes no choice, and is as good as 0. */
    @Override
    public List<String> warnings() {

        double rounding = 1e-12
                * Stream.of(rowPayoff, columnPayoff)
                        .flatMap(Arrays::stream)
                        .mapToDouble(Vectors::largest)
                        .max()
                        .orElseThrow();
        boolean isZeroSum = IntStream.range(0, rows)
                .allMatch(i -> IntStream.range(0, columns)
                        .allMatch(j -> Math.abs(sum(i, j) - sum(i, 0) - sum(0, j) + sum(0, 0)) <= rounding));
        return isZeroSum
                ? List.of()
                : List.of(
                        "This game is not zero-sum, so F is not monotone. A method may fail, and there may be other equilibria.");
    }

    private double sum(int row, int column) {
        return rowPayoff[row][column] + columnPayoff[row][column];
    }
}
