package bfplab;

import static org.assertj.core.api.Assertions.assertThat;

import bfplab.plot.Ink;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;

/** Checks on what a figure really shows. */
public final class Pictures {
    private Pictures() {}

    public static long count(BufferedImage image, int rgb) {
        return Arrays.stream(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .filter(pixel -> pixel == (0xFF000000 | rgb))
                .count();
    }

    /** Each quarter has a long blue curve, far more than a legend's sample, and there is text at the top and the foot. */
    public static void assertShowsFourCharts(BufferedImage image, int width, int height) {
        assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(width, height);
        for (int quarter = 0; quarter < 4; quarter++) {
            BufferedImage part =
                    image.getSubimage(quarter % 2 * width / 2, quarter / 2 * height / 2, width / 2, height / 2);
            assertThat(count(part, Ink.BLUE.rgb(false)))
                    .as("quarter %d", quarter)
                    .isGreaterThan(width / 4);
        }
        assertThat(count(image.getSubimage(0, 0, width, height / 10), Ink.TEXT.rgb(false)))
                .as("title")
                .isGreaterThan(100);
        assertThat(count(image.getSubimage(0, height - height / 20, width, height / 20), 0xFFFFFF))
                .as("caption")
                .isLessThan((long) width * (height / 20) - 1000);
    }
}
