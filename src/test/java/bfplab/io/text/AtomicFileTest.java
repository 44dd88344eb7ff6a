package bfplab.io.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bfplab.problem.InvalidInputException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    @Test
    void nothingIsWrittenThatIsTooLargeToOpen() throws IOException {
        byte[] megabyte = new byte[1 << 20];
        try (OutputStream out = TextFiles.reopenable(OutputStream.nullOutputStream())) {
            for (int i = 0; i < 256; i++) {
                out.write(megabyte);
            }
            assertThatThrownBy(() -> out.write(megabyte)).hasMessageContaining("256 MB");
        }
    }

    @Test
    void aFailedWriteLeavesTheOldFileWholeAndNoLitter(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("kept.json"), "old");
        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("No space left", "old file is unchanged");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("kept.json");
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void linksAndPermissionsAreKept(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("file");
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("file"));
        AtomicFile.writeText(link, out -> out.write("made through a link"));
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        AtomicFile.writeText(link, out -> out.write("replaced"));
        assertThat(link).isSymbolicLink().hasContent("replaced");
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(PosixFilePermissions.fromString("rw-r-----"));
        Path twin = Files.createLink(folder.resolve("twin"), file);
        for (String text : List.of("a longer text than before", "short")) {
            AtomicFile.writeText(file, out -> out.write(text));
            assertThat(twin).hasContent(text);
        }
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("file", "link", "twin");
    }
}
