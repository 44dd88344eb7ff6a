package bfplab.ui.step;

import bfplab.experiment.Moment;
import bfplab.problem.Box;
import bfplab.problem.ConvexSet;
import bfplab.problem.Numbers;
import bfplab.problem.Polyhedron;
import bfplab.problem.SimplexProduct;
import bfplab.problem.Vectors;
import bfplab.scenario.Scenario;
import bfplab.scenario.Symbols;
import bfplab.solver.InnerStop;
import bfplab.solver.Method;
import bfplab.solver.SolverSettings;
import bfplab.solver.StopRule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The lines of a method, with the numbers of one moment filled in. */
final class Explanation {
    private static final int MOST_LISTED = 3;

    /**
     * One line of the method.
     *
     * @param numbers empty where the line has not been reached
     */
    record Line(String rule, String numbers, boolean isCurrent) {}

    private final Scenario scenario;
    private final SolverSettings settings;
    private final Moment moment;

    private Explanation(Scenario scenario, Moment moment) {
        this.scenario = scenario;
        this.settings = scenario.settings();
        this.moment = moment;
    }

    static List<Line> of(Scenario scenario, Moment moment) {
        return new Explanation(scenario, moment).lines();
    }

    private List<Line> lines() {
        Optional<Moment.Step> step = moment.step();
        boolean isInside = step.isPresent() && !moment.completesOuter();
        boolean hitsBoundary = step.filter(made -> !Arrays.equals(made.beforeProjection(), made.to()))
                .isPresent();
        String point = settings.method() == Method.BFP || settings.method() == Method.BFP_ADAPTIVE
                ? "uʲ⁺¹"
                : settings.method() == Method.EXTRAGRADIENT && isInside ? "y" : "xᵏ⁺¹";
        List<Line> lines = new ArrayList<>(List.of(new Line(
                "Begin at xᵏ",
                "k = " + Numbers.count(moment.outer()) + ", xᵏ = " + vector(moment.anchor()),
                step.isEmpty())));
        if (settings.method() == Method.DIRECT) {
            lines.add(new Line(
                    "Solve Σ xᵢ(σ) = σ for total output",
                    step.map(made -> "x = " + vector(made.to())).orElse(""),
                    false));
        } else {
            lines.add(new Line(stepRule(), step.map(this::stepNumbers).orElse(""), isInside && !hitsBoundary));
            lines.add(new Line(
                    point + " = P(z)",
                    step.map(made -> point.replace("ʲ⁺¹", Symbols.superscript(moment.made())) + " = "
                                    + vector(made.to()) + "\n" + boundsHit(made))
                            .orElse(""),
                    isInside && hitsBoundary));
        }
        innerRule()
                .ifPresent(rule ->
                        lines.add(new Line(rule, step.map(this::innerTest).orElse(""), false)));
        lines.add(new Line(
                outerRule(),
                moment.ending()
                        .filter(ending -> moment.completesOuter())
                        .map(this::outerTest)
                        .orElse(""),
                moment.completesOuter()));
        return lines;
    }

    private String stepRule() {
        return switch (settings.method()) {
            case BFP -> "z = uʲ − (uʲ − xᵏ + cₖF(uʲ))/αₖ";
            case BFP_ADAPTIVE ->
                isCorrection()
                        ? "Correct: z = xᵏ − cₖD⁻¹(F + ν)"
                        : "z = ū − (ū − xᵏ + cₖD⁻¹F̄)/α, from a mix of recent points";
            case BANACH -> "z = xᵏ − F(xᵏ)/α";
            case EXTRAGRADIENT -> moment.completesOuter() ? "Step: z = xᵏ − ρF(y)" : "Look ahead: z = xᵏ − ρF(xᵏ)";
            default -> "z = xᵏ − ρF(xᵏ)";
        };
    }

    private boolean isCorrection() {
        return moment.completesOuter()
                && moment.step().filter(made -> Double.isNaN(made.testValue())).isPresent();
    }

    private String stepNumbers(Moment.Step step) {
        String parameters = switch (settings.method()) {
            case BFP, BFP_ADAPTIVE -> "cₖ = " + number(step.proximalStep()) + ", αₖ = " + number(step.alpha());
            case BANACH -> "α = " + number(step.alpha());
            default -> "ρ = " + number(1 / step.alpha());
        };
        return parameters + "\nz = " + vector(step.beforeProjection());
    }

