package bfplab.ui.settings;

import bfplab.market.Demand;
import bfplab.problem.InvalidInputException;
import bfplab.problem.Numbers;
import bfplab.scenario.Defaults;
import bfplab.scenario.Document;
import bfplab.scenario.Edits;
import bfplab.scenario.Scenario;
import bfplab.solver.Constants;
import bfplab.solver.Method;
import bfplab.ui.model.Workbench;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Which settings show, what they hold, and where a fault belongs. */
final class SettingsViewModel {
    private static final String XI = "problem.demand.xi";

    private final Workbench workbench;

    SettingsViewModel(Workbench workbench) {
        this.workbench = workbench;
    }

    Workbench workbench() {
        return workbench;
    }

    Document draft() {
        return workbench.scenario().draft().get();
    }

    /** Only the settings of the chosen problem and method show, and in a lesson only those that it asks for. */
    boolean shows(String key) {
        boolean inLesson = workbench
                .lesson()
                .step()
                .get()
                .map(step -> step.controls().stream().anyMatch(path -> key.equals(path) || key.startsWith(path + ".")))
                .orElse(true);
        return inLesson && applies(key, draft());
    }

    private static boolean applies(String key, Document draft) {
        if (key.startsWith("solver.")
                && !Defaults.solverKeys(draft.text("solver.method")).contains(key.split("\\.", -1)[1])) {
            return false;
        }
        return switch (key) {
            case "name", "start", "solver.lipschitz", "solver.modulus", "solver.step" -> true;
            case XI ->
                draft.has("problem.demand")
                        && !draft.text("problem.demand.type").equals("linear");
            case "problem.offset" -> draft.text("problem.type").equals("affine");
            case "problem.set.lower", "problem.set.upper" ->
                draft.text("problem.set.type").equals("box");
            case "problem.set.center" -> draft.text("problem.set.type").equals("ball");
            default -> draft.has(key);
        };
    }

    /** What is used while an optional number is left empty, or NaN if that is not known. */
    double automaticValue(String key) {
        Optional<Scenario> scenario = workbench
                .runs()
                .accepted()
                .get()
                .filter(valid -> workbench.runs().fault().get().isEmpty());
        Optional<Constants> constants = scenario.flatMap(valid -> valid.solver().constants());
        return switch (key) {
            case XI ->
                scenario.flatMap(Scenario::market)
                        .map(market -> market.demand() instanceof Demand.Isoelastic curve ? curve.xi() : Double.NaN)
                        .orElse(Double.NaN);
            case "solver.lipschitz" -> constants.map(Constants::lipschitz).orElse(Double.NaN);
            case "solver.step" -> constants.map(known -> 1 / known.alpha()).orElse(Double.NaN);
            default -> Double.NaN;
        };
    }

    void setNumber(String key, double value) {
        workbench.scenario().edit(key, draft -> Edits.withNumber(draft, key, value));
    }

    void set(String key, Optional<?> value) {
        workbench
                .scenario()
                .edit(key, draft -> value.map(given -> draft.with(key, given)).orElseGet(() -> draft.without(key)));
    }

    /** Of the given keys, the one beside which the draft's fault is shown: the nearest to the fault's own path. */
    Optional<String> placeOfFault(List<String> keys) {
        return workbench
                .runs()
                .fault()
                .get()
                .map(InvalidInputException::key)
                .flatMap(path -> keys.stream()
                        .filter(path::equals)
                        .findAny()
                        .or(() -> keys.stream()
                                .filter(key -> key.startsWith(path + "."))
                                .findFirst())
                        .or(() -> keys.stream()
                                .filter(key -> path.startsWith(key + "."))
                                .max(Comparator.comparingInt(String::length))));
    }

    /** L and δ_k, as the user types. */
    String constants() {
        if (workbench.runs().fault().get().isPresent()) {
            return "";
        }
        return workbench
                .runs()
                .accepted()
                .get()
                .map(scenario -> scenario.solver()
                        .constants()
                        .map(SettingsViewModel::describe)
                        .orElse(
                                scenario.settings().method() == Method.DIRECT
                                        ? "Solved from the market's structure."
                                        : "Needs no L: it adapts its step as it goes."))
                .orElse("");
    }

    private static String describe(Constants constants) {
        String step = Double.isNaN(constants.proximalStep())
                ? ", step 1/α = " + Numbers.brief(1 / constants.alpha())
                : ", cₖ = " + Numbers.brief(constants.proximalStep());
        String lipschitz = Double.isFinite(constants.lipschitz())
                ? "L = " + Numbers.rounded(constants.lipschitz(), 4)
                : "No finite L";
        if (!Double.isFinite(constants.contraction())) {
            return lipschitz + step;
        }
        int digits = constants.contraction() > 0.999 && constants.contraction() < 1 ? 8 : 4;
        return lipschitz + step + "\nδₖ = " + Numbers.rounded(constants.contraction(), digits)
                + (constants.contraction() < 1 ? ": the map contracts" : ": nothing is proven");
    }
}
