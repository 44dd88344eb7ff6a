package bfplab.plot;

import bfplab.experiment.Experiment;
import java.util.List;

/** Plots with their title and caption, and the experiment that reproduces them. */
public record Figure(String title, List<Plot> plots, String caption, Experiment experiment) {}
