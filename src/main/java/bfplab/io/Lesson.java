package bfplab.io;

import bfplab.experiment.Experiment;
import java.util.List;

/** A few steps of text, each with the experiment that it speaks of. */
public record Lesson(String title, List<Step> steps) {

    /**
     * One page of a lesson.
     *
     * @param task what the student is asked to try
     * @param controls the paths of the settings to show; each covers all that lie under it
     * @param clicks the cursor's positions that a clicker goes through before the next step
     */
    public record Step(
            String title,
            String text,
            String task,
            Experiment experiment,
            List<String> controls,
            WindowPage page,
            SidePanel panel,
            List<Long> clicks) {}
}
