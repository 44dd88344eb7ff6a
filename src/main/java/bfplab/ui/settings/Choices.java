package bfplab.ui.settings;

import bfplab.parameter.Situation;
import bfplab.scenario.Document;
import bfplab.scenario.Edits;
import bfplab.scenario.Field;
import bfplab.scenario.Methods;
import bfplab.scenario.Scenario;
import bfplab.scenario.problems.Problems;
import bfplab.solver.run.Common;
import java.util.stream.Stream;

/** What choosing an option of a drop-down setting does to the draft. */
final class Choices {

    private static final int QUICK_TO_CHECK = 10_000;

    private Choices() {}

    /** The new option starts from values that suit the last valid scenario, so that the charts go on making sense. */
    static Document choose(Field choice, String id, Document draft, Scenario last) {
        if (choice.path().equals(Methods.PATH)) {
            return Edits.withMethodReady(draft, id);
        }
        if (choice.path().equals(Problems.PATH)) {
            // Constants that were given for one problem say nothing of another.
            Document afresh = draft.with(choice.section(), choice.starter(id, Situation.FRESH))
                    .without("start");
            return Edits.withSuitableMethod(Stream.of(Common.LIPSCHITZ, Common.MODULUS, Common.STEP)
                    .reduce(
                            afresh,
                            (document, given) -> document.without(Methods.KEY + "." + given.key()),
                            (first, second) -> second));
        }
        if (choice.path().equals(Problems.FIRMS) && id.equals("listed")) {
            return last.model()
                    .ownFirms()
                    .map(firms -> Edits.withFirms(draft, firms))
                    .orElse(draft);
        }
        Situation known = last.situation();
        int dimension = Edits.dimension(draft).orElse(known.dimension());
        Document chosen = draft.with(
                choice.section(),
                choice.starter(id, dimension == known.dimension() ? known : new Situation(dimension, known.numbers())));
        // A typed demand has no L, which the paper's method needs.
        return choice.path().equals("problem.demand.type") && dimension <= QUICK_TO_CHECK
                ? Edits.withSuitableMethod(chosen)
                : chosen;
    }
}
