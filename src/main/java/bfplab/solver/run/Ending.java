package bfplab.solver.run;

import bfplab.solver.Status;
import java.util.List;

/**
 * How one method's run ended.
 *
 * @param hasBetterMove whether it reached a point that meets the first-order conditions, but that a player would leave
 */
public record Ending(Status status, List<String> warnings, boolean hasBetterMove) {}
