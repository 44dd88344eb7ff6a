package bfplab.ui.market;

import bfplab.experiment.trace.Replay;
import bfplab.experiment.trace.Run;
import bfplab.market.Conduct;
import bfplab.market.Market;
import bfplab.market.MarketState;
import bfplab.problem.Numbers;
import bfplab.solver.Result;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the market page shows at one position of a run. It is worked out off the FX thread.
 *
 * @param outcomes rows under {@link #HEADINGS}: the iterate, and then the three conducts
 */
record MarketReport(MarketState state, List<List<String>> outcomes) {
    static final List<String> HEADINGS =
            List.of("Outcome", "Price", "Total output", "Total profit", "Herfindahl", "At a bound");

    /** The rows that do not depend on the position. */
    static List<List<String>> benchmarks(Market market) {
        return Stream.of(Conduct.values())
                .map(conduct -> {
                    String title = switch (conduct) {
                        case COURNOT -> "Cournot equilibrium";
                        case COMPETITIVE -> "Competitive";
                        case CARTEL -> "Cartel";
                    };
                    return market.outcome(conduct)
                            .map(outputs -> row(title, new MarketState(market, outputs)))
                            .orElse(List.of(title, "none found", "", "", "", ""));
                })
                .toList();
    }

    static Optional<MarketReport> at(Run run, long position, List<List<String>> benchmarks) {
        Optional<Result> ended =
                run.result().filter(result -> position >= run.trace().length());
        return Replay.pointAt(run, position).map(x -> {
            MarketState state = new MarketState(run.scenario().market().orElseThrow(), x);
            String title = ended.isPresent() ? "The run's end" : position == 0 ? "The start" : "At the cursor";
            return new MarketReport(
                    state,
                    Stream.concat(Stream.of(row(title, state)), benchmarks.stream())
                            .toList());
        });
    }

    private static List<String> row(String title, MarketState state) {
        return List.of(
                title,
                Numbers.rounded(state.price(), 5),
                Numbers.rounded(state.total(), 6),
                Numbers.rounded(state.totalProfit(), 6),
                Numbers.rounded(state.herfindahl(), 4),
                Numbers.brief(100 * state.shareAtBound()) + "%");
    }
}
