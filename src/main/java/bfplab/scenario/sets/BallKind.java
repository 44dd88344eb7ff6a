package bfplab.scenario.sets;

import bfplab.parameter.Interval;
import bfplab.parameter.Option;
import bfplab.parameter.Parameter;
import bfplab.parameter.Resizing;
import bfplab.problem.Ball;
import bfplab.problem.Require;

/** ‖x − centre‖ ≤ radius. */
final class BallKind {
    private static final String HELP = "The set is ‖x − centre‖ ≤ radius.";
    private static final Parameter<Double> RADIUS = Parameter.number("radius", "Radius")
            .starter(now -> 1)
            .slider(Interval.log(0.1, 100))
            .help(HELP);
    private static final Parameter<double[]> CENTRE = Parameter.vector("center", "Centre")
            .optional("the origin")
            .resizes(Resizing.zeros())
            .uncaptioned()
            .help(HELP);

    static final Option<Sets.Factory> OPTION = Option.of(
            "ball",
            "Ball",
            given -> Sets.sized(n -> new Ball(
                    Require.vector(CENTRE.key(), given.find(CENTRE).orElse(new double[n]), n), given.get(RADIUS))),
            RADIUS,
            CENTRE);

    private BallKind() {}
}
