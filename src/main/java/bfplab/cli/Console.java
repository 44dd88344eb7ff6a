package bfplab.cli;

import java.io.BufferedWriter;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Standard output, which keeps the fault that {@link PrintWriter} and {@code System.out} would swallow. */
final class Console extends PrintWriter {
    private final Watched stream;

    Console(OutputStream target) {
        this(new Watched(target));
    }

    private Console(Watched stream) {
        super(new BufferedWriter(new OutputStreamWriter(stream, charset())));
        this.stream = stream;
    }

    /** A Windows console shows its own code page, and would garble UTF-8. */
    @SuppressWarnings("SystemConsoleNull") // Only JDK 22 to 24 give a console where output is redirected.
    private static Charset charset() {
        return System.getProperty("os.name", "").startsWith("Windows") && System.console() != null
                ? System.console().charset()
                : StandardCharsets.UTF_8;
    }

    /** Why output was lost, if it was. A reader that has left, as {@code head} does, has all that it wants. */
    Optional<String> loss() {
        flush();
        return Optional.ofNullable(stream.fault)
                .map(fault -> String.valueOf(fault.getMessage()))
                .filter(cause -> !cause.toLowerCase(Locale.ROOT).contains("pipe"));
    }

    private static final class Watched extends FilterOutputStream {
        private @Nullable IOException fault;

        Watched(OutputStream target) {
            super(target);
        }

        @Override
        public void write(byte[] bytes, int from, int length) {
            try {
                if (fault == null) {
                    out.write(bytes, from, length);
                }
            } catch (IOException lost) {
                fault = lost;
            }
        }
    }
}
