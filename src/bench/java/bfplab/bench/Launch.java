package bfplab.bench;

import bfplab.experiment.Statistics;
import bfplab.plot.Ink;
import java.awt.AWTException;
import java.awt.Rectangle;
import java.awt.Robot;
import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;

/** Times the packaged app as whole processes: until its charts and settings are on the screen, and through small commands. */
public final class Launch {
    private static final String LAUNCHER = "target/dist/bfp-lab/bin/bfp-lab";
    private static final int REPEATS = 12;
    private static final int THUMB = 0x0969DA;

    private Launch() {}

    public static void main(String[] args) throws AWTException, IOException, InterruptedException {
        Robot screen = new Robot();
        // Or the compiling of this probe would take a core from the app that it times.
        IntStream.range(0, 500).forEach(appearance -> isUsable(screen));
        double[] window = new double[REPEATS];
        double[] solve = new double[REPEATS];
        double[] plot = new double[REPEATS];
        for (int i = 0; i < REPEATS; i++) {
            long began = System.nanoTime();
            ProcessBuilder app = new ProcessBuilder(LAUNCHER).inheritIO();
            // With no saved state, so that it opens as it does for a new user.
            app.environment()
                    .merge("JAVA_TOOL_OPTIONS", "-Dbfplab.home=target/no-settings", (given, own) -> given + " " + own);
            Process opened = app.start();
            while (opened.isAlive() && !isUsable(screen)) {
                Thread.sleep(25);
            }
            window[i] = opened.isAlive() ? (System.nanoTime() - began) / 1e9 : Double.NaN;

            opened.destroy();
            opened.waitFor();
            Thread.sleep(300);
            solve[i] = seconds(LAUNCHER, "solve", "two-mills");
            plot[i] = seconds(LAUNCHER, "plot", "two-mills", "--out", "target/launch.png");
        }
        System.out.printf(
                Locale.ROOT,
                "launch to charts and settings: first %.2f s, then median %.2f s%nsolve: median %.2f s%nplot: median %.2f s%n",
                window[0],
                Statistics.median(Arrays.copyOfRange(window, 1, REPEATS)),
                Statistics.median(solve),
                Statistics.median(plot));
    }

    private static double seconds(String... command) throws IOException, InterruptedException {
        long began = System.nanoTime();
        int status = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor();
        return status == 0 ? (System.nanoTime() - began) / 1e9 : Double.NaN;
    }

    /** Looks along a band of a 1280 × 720 screen for a slider's thumb and the step chart's blue curve. */
    private static boolean isUsable(Robot screen) {
        int[] band =
                screen.createScreenCapture(new Rectangle(100, 185, 500, 40)).getRGB(0, 0, 500, 40, null, 0, 500);
        return IntStream.of(THUMB, Ink.BLUE.rgb(false))
                .allMatch(rgb -> Arrays.stream(band).anyMatch(pixel -> (pixel & 0xFFFFFF) == rgb));
    }
}
