package bfplab.scenario.demands;

import bfplab.market.Demand;
import bfplab.parameter.Parameter;
import java.util.List;
import java.util.OptionalDouble;

/** The demand curves. A new one is a file in this package and an entry here. */
public final class Demands {
    /** A curve that waits for its market. */
    public interface Recipe {
        Demand build(OptionalDouble drawnXi);
    }

    public static final Parameter<Recipe> CHOICE = Parameter.tagged(
                    "demand",
                    "type",
                    "Demand",
                    List.of(IsoelasticKind.HYPERBOLA, IsoelasticKind.OPTION, LinearKind.OPTION))
            .symbol("demand")
            .uncaptioned()
            .help("The price at total output σ: ξ/σ, (ξ/σ)^(1/γ), or intercept − slope · σ.");

    private Demands() {}
}
