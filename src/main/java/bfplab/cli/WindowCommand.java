package bfplab.cli;

import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

@Command(
        name = "bfp-lab",
        version = "BFP Lab 1.0.0",
        description = "Solves monotone variational inequalities, and shows how. With no command, it opens the window.",
        synopsisSubcommandLabel = "| COMMAND",
        exitCodeListHeading = "Exit status:%n",
        exitCodeList = {"0:Done; for solve, converged", "1:solve ended otherwise", "2:Bad input"})
final class WindowCommand implements Callable<Integer> {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    @Parameters(
            paramLabel = "FILE",
            arity = "0..1",
            description = "A scenario file, an exported PNG or an example's name.")
    @Nullable
    String file;

    @Override
    public Integer call() {
        return 0;
    }
}
