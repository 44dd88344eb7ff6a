package bfplab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.Locale;

/** One run of the command line, in this process. */
public record Terminal(int status, String out, String err) {
    public static Terminal run(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(
                Arrays.stream(args).map(Object::toString).toArray(String[]::new),
                new PrintWriter(out),
                new PrintWriter(err));
        return new Terminal(status, out.toString(), err.toString());
    }

    public void assertRefused(String... words) {
        assertThat(status).as(err).isEqualTo(2);
        assertThat(err.toLowerCase(Locale.ROOT)).contains(words).doesNotContain("\tat ", "exception");
    }
}
