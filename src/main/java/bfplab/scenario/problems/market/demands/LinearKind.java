package bfplab.scenario.problems.market.demands;

import bfplab.market.Demand;
import bfplab.parameter.Interval;
import bfplab.parameter.Option;
import bfplab.parameter.Parameter;
import bfplab.problem.Numbers;

/** p = intercept − slope · σ. */
final class LinearKind {
    private static final Parameter<Double> INTERCEPT = Parameter.number("intercept", "Top price")
            .symbol("demand intercept")
            .starter(now -> 150)
            .slider(Interval.log(1, 1000))
            .help("The price at an output of 0: the intercept in p = intercept − slope · σ.");
    private static final Parameter<Double> SLOPE = Parameter.number("slope", "Price slope")
            .symbol("demand slope")
            .starter(now -> Numbers.round(12.0 / now.dimension(), 3))
            .slider(Interval.log(0.001, 100))
            .help("How far the price falls with each unit of output: the slope in p = intercept − slope · σ.");

    static final Option<Demands.Factory> OPTION = Option.of(
            "linear",
            "Linear",
            given -> drawn -> new Demand.Linear(given.get(INTERCEPT), given.get(SLOPE)),
            INTERCEPT,
            SLOPE);

    private LinearKind() {}
}
