package bfplab.scenario;

import bfplab.market.Demand;
import bfplab.market.Firms;
import bfplab.market.Market;
import bfplab.problem.InvalidInputException;
import java.util.List;
import java.util.stream.Stream;

/** Changes to a document that touch more than one key. */
public final class Edits {
    private Edits() {}

    /** Algorithm 1's α is on another scale than BFP's α_k, so neither is carried over to the other. */
    public static Document withMethod(Document document, String method) {
        boolean crosses =
                method.equals("banach") != document.text("solver.method").equals("banach");
        return Defaults.complete((crosses ? document.without("solver.alpha") : document).with("solver.method", method));
    }

    /** Replaces the firms. A start of another length goes, and a ξ that was drawn with the old firms is kept. */
    public static Document withFirms(Document document, Firms firms) {
        if (!document.text("problem.type").equals("cournot")) {
            throw new InvalidInputException(
                    "problem.type", "A firm table needs a market. Use a scenario of type cournot.");
        }
        Document changed = document;
        if (document.has("problem.firms.random")
                && document.text("problem.demand.type").equals("hyperbolic")
                && !document.has("problem.demand.xi")) {
            Market drawn = new Section(Defaults.complete(document)).section("problem", MarketReader::read);
            changed = changed.with("problem.demand.xi", ((Demand.Isoelastic) drawn.demand()).xi());
        }
        return withStartFitting(changed.with("problem.firms", firms), firms.size());
    }

    /** Sets one number, as a slider or a sweep does. A count is rounded, and takes a start that no longer fits away. */
    public static Document withNumber(Document document, String path, double value) {
        Document changed = document.with(path, isWhole(path) ? Math.rint(value) : value);
        return path.equals("problem.firms.random.count") ? withStartFitting(changed, (int) Math.rint(value)) : changed;
    }

    public static boolean isWhole(String path) {
        return Stream.of(".count", ".seed", ".maxIterations", ".warmup", ".innerStop")
                .anyMatch(path::endsWith);
    }

    public static Document withStartFitting(Document document, int dimension) {
        return document.get("start").orElse("") instanceof List<?> start && start.size() != dimension
                ? document.without("start")
                : document;
    }
}