    private String boundsHit(Moment.Step step) {
        if (Arrays.equals(step.beforeProjection(), step.to())) {
            return "z is feasible: no bound is hit.";
        }
        String moved = "P moves z by " + Numbers.brief(Vectors.distance(step.beforeProjection(), step.to()));
        ConvexSet set = scenario.problem().set();
        List<String> hits = new ArrayList<>();
        int count = 0;
        for (int i = 0; i < (set instanceof Polyhedron faces ? faces.faceCount() : step.to().length); i++) {
            Optional<String> bound = boundAt(set, step, i);
            if (bound.isPresent() && count++ < MOST_LISTED) {
                hits.add(set instanceof Polyhedron ? bound.get() + (i + 1) : scenario.variableName(i) + bound.get());
            }
        }
        return moved
                + (hits.isEmpty()
                        ? " to the set."
                        : ": " + String.join(", ", hits)
                                + (count > MOST_LISTED
                                        ? " and " + Numbers.count(count - MOST_LISTED) + " more."
                                        : "."));
    }

    private static Optional<String> boundAt(ConvexSet set, Moment.Step step, int i) {
        if (set instanceof Polyhedron faces) {
            return faces.slack(i, step.to()) <= 1e-12 * Vectors.norm(step.to())
                    ? Optional.of("inequality ")
                    : Optional.empty();
        }
        if (set instanceof Box && step.beforeProjection()[i] != step.to()[i]) {
            return Optional.of(
                    step.beforeProjection()[i] < step.to()[i] ? " hits its lower bound" : " hits its upper bound");
        }
        return set instanceof SimplexProduct && step.to()[i] == 0 ? Optional.of(" hits 0") : Optional.empty();
    }

    private Optional<String> innerRule() {
        if (settings.method() == Method.BFP) {
            InnerStop stop = settings.innerStop();
            return Optional.of("Leave the inner loop if "
                    + (stop instanceof InnerStop.Steps
                            ? "its steps are made"
                            : stop instanceof InnerStop.APriori
                                    ? "δʲ⁺¹/(1 − δ) ‖u¹ − u⁰‖ ≤ εₖ"
                                    : "δ/(1 − δ) ‖uʲ⁺¹ − uʲ‖ ≤ εₖ"));
        }
        if (settings.method() == Method.BFP_ADAPTIVE) {
            return Optional.of("Leave the inner loop if the error ‖e‖ ≤ 0.9 ‖uʲ⁺¹ − xᵏ‖");
        }
        boolean searches = settings.method() == Method.EXTRAGRADIENT
                && scenario.solver().constants().isEmpty();
        return searches ? Optional.of("Keep ρ if ρ‖F(y) − F(xᵏ)‖ ≤ 0.7 ‖y − xᵏ‖") : Optional.empty();
    }

    private String innerTest(Moment.Step step) {
        if (settings.method() == Method.BFP && settings.innerStop() instanceof InnerStop.Steps) {
            return number(step.testLimit()) + " of " + number(step.testValue()) + " steps";
        }
        return Double.isNaN(step.testValue())
                ? ""
                : test(step.testValue(), step.testLimit(), moment.completesOuter() ? "leave" : "accept", "go on");
    }

    private String outerRule() {
        if (settings.stop() == StopRule.RESIDUAL || settings.method() == Method.DIRECT) {
            return "Stop if the residual r(xᵏ⁺¹) ≤ ε";
        }
        boolean byBound = settings.method() == Method.BANACH
                && moment.ending().filter(ending -> ending.contraction() < 1).isPresent();
        return "Stop if "
                + (byBound
                        ? "δᵏ⁺¹/(1 − δ) ‖x¹ − x⁰‖"
                        : settings.method() == Method.BFP ? "‖xᵏ⁺¹ − xᵏ‖ + εₖ" : "‖xᵏ⁺¹ − xᵏ‖")
                + " ≤ ε";
    }

    private String outerTest(Moment.Ending ending) {
        boolean byResidual = settings.stop() == StopRule.RESIDUAL || settings.method() == Method.DIRECT;
        return test(
                byResidual ? ending.residual() : ending.paperStopValue(),
                settings.tolerance(),
                "the test is met",
                "next k");
    }

    private static String test(double value, double limit, String ifMet, String ifNot) {
        return number(value) + (value <= limit ? " ≤ " : " > ") + number(limit) + ": "
                + (value <= limit ? ifMet : ifNot);
    }

    private static String number(double value) {
        return Numbers.rounded(value, 4);
    }

    private static String vector(double[] x) {
        return Arrays.stream(x)
                .limit(x.length <= 5 ? x.length : MOST_LISTED)
                .mapToObj(value -> Numbers.rounded(value, 5))
                .collect(Collectors.joining(", ", "(", x.length > 5 ? ", …)" : ")"));
    }
}
