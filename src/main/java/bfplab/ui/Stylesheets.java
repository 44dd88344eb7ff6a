package bfplab.ui;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.css.Stylesheet;

/**
 * Run by the build: compiles the stylesheets to JavaFX's binary form, and leaves out of the themes what the window never
 * shows. JavaFX tries every selector on every new node, so each unused one slows the start.
 */
final class Stylesheets {
    /** Style classes of the controls and the variants that are not used. */
    static final Pattern UNUSED = Pattern.compile(
            "accordion|axis.*|bb-code|bg-.*|border.*|breadcrumbs|button-(circle|icon|outlined)|calendar.*|card|chart.*"
                    + "|choice-box|classic|color-.*|custom-.*|danger|date-.*|default-color.*|elevated-.*|floating"
                    + "|.*font-icon.*|html-editor.*|large|.*-legend-symbol|message|modal-.*|notification|pagination"
                    + "|popover|progress-(indicator|slider)|radio-.*|ring.*|split-.*|striped|success|tile.*"
                    + "|toggle-switch|tool-bar|tree-.*");

    private static final Pattern RULE = Pattern.compile("([^{}]+)(\\{[^}]*})");
    private static final Pattern STYLE_CLASS = Pattern.compile("\\.([\\w-]+)");

    private Stylesheets() {}

    /** The argument is the folder of this package's compiled resources. */
    public static void main(String[] args) throws IOException {
        Path folder = Path.of(args[0]);
        compile(folder.resolve("app.css"));
        for (String theme : List.of("primer-light.css", "primer-dark.css")) {
            try (InputStream whole =
                    requireNonNull(Stylesheets.class.getResourceAsStream("/atlantafx/base/theme/" + theme))) {
                Path trimmed = Files.writeString(
                        folder.resolve(theme), trim(new String(whole.readAllBytes(), StandardCharsets.UTF_8)));
                compile(trimmed);
                Files.delete(trimmed);
            }
        }
    }

    static String trim(String css) {
        return RULE.matcher(css).replaceAll(rule -> {
            String kept = Stream.of(rule.group(1).split(",", 0))
                    .filter(selector -> STYLE_CLASS
                            .matcher(selector)
                            .results()
                            .noneMatch(name -> UNUSED.matcher(name.group(1)).matches()))
                    .collect(Collectors.joining(","));
            return kept.isEmpty() ? "" : Matcher.quoteReplacement(kept + rule.group(2));
        });
    }

    private static void compile(Path css) throws IOException {
        Stylesheet.convertToBinary(css.toFile(), new File(css.toString().replaceFirst("css$", "bss")));
    }
}
