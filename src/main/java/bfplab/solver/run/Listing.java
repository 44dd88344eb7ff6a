package bfplab.solver.run;

import java.util.List;
import java.util.Map;

/** A method in the typed language, as its author wrote it. */
public record Listing(String name, Map<String, Double> parameters, List<String> init, List<String> steps) {}
