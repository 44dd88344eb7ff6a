package bfplab.bench;

import bfplab.experiment.Statistics;
import bfplab.plot.Ink;
import java.awt.AWTException;
import java.awt.Rectangle;
import java.awt.Robot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;

/** Times the packaged app as whole processes: to its first charts on the screen, and through a small solve. */
public final class Launch {
    private static final String LAUNCHER = "target/dist/bfp-lab/bin/bfp-lab";
    private static final int REPEATS = 11;

    private Launch() {}

    public static void main(String[] args) throws AWTException, IOException, InterruptedException {
        Robot screen = new Robot();
        Path cache = Files.createTempDirectory(Path.of("target"), "cache").toAbsolutePath();
        double[] window = new double[REPEATS];
        double[] solve = new double[REPEATS];
        for (int i = 0; i < REPEATS; i++) {
            long began = System.nanoTime();
            ProcessBuilder app = new ProcessBuilder(LAUNCHER).inheritIO();
            // With no saved state, so that it opens as it does for a new user.
            app.environment()
                    .merge("JDK_JAVA_OPTIONS", "-Dbfplab.home=target/no-settings", (given, own) -> given + " " + own);
            app.environment().put("XDG_CACHE_HOME", cache.toString());
            Process opened = app.start();
            while (opened.isAlive() && !showsACurve(screen)) {
                Thread.sleep(10);
            }
            window[i] = opened.isAlive() ? (System.nanoTime() - began) / 1e9 : Double.NaN;
            Thread.sleep(1500);
            opened.destroy();
            opened.waitFor();
            Thread.sleep(300);
            began = System.nanoTime();
            int status = new ProcessBuilder(LAUNCHER, "solve", "two-mills")
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start()
                    .waitFor();
            solve[i] = status == 0 ? (System.nanoTime() - began) / 1e9 : Double.NaN;
        }
        System.out.printf(
                Locale.ROOT,
                "launch to first charts: first %.2f s, then median %.2f s%nsolve as a process: median %.2f s%n",
                window[0],
                Statistics.median(Arrays.copyOfRange(window, 1, REPEATS)),
                Statistics.median(solve));
    }

    /** Looks down one column of a 1280 × 720 screen, where the step chart has its blue curve. */
    private static boolean showsACurve(Robot screen) {
        int[] column =
                screen.createScreenCapture(new Rectangle(450, 140, 1, 200)).getRGB(0, 0, 1, 200, null, 0, 1);
        return Arrays.stream(column).anyMatch(pixel -> (pixel & 0xFFFFFF) == Ink.BLUE.rgb(false));
    }
}
