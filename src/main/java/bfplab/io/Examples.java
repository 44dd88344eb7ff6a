package bfplab.io;

import static java.util.Objects.requireNonNull;

import bfplab.problem.InvalidInputException;
import bfplab.scenario.Document;
import bfplab.support.Spelling;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The built-in scenarios. */
public final class Examples {
    public static final String OPENING = "five-firms";
    public static final List<String> NAMES = List.of(
            OPENING,
            "two-mills",
            "paper-100",
            "paper-800",
            "early-stop",
            "many-firms",
            "linear-duopoly",
            "murphy-sherali-soyster",
            "firm-exits",
            "strongly-monotone",
            "rotation",
            "disc",
            "rock-paper-scissors",
            "braess-before",
            "braess-after",
            "river-basin",
            "kojima-shindo");

    private Examples() {}

    /** Each example's title by its name, in order. */
    public static Map<String, String> titles() {
        return Titles.BY_NAME;
    }

    /** Read when first asked for, which a command that solves a file never does. */
    private static final class Titles {
        static final Map<String, String> BY_NAME = Collections.unmodifiableMap(NAMES.stream()
                .collect(Collectors.toMap(
                        name -> name, name -> get(name).text("name"), (first, second) -> first, LinkedHashMap::new)));
    }

    public static Document get(String name) {
        if (!NAMES.contains(name)) {
            throw new InvalidInputException(
                    "", "There is no example called “" + name + "”. " + Spelling.advice(name, NAMES));
        }
        return resource("/bfplab/examples/" + name + ".json");
    }

    static Document resource(String path) {
        try (InputStream in = requireNonNull(Examples.class.getResourceAsStream(path), path)) {
            return Json.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }
}
