package bfplab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command line as a process of its own, whose output the shell has sent somewhere. */
@EnabledOnOs(OS.LINUX)
class RedirectionTest {
    @TempDir
    Path folder;

    private int run(String rest) throws IOException, InterruptedException {
        ProcessBuilder shell = new ProcessBuilder(
                "sh",
                "-c",
                "\"$0\" bfplab.cli.Main solve rotation --method bfp-adaptive " + rest + " 2>err",
                Path.of(System.getProperty("java.home"), "bin", "java").toString());
        shell.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        return shell.directory(folder.toFile()).start().waitFor();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "/dev/stdout >>log|(?s)before\\nk,residual.*\\nConverged.*",
                "/dev/stdout >log|(?s)k,residual.*\\nConverged.*",
                "/dev/fd/3 3>>log|(?s)before\\nk,residual.*"
            })
    void aTraceIsAddedToAnOpenFile(String target, String expected) throws IOException, InterruptedException {
        Path log = Files.writeString(folder.resolve("log"), "before\n");
        assertThat(run("--trace " + target)).isZero();
        assertThat(log).content(StandardCharsets.UTF_8).matches(expected);
    }

    @Test
    void lostOutputIsAnError() throws IOException, InterruptedException {
        assertThat(run(">/dev/full")).isEqualTo(2);
        assertThat(folder.resolve("err")).content().contains("Could not write the output");
    }
}
