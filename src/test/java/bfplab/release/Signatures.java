package bfplab.release;

import bfplab.support.Internal;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The supported Java interface of docs/library.md, as one line for each type and member. */
final class Signatures {
    private static final Set<String> PACKAGES = Set.of("bfplab.problem", "bfplab.solver", "bfplab.market");
    private static final Set<String> OTHERS = Set.of("Scenario", "Document", "Experiment", "Examples", "ScenarioFiles");
    private static final Set<String> HELPERS = Set.of("Require", "Numbers", "Vectors");

    private Signatures() {}

    static SortedSet<String> ofSupportedTypes() {
        SortedSet<String> lines = new TreeSet<>();
        new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("bfplab").stream()
                        .filter(type ->
                                type.isTopLevelClass() && isSupported(type.getPackageName(), type.getSimpleName()))
                        .forEach(type -> describe(type.reflect(), lines));
        return lines;
    }

    /** Whether a top-level type of this name is supported, provided that it is public and not internal. */
    static boolean isSupported(String packageName, String simpleName) {
        return !HELPERS.contains(simpleName) && (PACKAGES.contains(packageName) || OTHERS.contains(simpleName));
    }

    private static void describe(Class<?> type, Set<String> lines) {
        if (!Modifier.isPublic(type.getModifiers()) || type.isAnnotationPresent(Internal.class)) {
            return;
        }
        String name = type.getName();
        lines.add(name + (type.isInterface() ? " interface" : type.isEnum() ? " enum" : " class"));
        Arrays.stream(type.getGenericInterfaces()).forEach(parent -> lines.add(name + " is " + parent.getTypeName()));
        if (type.isRecord()) {
            lines.add(name + " record" + Arrays.toString(type.getRecordComponents()));
        }
        if (type.isEnum()) {
            Object[] constants = type.getEnumConstants();
            IntStream.range(0, constants.length).forEach(i -> lines.add(name + " constant " + i + " " + constants[i]));
        }
        if (type.isInterface() && !type.isSealed()) {
            // One more abstract method would break every user's implementation.
            lines.add(name + " demands "
                    + Arrays.stream(type.getMethods())
                            .filter(method -> Modifier.isAbstract(method.getModifiers()))
                            .map(method -> method.getName())
                            .sorted()
                            .toList());
        }
        Stream.of(type.getDeclaredConstructors(), type.getDeclaredMethods())
                .flatMap(Arrays::stream)
                .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
                .filter(member -> !member.isAnnotationPresent(Internal.class))
                .forEach(member -> lines.add(name + " has " + bare(member.toGenericString(), name)));
        Arrays.stream(type.getDeclaredFields())
                .filter(field -> Modifier.isPublic(field.getModifiers()) && !field.isAnnotationPresent(Internal.class))
                .forEach(field -> lines.add(name + " has " + bare(field.toGenericString(), name)));
        Arrays.stream(type.getDeclaredClasses()).forEach(nested -> describe(nested, lines));
    }

    private static String bare(String signature, String owner) {
        return signature
                .replaceAll("\\b(public|final|synchronized|abstract|default) ", "")
                .replace(" " + owner + ".", " ");
    }
}
