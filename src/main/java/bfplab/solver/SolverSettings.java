package bfplab.solver;

import bfplab.parameter.Parameter;
import bfplab.parameter.Values;
import bfplab.problem.Require;
import bfplab.problem.VariationalInequality;
import bfplab.solver.bfp.Bfp;
import bfplab.solver.run.CommonParameters;
import bfplab.solver.run.Iteration;
import bfplab.solver.run.Scheme;
import bfplab.solver.typed.Typed;
import bfplab.support.Internal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An immutable choice of method and parameters. Start from {@link #of}; each {@code with…} returns a changed copy. */
public final class SolverSettings {
    private final Method method;
    /** By key, since methods may describe one key each in its own way. */
    private final Map<String, Object> given;

    private SolverSettings(Method method, Map<String, Object> given) {
        this.method = method;
        this.given = given;
    }

    /** The method with its default parameters. */
    public static SolverSettings of(Method method) {
        return new SolverSettings(method, Map.of());
    }

    public SolverSettings withTolerance(double value) {
        return with(CommonParameters.TOLERANCE, CommonParameters.TOLERANCE.accept(value));
    }

    public SolverSettings withStop(StopRule value) {
        return with(CommonParameters.STOP, value);
    }

    public SolverSettings withMaxIterations(int value) {
        return with(CommonParameters.MAX_ITERATIONS, CommonParameters.MAX_ITERATIONS.accept((long) value));
    }

    public SolverSettings withAlpha(AlphaPolicy value) {
        return with(Bfp.ALPHA, value);
    }

    public SolverSettings withProximalStep(ProximalStepPolicy value) {
        return with(Bfp.PROXIMAL_STEP, value);
    }

    public SolverSettings withEpsilon(EpsilonPolicy value) {
        return with(Bfp.EPSILON, value);
    }

    public SolverSettings withInnerStop(InnerStop value) {
        return with(Bfp.INNER_STOP, value);
    }

    /** L, in place of the operator's own bound. */
    public SolverSettings withLipschitz(double value) {
        return with(CommonParameters.LIPSCHITZ, CommonParameters.LIPSCHITZ.accept(value));
    }

    /** β, in place of the operator's own bound. */
    public SolverSettings withModulus(double value) {
        return with(CommonParameters.MODULUS, CommonParameters.MODULUS.accept(value));
    }

    /** ρ, for the projection and extragradient methods and their kin. */
    public SolverSettings withStep(double value) {
        return with(CommonParameters.STEP, CommonParameters.STEP.accept(value));
    }

    /** The lines that {@link Method#TYPED} runs once, before its first iteration. */
    public SolverSettings withInit(String... lines) {
        return with(Typed.INIT, List.of(lines));
    }

    /** The lines of one iteration of {@link Method#TYPED}. */
    public SolverSettings withSteps(String... lines) {
        return with(Typed.STEPS, List.of(lines));
    }

    /** A number that the typed lines may use by its name. */
    public SolverSettings withParameter(String name, double value) {
        Map<String, Double> parameters =
                new LinkedHashMap<>(values().find(Typed.PARAMETERS).orElse(Map.of()));
        parameters.put(name, Require.finite(name, value));
        return with(Typed.PARAMETERS, parameters);
    }

    @Internal
    public <T> SolverSettings with(Parameter<T> parameter, T value) {
        Map<String, Object> changed = new HashMap<>(given);
        changed.put(parameter.key(), value);
        return new SolverSettings(method, changed);
    }

    public Method method() {
        return method;
    }

    public double tolerance() {
        return values().get(CommonParameters.TOLERANCE);
    }

    public StopRule stop() {
        return values().get(CommonParameters.STOP);
    }

    /** False too for a method that ignores the stop rule. */
    @Internal
    public boolean stopsAsThePaper() {
        return stop() == StopRule.PAPER && method.scheme().parameters().contains(CommonParameters.STOP);
    }

    SolverSettings withMethod(Method other) {
        return new SolverSettings(other, given);
    }

    /** Checks the method's needs, and then makes an iteration that sees only the parameters that the method declares. */
    Iteration begin(VariationalInequality problem) {
        Scheme scheme = method.scheme();
        Values declared = values().limitedTo(scheme.parameters());
        scheme.needs(declared).forEach(need -> need.check(method.id(), problem, declared));
        return scheme.iteration(problem, declared);
    }

    public int maxIterations() {
        return values().get(CommonParameters.MAX_ITERATIONS);
    }

    public AlphaPolicy alpha() {
        return values().get(Bfp.ALPHA);
    }

    public ProximalStepPolicy proximalStep() {
        return values().get(Bfp.PROXIMAL_STEP);
    }

    public EpsilonPolicy epsilon() {
        return values().get(Bfp.EPSILON);
    }

    public InnerStop innerStop() {
        return values().get(Bfp.INNER_STOP);
    }

    /** What was given, and otherwise the default that the method declares. */
    @Internal
    public Values values() {
        return new Values() {
            @Override
            @SuppressWarnings("unchecked") // Parameters that share a key share a type.
            public <T> Optional<T> find(Parameter<T> parameter) {
                Object value = given.get(parameter.key());
                return value != null
                        ? Optional.of((T) value)
                        : (Optional<T>) method.scheme().parameters().stream()
                                .filter(own -> own.key().equals(parameter.key()))
                                .findAny()
                                .orElse(parameter)
                                .preset();
            }
        };
    }
}
