package bfplab.scenario;

import bfplab.problem.Formula;
import bfplab.solver.AlphaPolicy;
import bfplab.solver.EpsilonPolicy;
import bfplab.solver.InnerStop;
import bfplab.solver.Method;
import bfplab.solver.ProximalStepPolicy;
import bfplab.solver.SolverSettings;
import bfplab.solver.StopRule;
import java.util.List;
import java.util.stream.Stream;

/** Builds the settings that the {@code solver} section describes. */
final class SettingsReader {
    private static final List<String> PARAMETERS = List.of(
            "tolerance", "stop", "maxIterations", "alpha", "c", "epsilon", "innerStop", "lipschitz", "modulus", "step");

    private SettingsReader() {}

    static SolverSettings read(Section solver) {
        solver.allow(Stream.concat(Stream.of("method"), PARAMETERS.stream()).toArray(String[]::new));
        SolverSettings settings = SolverSettings.of(solver.choice("method", Method.BFP_ADAPTIVE));
        for (String key : PARAMETERS) {
            settings = solver.has(key) ? apply(settings, solver, key) : settings;
        }
        return settings;
    }

    private static SolverSettings apply(SolverSettings settings, Section solver, String key) {
        return switch (key) {
            case "tolerance" -> settings.withTolerance(solver.number(key));
            case "stop" -> settings.withStop(solver.choice(key, StopRule.RESIDUAL));
            case "maxIterations" -> settings.withMaxIterations(solver.integer(key, Integer.MAX_VALUE));
            case "alpha" -> settings.withAlpha(solver.section(key, SettingsReader::alpha));
            case "c" -> settings.withProximalStep(solver.section(key, SettingsReader::proximalStep));
            case "epsilon" -> settings.withEpsilon(solver.section(key, SettingsReader::epsilon));
            case "innerStop" -> settings.withInnerStop(innerStop(solver, key));
            case "lipschitz" -> settings.withLipschitz(solver.number(key));
            case "modulus" -> settings.withModulus(solver.number(key));
            default -> settings.withStep(solver.number(key));
        };
    }

    private static AlphaPolicy alpha(Section alpha) {
        switch (alpha.choice("policy", List.of("constant", "optimal", "formula"))) {
            case "constant" -> {
                alpha.allow("policy", "value");
                return new AlphaPolicy.Constant(alpha.number("value"));
            }
            case "optimal" -> {
                alpha.allow("policy");
                return new AlphaPolicy.Optimal();
            }
            default -> {
                return new AlphaPolicy.OfFormula(formula(alpha));
            }
        }
    }

    private static ProximalStepPolicy proximalStep(Section step) {
        step.allow("policy", "value");
        return step.choice("policy", List.of("fraction", "constant")).equals("fraction")
                ? new ProximalStepPolicy.Fraction(step.number("value"))
                : new ProximalStepPolicy.Constant(step.number("value"));
    }

    private static EpsilonPolicy epsilon(Section epsilon) {
        switch (epsilon.choice("policy", List.of("capped", "power", "geometric", "formula"))) {
            case "capped" -> {
                epsilon.allow("policy", "lambda", "warmup");
                return new EpsilonPolicy.Capped(epsilon.number("lambda"), epsilon.integer("warmup", Integer.MAX_VALUE));
            }
            case "power" -> {
                epsilon.allow("policy", "scale", "exponent");
                return new EpsilonPolicy.Power(epsilon.number("scale"), epsilon.number("exponent"));
            }
            case "geometric" -> {
                epsilon.allow("policy", "scale", "ratio");
                return new EpsilonPolicy.Geometric(epsilon.number("scale"), epsilon.number("ratio"));
            }
            default -> {
                return new EpsilonPolicy.OfFormula(formula(epsilon));
            }
        }
    }

    private static Formula formula(Section policy) {
        policy.allow("policy", "expression");
        String expression = policy.text("expression");
        return Section.under("expression", () -> new Formula(expression, List.of("k")));
    }

    private static InnerStop innerStop(Section solver, String key) {
        if (solver.value(key, "a rule") instanceof Number) {
            int count = solver.integer(key, Integer.MAX_VALUE);
            return Section.under(key, () -> new InnerStop.Steps(count));
        }
        return solver.choice(key, List.of("a-priori", "a-posteriori")).equals("a-priori")
                ? new InnerStop.APriori()
                : new InnerStop.APosteriori();
    }
}
