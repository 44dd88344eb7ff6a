package bfplab.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.doctree.DocCommentTree;
import com.sun.source.doctree.DocTree;
import com.sun.source.doctree.ParamTree;
import com.sun.source.doctree.ReturnTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.DocTrees;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;

/** Reads the source of the supported interface, and lists the members whose Javadoc is missing or incomplete. */
class JavadocTest {
    private static final Path SOURCES = Path.of("src/main/java");
    private static final Set<String> EXEMPT = Set.of("Internal", "Override");

    private final List<String> faults = new ArrayList<>();

    @Test
    void everySupportedMemberSaysWhatItTakesAndReturns() throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        try (Stream<Path> all = Files.walk(SOURCES);
                StandardJavaFileManager files = compiler.getStandardFileManager(null, null, UTF_8)) {
            List<Path> supported = all.filter(JavadocTest::isSupported).sorted().toList();
            assertThat(supported).isNotEmpty();
            JavacTask task = (JavacTask)
                    compiler.getTask(null, files, null, null, null, files.getJavaFileObjectsFromPaths(supported));
            for (CompilationUnitTree unit : task.parse()) {
                for (Tree type : unit.getTypeDecls()) {
                    check(DocTrees.instance(task), new TreePath(new TreePath(unit), type), "");
                }
            }
        }
        assertThat(faults)
                .withFailMessage("Complete this Javadoc:%n%s", String.join("\n", faults))
                .isEmpty();
    }

    private static boolean isSupported(Path file) {
        String name = SOURCES.relativize(file).toString().replaceAll("[/\\\\]", ".");
        String type = name.replaceFirst("\\.java$", "");
        int dot = type.lastIndexOf('.');
        return name.endsWith(".java")
                && dot > 0
                && Signatures.isSupported(type.substring(0, dot), type.substring(dot + 1));
    }

    private void check(DocTrees trees, TreePath path, String owner) {
        Tree.Kind ownerKind = path.getParentPath().getLeaf().getKind();
        DocCommentTree comment = trees.getDocCommentTree(path);
        if (path.getLeaf() instanceof ClassTree type && needsComment(type.getModifiers(), ownerKind)) {
            String name = owner + type.getSimpleName();
            checkComment(name, comment, components(type), false);
            type.getMembers().forEach(member -> check(trees, new TreePath(path, member), name + "."));
        } else if (path.getLeaf() instanceof VariableTree field && needsComment(field.getModifiers(), ownerKind)) {
            checkComment(owner + field.getName(), comment, List.of(), false);
        } else if (path.getLeaf() instanceof MethodTree method && needsComment(method.getModifiers(), ownerKind)) {
            List<String> parameters = names(method.getParameters().stream());
            Tree returned = method.getReturnType();
            // The record's own comment describes the parameters of its canonical constructor.
            boolean isCanonical = returned == null
                    && parameters.equals(
                            components((ClassTree) path.getParentPath().getLeaf()));
            checkComment(
                    owner + method.getName() + "(" + String.join(", ", parameters) + ")",
                    comment,
                    isCanonical ? List.of() : parameters,
                    returned != null && !returned.toString().equals("void"));
        }
    }

    private static boolean needsComment(ModifiersTree modifiers, Tree.Kind ownerKind) {
        Set<Modifier> flags = modifiers.getFlags();
        boolean isVisible = flags.contains(Modifier.PUBLIC)
                || flags.contains(Modifier.PROTECTED)
                || (ownerKind == Tree.Kind.INTERFACE && !flags.contains(Modifier.PRIVATE));
        return isVisible
                && modifiers.getAnnotations().stream()
                        .noneMatch(
                                mark -> EXEMPT.contains(mark.getAnnotationType().toString()));
    }

    /** The parser shows a record's components as its fields that are not static. */
    private static List<String> components(ClassTree type) {
        return names(type.getMembers().stream()
                .filter(member -> type.getKind() == Tree.Kind.RECORD && member instanceof VariableTree)
                .map(VariableTree.class::cast)
                .filter(field -> !field.getModifiers().getFlags().contains(Modifier.STATIC)));
    }

    private static List<String> names(Stream<? extends VariableTree> variables) {
        return variables.map(variable -> variable.getName().toString()).toList();
    }

    private void checkComment(String member, DocCommentTree comment, List<String> parameters, boolean returns) {
        if (comment == null || comment.getFullBody().isEmpty()) {
            faults.add(member + " has no comment");
            return;
        }
        List<DocTree> parts = new ArrayList<>(comment.getFullBody());
        parts.addAll(comment.getBlockTags());
        for (String parameter : parameters) {
            if (parts.stream()
                    .noneMatch(part -> part instanceof ParamTree tag
                            && tag.getName().getName().contentEquals(parameter)
                            && !tag.getDescription().isEmpty())) {
                faults.add(member + " lacks @param " + parameter);
            }
        }
        if (returns
                && parts.stream()
                        .noneMatch(part -> part instanceof ReturnTree tag
                                && !tag.getDescription().isEmpty())) {
            faults.add(member + " lacks @return");
        }
    }
}
