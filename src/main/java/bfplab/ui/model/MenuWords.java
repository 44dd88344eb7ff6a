package bfplab.ui.model;

import bfplab.scenario.Methods;
import bfplab.solver.Method;
import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Messages name methods as files and commands do. The window names them as its menu does. */
public final class MenuWords {
    private static final Pattern NAME = Pattern.compile(Stream.of(Method.values())
            .filter(method -> method != Method.TYPED)
            .map(Method::id)
            .sorted(Comparator.comparingInt(String::length).reversed())
            .map(id -> id.startsWith("bfp") || id.contains("-") ? id : "(?<=^|: |[Tt]he method |[Uu]se |[Tt]ry )" + id)
            .collect(Collectors.joining("|", "(?<![\\w/\\\\.“\"-])(?:", ")(?![\\w/-]|\\.\\w)")));

    private MenuWords() {}

    public static String of(String message) {
        return NAME.matcher(message).replaceAll(id -> Matcher.quoteReplacement(Methods.shortTitle(id.group())));
    }
}
