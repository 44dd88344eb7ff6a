package bfplab.problem;

import bfplab.expression.Algebra;
import bfplab.expression.Gradient;
import bfplab.expression.Scope;
import bfplab.expression.Term;
import bfplab.problem.moves.BetterMove;
import bfplab.problem.moves.BetterMoveSearch;
import bfplab.support.Internal;
import bfplab.support.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Players with typed profits or costs. F is each one's marginal cost, or minus its marginal profit, by exact differentiation. */
public final class NashGame implements Responsive {
    private static final int MOST_SWEEPS = 500;
    private static final int MOST_NAMED = 3;

    /**
     * A player, who chooses some of the variables to make a formula as large or as small as possible.
     *
     * @param name the name that messages use
     * @param variables the names of the variables that this player chooses
     * @param maximizes true if the formula is a profit to maximise, and false if it is a cost to minimise
     * @param formula a formula in the parameters and in the variables of all players
     */
    public record Player(String name, List<String> variables, boolean maximizes, String formula) {}

    private final List<Player> players;
    private final List<Formula> objectives = new ArrayList<>();
    private final List<Gradient> gradients = new ArrayList<>();
    private final int[] owner;
    private final FormulaOperator marginal;
    private final ConvexSet set;

    /**
     * Creates a game. x has the players' variables in the order of {@link #variablesOf}.
     *
     * @param players the players. The list is copied
     * @param parameters numbers that the formulas may use, by their names
     * @param set the feasible set of all the variables together
     * @throws InvalidInputException if {@link #variablesOf} refuses the players, if a parameter's name is invalid or
     *     already used, if the set has the wrong dimension, or if a formula cannot be read
     */
    public NashGame(List<Player> players, Map<String, Double> parameters, ConvexSet set) {
        this.players = List.copyOf(players);
        this.set = set;
        Scope scope = new Names(variablesOf(players), parameters).scope();
        owner = IntStream.range(0, players.size())
                .flatMap(p -> players.get(p).variables().stream().mapToInt(name -> p))
                .toArray();
        Require.that(
                set.dimension() == owner.length, "set", set.dimension(), "a set of " + owner.length + " variables");
        for (Player player : players) {
            try {
                objectives.add(new Formula(player.formula(), scope));
                gradients.add(new Gradient(objectives.get(gradients.size()).term()));
            } catch (InvalidInputException fault) {
                throw new InvalidInputException(
                        "players." + gradients.size(), player.name() + ": " + fault.reason(), fault);
            }
        }
        marginal = new FormulaOperator(IntStream.range(0, owner.length)
                .mapToObj(i -> {
                    Term slope = gradients.get(owner[i]).partial(i);
                    return players.get(owner[i]).maximizes() ? Algebra.negated(slope) : slope;
                })
                .toArray(Term[]::new));
    }

    /**
     * Lists the variables of all players, in the order that they have in x.
     *
     * @param players the players
     * @return the first player's variables, then the second player's, and so on, in a list that cannot be changed
     * @throws InvalidInputException if there is no player, if a player has no variable, if there are more than
     *     {@link FormulaOperator#MAX_VARIABLES} variables, or if a name is invalid or given twice
     */
    public static List<String> variablesOf(List<Player> players) {
        List<String> variables =
                players.stream().flatMap(player -> player.variables().stream()).toList();
        if (players.isEmpty()
                || players.stream().anyMatch(player -> player.variables().isEmpty())
                || variables.size() > FormulaOperator.MAX_VARIABLES) {
            throw new InvalidInputException(
                    "players",
                    "Give at least one player, and give each player at least one variable. Use at most "
                            + FormulaOperator.MAX_VARIABLES + " variables in total.");
        }
        try {
            return new Names(variables, Map.of()).variables();
        } catch (InvalidInputException fault) {
            throw new InvalidInputException("players", fault.reason(), fault);
        }
    }

    /** {@return the variational inequality with this game's F and its set} */
    public VariationalInequality problem() {
        return new VariationalInequality(this, set);
    }

    /** {@return the players, in a list that cannot be changed} */
    public List<Player> players() {
        return players;
    }

    /**
     * Returns the player who chooses a variable.
     *
     * @param variable the variable's index in x, from 0
     * @return the player's index, from 0
     */
    public int owner(int variable) {
        return owner[variable];
    }

    /**
     * Evaluates a player's own formula.
     *
     * @param player the player's index, from 0
     * @param x one number for each variable of the game
     * @return the profit or the cost, with the sign as it was typed, or NaN where the formula has no value
     */
    public double objective(int player, double[] x) {
        return objectives.get(player).evaluate(x);
    }

    /**
     * Writes one entry of F as a formula.
     *
     * @param variable the variable's index in x, from 0
     * @return the derivative of its owner's formula with respect to that variable, negated if the owner maximises
     */
    public String derived(int variable) {
        return marginal.spelled(variable);
    }

    @Override
    public ConvexSet set() {
        return set;
    }

    @Override
    public boolean canRespond() {
        return set instanceof Box;
    }

    /** A derivative such as 1/q has a value where its log q has none, and that must not count. */
    @Override
    public void evaluate(double[] x, double[] value) {
        marginal.evaluate(x, value);
        if (objectives.stream().anyMatch(objective -> Double.isNaN(objective.evaluate(x)))) {
            Arrays.fill(value, Double.NaN);
        }
    }

