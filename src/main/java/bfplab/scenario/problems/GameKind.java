package bfplab.scenario.problems;

import bfplab.parameter.Option;
import bfplab.parameter.Parameter;
import bfplab.parameter.Values;
import bfplab.problem.MatrixGame;
import bfplab.problem.VariationalInequality;
import bfplab.problem.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A payoff matrix, and mixed strategies. */
final class GameKind {
    private static final List<String> PLAYERS = List.of("Row", "Column");
    private static final Parameter<double[][]> PAYOFF = Parameter.matrix("payoff", "Row player's payoffs")
            .uncaptioned()
            .counts(rows -> rows.size() + (!rows.isEmpty() && rows.get(0) instanceof List<?> row ? row.size() : 0))
            .starter(now -> List.of(List.of(3, -1), List.of(-2, 1)))
            .help("What the row player wins. Type or paste one row on each line, with spaces between the numbers.");
    private static final Parameter<double[][]> PAYOFF2 = Parameter.matrix("payoff2", "Column player's")
            .optional("the opposite")
            .uncaptioned()
            .help("What the column player wins, in the same rows and columns. Leave it empty for a zero-sum game.");

    static final Option<Model> OPTION = Option.of("game", "Matrix game", GameKind::build, PAYOFF, PAYOFF2);

    private GameKind() {}

    private static Model build(Values given) {
        double[][] payoff = given.get(PAYOFF);
        return new Built(
                given.find(PAYOFF2).map(other -> new MatrixGame(payoff, other)).orElseGet(() -> new MatrixGame(payoff)),
                Arrays.stream(payoff).mapToDouble(Vectors::largest).max().orElse(0));
    }

    private record Built(MatrixGame game, double stakes) implements Model {
        @Override
        public VariationalInequality problem() {
            return game.problem();
        }

        @Override
        public String caption() {
            return game.rows() + " × " + (problem().dimension() - game.rows()) + " matrix game";
        }

        @Override
        public String variableKey(int index) {
            return index < game.rows() ? "row " + (index + 1) : "column " + (index - game.rows() + 1);
        }

        @Override
        public String owner(int index) {
            return PLAYERS.get(index < game.rows() ? 0 : 1);
        }

        @Override
        public List<Payoff> payoffs(double[] x) {
            double[] expected = game.payoffs(x);
            return IntStream.of(0, 1)
                    .mapToObj(side -> new Payoff(PLAYERS.get(side), "expected payoff", expected[side], stakes))
                    .toList();
        }
    }
}
