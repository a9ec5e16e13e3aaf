package dev.ballast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;

/** Checks that the public API is documented. It only parses the sources, so it matches calls by name and arity. */
class JavadocTest {
    private static final Set<String> NOT_API = Set.of("test-support", "jmh");
    private static final Pattern HOLDS_TICKS = Pattern.compile("dev\\.ballast\\.(data|combinatorial)(\\..*)?");

    /** Values of the type long that are not times. */
    private static final Set<String> NOT_TIMES =
            Set.of("Overload.demand()", "TardinessInstance.weight(int)", "Circuit.height", "CyclicSchedule.height()");

    /** Methods that reach a check only with constants that pass it. */
    private static final Set<String> CANNOT_THROW = Set.of("Expression.plus(Expression)", "Expression.sum(Collection)");

    @Test
    void thePublicApiIsDocumented() throws IOException {
        List<JavaFileObject> sources = new ArrayList<>();
        for (Path file : apiFiles()) {
            sources.add(source(file.getFileName().toString(), Files.readString(file)));
        }

        assertThat(sources).hasSizeGreaterThan(50);
        List<String> faults = faults(sources);
        assertThat(faults).withFailMessage(() -> String.join("\n", faults)).isEmpty();
    }

    @Test
    void whatIsVisibleNeedsAComment() throws IOException {
        assertThat(faults("""
                public class Shop {
                    public static final int MOST = 1;
                    protected void open() {}
                    void hidden() {}
                    @Override public String toString() { return ""; }
                    /** A state. */
                    public enum State { IDLE }
                    /** A rule. */
                    public interface Rule { int rank(); }
                    /**
                     * A job.
                     * @param name unique
                     */
                    public record Job(String name, int size) { public Job {} }
                    private static class Hidden { public void run() {} }
                }
                """))
                .containsExactly(
                        "Shop.java:1 Shop has no Javadoc",
                        "Shop.java:1 Shop has an implicit constructor",
                        "Shop.java:2 Shop.MOST has no Javadoc",
                        "Shop.java:3 Shop.open() has no Javadoc",
                        "Shop.java:7 State.IDLE has no Javadoc",
                        "Shop.java:9 Rule.rank() has no Javadoc",
                        "Shop.java:14 Job.size has no @param");
    }

    @Test
    void whatIsThrownNeedsATag() throws IOException {
        assertThat(faults("""
                /** A shop. */
                public final class Shop {
                    private Shop(int size) { check(size); }
                    /** Makes one. */
                    public static Shop of(int size) { return new Shop(size); }
                    /** Saves it. */
                    public void save() throws java.io.IOException { check(); }
                    /**
                     * Grows it.
                     * @throws IllegalArgumentException always
                     */
                    public void grow(int size) { check(size); }
                    @Override public String toString() { throw new IllegalStateException(); }
                    /** A mark. */
                    public record Mark() { public Mark { java.util.List.of(1).forEach(Shop::check); } }
                    private static void check() {}
                    private static void check(int size) { throw new IllegalArgumentException(); }
                }
                """))
                .containsExactly(
                        "Shop.java:5 Shop.of(int) has no @throws IllegalArgumentException",
                        "Shop.java:7 Shop.save() has no @throws IOException",
                        "Shop.java:13 Shop.toString() has no @throws IllegalStateException",
                        "Shop.java:15 Mark.Mark() has no Javadoc",
                        "Shop.java:15 Mark.Mark() has no @throws IllegalArgumentException");
    }

    @Test
    void aTimeMustSayThatItIsInTicks() throws IOException {
        String shop = """
                /**
                 * A shop, in ticks.
                 * @param start when it opens
                 * @param end when it closes,
                 *     in ticks
                 */
                public record Shop(long start, long end) {
                    /** Returns the deadline. */
                    public OptionalLong deadline() { return null; }
                    /** Returns the span, in ticks. */
                    public long span() { return 0; }
                }
                """;

        assertThat(faults("package dev.ballast.data.shop;" + shop))
                .containsExactly(
                        "Shop.java:7 Shop.start does not say that it is in ticks",
                        "Shop.java:9 Shop.deadline() does not say that it is in ticks");
        assertThat(faults("package dev.ballast.solver;" + shop)).isEmpty();
    }

    private static List<Path> apiFiles() throws IOException {
        List<Path> files = new ArrayList<>();
        for (Path parent : List.of(Path.of(".."), Path.of("../solver-backends"))) {
            try (Stream<Path> modules = Files.list(parent)) {
                for (Path module : modules.sorted().toList()) {
                    Path root = module.resolve("src/main/java");
                    if (Files.isDirectory(root)
                            && !NOT_API.contains(module.getFileName().toString())) {
                        try (Stream<Path> all = Files.walk(root)) {
                            all.filter(file -> isApi(root.relativize(file)))
                                    .sorted()
                                    .forEach(files::add);
                        }
                    }
                }
            }
        }
        return files;
    }

