package bfplab.scenario.problems.market.demands;

import bfplab.market.Demand;
import bfplab.parameter.Interval;
import bfplab.parameter.Option;
import bfplab.parameter.Parameter;

/** p = (ξ/σ)^(1/γ), and the paper's hyperbola. */
final class IsoelasticKind {
    private static final Parameter<Double> XI = Parameter.number("xi", "Demand ξ")
            .symbol("ξ")
            .starter(now -> now.known("ξ", 500.0 * now.dimension()))
            .slider(Interval.log(1, 1e7))
            .help(
                    "The size of demand: the price is ξ/σ, or (ξ/σ)^(1/γ). A value of about 500 for each firm keeps most random firms inside their bounds.");
    private static final Parameter<Double> XI_OR_DRAWN = XI.optional();
    private static final Parameter<Double> GAMMA = Parameter.number("gamma", "Elasticity γ")
            .symbol("γ")
            .starter(now -> 1.1)
            .slider(Interval.linear(0.5, 3))
            .help("The price elasticity of demand in p = (ξ/σ)^(1/γ). Below 1, F may not be monotone.");

    static final Option<Demands.Factory> HYPERBOLA = Option.of(
            "hyperbolic",
            "Hyperbolic: ξ/σ",
            given -> market -> Demand.hyperbolic(
                    market.drawnXi().isPresent()
                            ? given.find(XI_OR_DRAWN).orElse(market.drawnXi().getAsDouble())
                            : given.get(XI_OR_DRAWN)),
            XI_OR_DRAWN);
    static final Option<Demands.Factory> OPTION = Option.of(
            "isoelastic",
            "Isoelastic",
            given -> drawn -> new Demand.Isoelastic(given.get(XI), given.get(GAMMA)),
            XI,
            GAMMA);

    private IsoelasticKind() {}
}
