package bfplab.ui.sweep;

import bfplab.experiment.Parameters;
import bfplab.experiment.SweepAxis;
import bfplab.problem.Numbers;
import bfplab.scenario.Document;
import bfplab.scenario.Scenario;
import bfplab.scenario.Symbols;
import bfplab.solver.Constants;
import bfplab.solver.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The settings that the sweep page offers, with a range to start from for each. */
final class SweepChoices {
    /** Stands for c_k as a constant, whichever rule the scenario has. Its real path then means the fraction θ. */
    static final String CONSTANT_C = "solver.c.constant";

    private static final String C = "solver.c.value";
    private static final int COUNT = 20;

    private SweepChoices() {}

    static List<String> paths(Document draft) {
        List<String> paths = new ArrayList<>(Parameters.of(draft));
        if (paths.contains(C)) {
            paths.add(paths.indexOf(C), CONSTANT_C);
        }
        paths.removeIf(path -> path.equals(C) && isConstant(draft));
        return paths;
    }

    static String title(String path, Document draft) {
        return path.isEmpty() ? "nothing else" : path.equals(CONSTANT_C) ? "cₖ" : Symbols.name(path, draft);
    }

    static SweepAxis suggestion(String path, Scenario scenario) {
        Document document = scenario.document();
        Optional<Constants> constants = scenario.solver().constants();
        double lipschitz =
                constants.map(Constants::lipschitz).filter(Double::isFinite).orElse(10.0);
        boolean isBfp = scenario.settings().method() == Method.BFP;
        if (path.equals(CONSTANT_C)) {
            return new SweepAxis(
                    path, Numbers.round(0.1 / lipschitz, 1), Numbers.round(2 / lipschitz, 2), COUNT, false);
        }
        double value = document.number(path)
                .orElse(path.endsWith("lipschitz") ? lipschitz : path.endsWith("step") ? 1 / lipschitz : 10);
        return switch (path) {
            case C -> new SweepAxis(path, 0.05, 0.95, COUNT - 1, false);
            case "solver.alpha.value" -> isBfp ? new SweepAxis(path, 0.7, 4.5, COUNT, false) : around(path, value);
            case "problem.firms.random.count" -> new SweepAxis(path, 2, 40, 39, false);
            case "problem.firms.random.seed", "solver.innerStop", "solver.epsilon.warmup" ->
                new SweepAxis(path, 1, COUNT, COUNT, false);
            case "solver.tolerance" -> new SweepAxis(path, 1e-10, 1e-1, 10, true);
            case "solver.epsilon.ratio" -> new SweepAxis(path, 0.05, 0.95, COUNT - 1, false);
            default -> around(path, value);
        };
    }

    /** The scenario to sweep over: the draft, with c_k made a constant if an axis asks for that. */
    static Document base(Document draft, List<SweepAxis> axes) {
        return axes.stream()
                .filter(axis -> axis.path().equals(CONSTANT_C))
                .findAny()
                .map(axis -> draft.with("solver.c.policy", "constant").with(C, axis.from()))
                .orElse(draft);
    }

    static SweepAxis real(SweepAxis axis) {
        return axis.path().equals(CONSTANT_C)
                ? new SweepAxis(C, axis.from(), axis.to(), axis.count(), axis.logarithmic())
                : axis;
    }

    /** Undoes {@link #real}, for an axis of a sweep over this scenario. */
    static SweepAxis offered(SweepAxis axis, Document base) {
        return axis.path().equals(C) && isConstant(base)
                ? new SweepAxis(CONSTANT_C, axis.from(), axis.to(), axis.count(), axis.logarithmic())
                : axis;
    }

    private static boolean isConstant(Document document) {
        return document.text("solver.c.policy").equals("constant");
    }

    private static SweepAxis around(String path, double value) {
        return value > 0
                ? new SweepAxis(path, Numbers.round(value / 5, 2), Numbers.round(value * 5, 2), COUNT, true)
                : new SweepAxis(path, Numbers.round(2 * value, 2), value == 0 ? 10 : 0, COUNT + 1, false);
    }
}