    private static boolean isApi(Path file) {
        return file.toString().endsWith(".java") && !file.toString().matches(".*\\binternal\\b.*");
    }

    private static JavaFileObject source(String name, String text) {
        return new SimpleJavaFileObject(URI.create("string:///" + name), JavaFileObject.Kind.SOURCE) {
            @Override
            public String getName() {
                return name;
            }

            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return text;
            }
        };
    }

    private static List<String> faults(String text) throws IOException {
        return faults(List.of(source("Shop.java", text)));
    }

    private static List<String> faults(List<JavaFileObject> sources) throws IOException {
        JavacTask task =
                (JavacTask) ToolProvider.getSystemJavaCompiler().getTask(null, null, null, null, null, sources);
        List<String> faults = new ArrayList<>();
        for (CompilationUnitTree unit : task.parse()) {
            faults.addAll(new FileCheck(Trees.instance(task), unit).run());
        }
        return faults;
    }

    /** Returns a type or a method as written, without its qualifier and its type arguments. */
    private static String simpleName(Tree tree) {
        return tree.toString().replaceAll("<.*>", "").replaceFirst("(?s).*\\.", "");
    }

    private static boolean isVisible(ModifiersTree modifiers, Tree owner) {
        Set<Modifier> flags = modifiers.getFlags();
        return flags.contains(Modifier.PUBLIC)
                || flags.contains(Modifier.PROTECTED)
                || (owner.getKind() == Tree.Kind.INTERFACE && !flags.contains(Modifier.PRIVATE));
    }

    /** A method or a constructor, with the type that declares it. */
    private record Callable(ClassTree owner, MethodTree tree) {
        boolean isConstructor() {
            return tree.getReturnType() == null;
        }

        String name() {
            return (isConstructor() ? owner.getSimpleName() : tree.getName()).toString();
        }

        boolean takes(int arguments) {
            return arguments == tree.getParameters().size()
                    || (tree.getParameters().toString().contains("...")
                            && arguments >= tree.getParameters().size() - 1);
        }

        String label() {
            return tree.getParameters().stream()
                    .map(parameter -> simpleName(parameter.getType()))
                    .collect(Collectors.joining(", ", owner.getSimpleName() + "." + name() + "(", ")"));
        }
    }

    /** Applies the rules to one source file. */
    private static final class FileCheck {
        private final Trees trees;
        private final CompilationUnitTree unit;
        private final List<Callable> helpers = new ArrayList<>();
        private final List<String> faults = new ArrayList<>();

        FileCheck(Trees trees, CompilationUnitTree unit) {
            this.trees = trees;
            this.unit = unit;
        }

        List<String> run() throws IOException {
            for (Tree tree : unit.getTypeDecls()) {
                if (tree instanceof ClassTree type) {
                    collectHelpers(type, isVisible(type.getModifiers(), unit));
                }
            }
            for (Tree tree : unit.getTypeDecls()) {
                if (tree instanceof ClassTree type && isVisible(type.getModifiers(), unit)) {
                    checkType(type);
                }
            }
            return faults;
        }

        private void collectHelpers(ClassTree type, boolean visible) {
            for (Tree member : type.getMembers()) {
                if (member instanceof ClassTree nested) {
                    collectHelpers(nested, visible && isVisible(nested.getModifiers(), type));
                } else if (member instanceof MethodTree method
                        && !(visible && isVisible(method.getModifiers(), type))) {
                    helpers.add(new Callable(type, method));
                }
            }
        }

        private void checkType(ClassTree type) throws IOException {
            String name = type.getSimpleName().toString();
            require(!doc(type).isBlank(), type, name, "has no Javadoc");
            boolean hasConstructor = type.getMembers().stream()
                    .anyMatch(member -> member instanceof MethodTree method && method.getReturnType() == null);
            require(hasConstructor || type.getKind() != Tree.Kind.CLASS, type, name, "has an implicit constructor");
            for (Tree member : type.getMembers()) {
                if (member instanceof ClassTree nested && isVisible(nested.getModifiers(), type)) {
                    checkType(nested);
                } else if (member instanceof MethodTree method && isVisible(method.getModifiers(), type)) {
                    checkCallable(new Callable(type, method));
                } else if (member instanceof VariableTree field) {
                    checkField(type, field);
                }
            }
        }

        private void checkField(ClassTree owner, VariableTree field) {
            String label = owner.getSimpleName() + "." + field.getName();
            if (owner.getKind() == Tree.Kind.RECORD
                    && !field.getModifiers().getFlags().contains(Modifier.STATIC)) {
                String text = tag(doc(owner), "param\\s+" + field.getName());
                require(!text.isBlank(), field, label, "has no @param");
                checkTicks(field, label, field.getType(), text);
            } else if (isVisible(field.getModifiers(), owner)) {
                require(!doc(field).isBlank(), field, label, "has no Javadoc");
            }
        }

        private void checkCallable(Callable callable) throws IOException {
            MethodTree method = callable.tree();
            String label = callable.label();
            String doc = doc(method);
            Set<String> thrown = new TreeSet<>();
            method.getThrows().forEach(type -> thrown.add(simpleName(type)));
            if (!CANNOT_THROW.contains(label)) {
                collectThrown(callable, thrown, new HashSet<>());
            }
            boolean overrides = method.getModifiers().getAnnotations().stream()
                    .anyMatch(mark -> simpleName(mark.getAnnotationType()).equals("Override"));
            boolean excused = overrides || (thrown.isEmpty() && isCompactConstructor(callable));
            require(excused || !doc.isBlank(), method, label, "has no Javadoc");
            for (String type : thrown) {
                require(!tag(doc, "throws\\s+(?:\\w+\\.)*" + type).isBlank(), method, label, "has no @throws " + type);
            }
            if (!callable.isConstructor()) {
                checkTicks(method, label, method.getReturnType(), doc);
            }
        }

        private void checkTicks(Tree member, String label, Tree type, String text) {
            if (HOLDS_TICKS.matcher(String.valueOf(unit.getPackageName())).matches()
                    && simpleName(type).matches("long|OptionalLong")
                    && !NOT_TIMES.contains(label)) {
                require(text.contains("ticks"), member, label, "does not say that it is in ticks");
            }
        }

        /** Adds what a body throws, itself or through the helpers that it calls. */
        private void collectThrown(Callable caller, Set<String> thrown, Set<Callable> seen) {
            if (!seen.add(caller)) {
                return;
            }
            new TreeScanner<Void, Void>() {
                @Override
                public Void visitThrow(ThrowTree tree, Void unused) {
                    if (tree.getExpression() instanceof NewClassTree created) {
                        thrown.add(simpleName(created.getIdentifier()));
                    }
                    return super.visitThrow(tree, null);
                }

                @Override
                public Void visitMethodInvocation(MethodInvocationTree tree, Void unused) {
                    String name = simpleName(tree.getMethodSelect());
                    follow(named(name.equals("this") ? caller.name() : name)
                            .filter(helper -> helper.takes(tree.getArguments().size())));
                    return super.visitMethodInvocation(tree, null);
                }

                @Override
                public Void visitNewClass(NewClassTree tree, Void unused) {
                    follow(named(simpleName(tree.getIdentifier()))
                            .filter(helper -> helper.takes(tree.getArguments().size())));
                    return super.visitNewClass(tree, null);
                }

                @Override
                public Void visitMemberReference(MemberReferenceTree tree, Void unused) {
                    boolean creates = tree.getMode() == MemberReferenceTree.ReferenceMode.NEW;
                    follow(named(
                            creates
                                    ? simpleName(tree.getQualifierExpression())
                                    : tree.getName().toString()));
                    return super.visitMemberReference(tree, null);
                }

                private void follow(Stream<Callable> called) {
                    called.forEach(helper -> collectThrown(helper, thrown, seen));
                }
            }.scan(caller.tree().getBody(), null);
        }

        private Stream<Callable> named(String name) {
            return helpers.stream().filter(helper -> helper.name().equals(name));
        }

        // The parser gives a compact constructor the record's parameters, so only the text tells it from another.
        private boolean isCompactConstructor(Callable callable) throws IOException {
            return callable.isConstructor()
                    && !unit.getSourceFile()
                            .getCharContent(true)
                            .subSequence(
                                    start(callable.tree()),
                                    start(callable.tree().getBody()))
                            .toString()
                            .contains("(");
        }

        private int start(Tree tree) {
            return (int) trees.getSourcePositions().getStartPosition(unit, tree);
        }

        private String doc(Tree tree) {
            return Objects.requireNonNullElse(trees.getDocComment(TreePath.getPath(unit, tree)), "");
        }

        /** Returns the text of the block tag that opens with a pattern, or nothing if there is none. */
        private static String tag(String doc, String opening) {
            return Pattern.compile("(?ms)^\\s*@" + opening + "\\b(.*?)(?=^\\s*@|\\z)")
                    .matcher(doc)
                    .results()
                    .map(match -> match.group(1))
                    .findFirst()
                    .orElse("");
        }

        private void require(boolean holds, Tree tree, String label, String fault) {
            if (!holds) {
                long line = unit.getLineMap().getLineNumber(start(tree));
                faults.add(unit.getSourceFile().getName() + ":" + line + " " + label + " " + fault);
            }
        }
    }
}
