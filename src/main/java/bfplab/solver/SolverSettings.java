package bfplab.solver;

import bfplab.problem.Operator;
import bfplab.problem.Require;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** An immutable choice of method and parameters. Start from {@link #of}; each {@code with…} returns a changed copy. */
public final class SolverSettings {
    private final Method method;
    private double tolerance = 1e-8;
    private StopRule stop = StopRule.RESIDUAL;
    private int maxIterations = 100_000;
    private AlphaPolicy alpha;
    private ProximalStepPolicy proximalStep = new ProximalStepPolicy.Fraction(0.5);
    private EpsilonPolicy epsilon = new EpsilonPolicy.Capped(0.5, 1);
    private InnerStop innerStop = new InnerStop.APriori();
    private OptionalDouble lipschitz = OptionalDouble.empty();
    private OptionalDouble modulus = OptionalDouble.empty();
    private OptionalDouble step = OptionalDouble.empty();

    private SolverSettings(Method method) {
        this.method = method;
        this.alpha = method == Method.BANACH ? new AlphaPolicy.Optimal() : new AlphaPolicy.Constant(1.1);
    }

    /** The method with its default parameters. */
    public static SolverSettings of(Method method) {
        return new SolverSettings(method);
    }

    public SolverSettings withTolerance(double value) {
        return changed(copy -> copy.tolerance = Require.nonNegative("tolerance", value));
    }

    public SolverSettings withStop(StopRule value) {
        return changed(copy -> copy.stop = value);
    }

    public SolverSettings withMaxIterations(int value) {
        Require.positive("maxIterations", value);
        return changed(copy -> copy.maxIterations = value);
    }

    public SolverSettings withAlpha(AlphaPolicy value) {
        return changed(copy -> copy.alpha = value);
    }

    public SolverSettings withProximalStep(ProximalStepPolicy value) {
        return changed(copy -> copy.proximalStep = value);
    }

    public SolverSettings withEpsilon(EpsilonPolicy value) {
        return changed(copy -> copy.epsilon = value);
    }

    public SolverSettings withInnerStop(InnerStop value) {
        return changed(copy -> copy.innerStop = value);
    }

    /** L, in place of the operator's own bound. */
    public SolverSettings withLipschitz(double value) {
        return changed(copy -> copy.lipschitz = OptionalDouble.of(Require.positive("lipschitz", value)));
    }

    /** β, in place of the operator's own bound. */
    public SolverSettings withModulus(double value) {
        return changed(copy -> copy.modulus = OptionalDouble.of(Require.nonNegative("modulus", value)));
    }

    /** ρ, for the projection and extragradient methods. */
    public SolverSettings withStep(double value) {
        return changed(copy -> copy.step = OptionalDouble.of(Require.positive("step", value)));
    }

    public Method method() {
        return method;
    }

    public double tolerance() {
        return tolerance;
    }

    public StopRule stop() {
        return stop;
    }

    public int maxIterations() {
        return maxIterations;
    }

    public AlphaPolicy alpha() {
        return alpha;
    }

    public ProximalStepPolicy proximalStep() {
        return proximalStep;
    }

    public EpsilonPolicy epsilon() {
        return epsilon;
    }

    public InnerStop innerStop() {
        return innerStop;
    }

    List<String> warnings() {
        return Stream.concat(
                        alpha instanceof AlphaPolicy.OfFormula typed
                                ? typed.formula().warnings().stream()
                                : Stream.empty(),
                        epsilon instanceof EpsilonPolicy.OfFormula typed
                                ? typed.formula().warnings().stream()
                                : Stream.empty())
                .toList();
    }

    OptionalDouble step() {
        return step;
    }

    /** A constant operator has L = 0, for which 1 is as true a bound and can be divided by. */
    double lipschitzOf(Operator operator) {
        double bound = lipschitz.orElseGet(operator::lipschitz);
        return bound == 0 ? 1 : bound;
    }

    double modulusOf(Operator operator) {
        return modulus.orElseGet(operator::modulus);
    }

    private SolverSettings changed(Consumer<SolverSettings> change) {
        SolverSettings copy = new SolverSettings(method);
        copy.tolerance = tolerance;
        copy.stop = stop;
        copy.maxIterations = maxIterations;
        copy.alpha = alpha;
        copy.proximalStep = proximalStep;
        copy.epsilon = epsilon;
        copy.innerStop = innerStop;
        copy.lipschitz = lipschitz;
        copy.modulus = modulus;
        copy.step = step;
        change.accept(copy);
        return copy;
    }
}
