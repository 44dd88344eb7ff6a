package bfplab.io.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bfplab.Fixtures;
import bfplab.experiment.Experiment;
import bfplab.io.ScenarioFiles;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PngTest {
    private static final Experiment SAVED =
            Experiment.of(Fixtures.example("two-mills").with("name", "Łódź"));

    @TempDir
    Path folder;

    private byte[] figure() throws IOException {
        Png.write(folder.resolve("f.png"), new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB), 96, SAVED);
        return Files.readAllBytes(folder.resolve("f.png"));
    }

    @Test
    void noFlippedBitGoesUnnoticed() throws IOException {
        byte[] bytes = figure();
        for (int at = 8; at < bytes.length; at++) {
            byte[] damaged = bytes.clone();
            damaged[at] ^= 1;
            assertThatThrownBy(() -> Png.readScenario(damaged)).hasMessageContaining("damaged");
        }
    }

    @Test
    void theTextIsOfTheKindThatImageMagickKeeps() throws IOException {
        assertThat(new String(figure(), StandardCharsets.ISO_8859_1)).contains("tEXtbfp-lab:scenario", "\\u0141");
    }

    @Test
    void aFigureThatImageMagickResizedOpens() {
        assertThat(ScenarioFiles.read(Path.of("src/test/resources/saved/resized.png"))
                        .scenario()
                        .text("name"))
                .isEqualTo("Mühle Łódź");
    }
}
