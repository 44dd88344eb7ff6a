package bfplab.cli;

import bfplab.io.Examples;
import bfplab.ui.Launcher;
import java.io.PrintWriter;
import java.io.Writer;

/** Runs two commands and opens the window with no display, so that packaging can list the classes worth preloading. */
final class TrainingRun {
    private TrainingRun() {}

    public static void main(String[] args) {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        int status = Main.run(new String[] {"solve", Examples.OPENING, "--json"}, nowhere, nowhere);
        status |= Main.run(new String[] {"plot", Examples.OPENING, "--out", args[0]}, nowhere, nowhere);
        Launcher.openForTraining();
        System.exit(status);
    }
}