    @Override
    public Optional<Jacobian> jacobian(double[] x) {
        return marginal.jacobian(x);
    }

    @Override
    public boolean mayJump() {
        return marginal.mayJump();
    }

    @Override
    public String whyNoLipschitz() {
        return marginal.whyNoLipschitz();
    }

    @Override
    public List<String> warnings() {
        Stream<String> idle = IntStream.range(0, owner.length)
                .filter(i -> !objectives.get(owner[i]).term().uses(term -> term.slot() == i) && !isConstrained(i))
                .mapToObj(i -> "The formula of " + players.get(owner[i]).name() + " does not use "
                        + variablesOf(players).get(i) + ", so all values of this variable are equally good.");
        return Stream.concat(
                        objectives.stream()
                                .flatMap(objective -> objective.warnings().stream())
                                .limit(1),
                        idle)
                .toList();
    }

    @Internal
    @Override
    public boolean isAffine() {
        return marginal.isAffine();
    }

    /** Whether a constraint ties a variable to others. A curved one is taken to, since its gradient may be 0 by chance. */
    private boolean isConstrained(int variable) {
        return set.description()
                .map(known -> known.constraints().stream()
                        .anyMatch(
                                limit -> !limit.isLinear() || limit.gradient(new double[owner.length])[variable] != 0))
                .orElse(true);
    }

    /** A constraint that was meant for one player also limits every other player whose variables it contains. */
    @Internal
    @Override
    public List<String> notes(double[] x) {
        List<String> shared = set.description().map(Description::constraints).orElse(List.of()).stream()
                .filter(limit -> limit.isActiveAt(x) && isShared(limit, x))
                .map(limit -> "“" + Spelling.shortened(limit.name()) + "”")
                .distinct()
                .toList();
        return shared.isEmpty()
                ? List.of()
                : List.of(
                        "A shared constraint is active at this point: "
                                + String.join(", ", shared.subList(0, Math.min(MOST_NAMED, shared.size())))
                                + (shared.size() > MOST_NAMED ? ", …" : "")
                                + ". It limits every player whose variables it contains, with one multiplier for all of them. There may be other equilibria.");
    }

    private boolean isShared(Constraint limit, double[] x) {
        double[] gradient = limit.gradient(x);
        return IntStream.range(0, x.length)
                        .filter(i -> gradient[i] != 0)
                        .map(i -> owner[i])
                        .distinct()
                        .count()
                > 1;
    }

    @Override
    public Optional<String> doubt(double[] x) {
        return IntStream.range(0, players.size())
                .mapToObj(player -> betterMove(player, x)
                        .map(move -> move.warning(players.get(player).name(), x, variablesOf(players)::get)))
                .flatMap(Optional::stream)
                .findFirst();
    }

    @Internal
    @Override
    public Optional<double[]> afterBetterMoves(double[] x) {
        double[] point = x;
        for (int player = 0; player < players.size(); player++) {
            point = betterMove(player, point).map(BetterMove::point).orElse(point);
        }
        return Optional.of(point).filter(moved -> !Arrays.equals(moved, x));
    }

    private Optional<BetterMove> betterMove(int player, double[] x) {
        int first = IntStream.range(0, owner.length)
                .filter(i -> owner[i] == player)
                .findFirst()
                .orElseThrow();
        int count = players.get(player).variables().size();
        if (marginal.isAffineAndMonotoneIn(first, first + count, x)
                && !objectives.get(player).term().mayJump()) {
            return Optional.empty();
        }
        TypedPayoff payoff =
                new TypedPayoff(objectives.get(player), players.get(player).maximizes(), gradients.get(player));
        return new BetterMoveSearch(payoff, set, x, first, count).find();
    }

    /** A player with several variables improves them in turn until none moves. */
    @Override
    public void bestResponses(double[] x, double[] responses) {
        for (int first = 0;
                first < owner.length;
                first += players.get(owner[first]).variables().size()) {
            int count = players.get(owner[first]).variables().size();
            double[] point = x.clone();
            double[] before = {};
            for (int sweep = 0; sweep < (count == 1 ? 1 : MOST_SWEEPS) && !Arrays.equals(before, point); sweep++) {
                before = point.clone();
                for (int i = first; i < first + count; i++) {
                    point[i] = bestValue(i, point);
                }
            }
            System.arraycopy(point, first, responses, first, count);
        }
    }

    /**
     * Finds the owner's best value of one variable while all other variables stay fixed. The search follows the
     * derivative from x, so the value may be only locally best. It respects the variable's bounds, but no other
     * constraint.
     *
     * @param variable the variable's index in x, from 0
     * @param x one number for each variable of the game. The array is not changed
     * @return the value, or NaN if none is found, as when the formula improves without limit
     */
    public double bestValue(int variable, double[] x) {
        Box bounds = set.description()
                .orElseGet(() -> Description.unbounded(x.length, List.of()))
                .bounds();
        double[] point = x.clone();
        DoubleUnaryOperator slope = choice -> {
            point[variable] = choice;
            return marginal.evaluate(variable, point);
        };
        return SlopeMinimiser.toBottom(slope, x[variable], bounds.lower(variable), bounds.upper(variable));
    }
}
