package dev.funjvm.docs.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.doctree.DocCommentTree;
import com.sun.source.doctree.DocTree;
import com.sun.source.doctree.LiteralTree;
import com.sun.source.doctree.StartElementTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.DocTrees;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Reads a module's public API from its source. */
public final class ApiReader {
    private static final Set<String> OBJECT_METHODS = Set.of("toString", "equals", "hashCode");

    private final String module;
    private final DocTrees trees;
    private final List<ApiType> types = new ArrayList<>();

    private ApiReader(String module, DocTrees trees) {
        this.module = module;
        this.trees = trees;
    }

    /** Reads the module in {@code directory}, leaving out its {@code internal} packages. */
    public static List<ApiType> read(Path directory) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        Path root = directory.resolve("src/main/java");
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, Locale.ROOT, UTF_8);
                Stream<Path> paths = Files.walk(root)) {
            List<Path> sources = paths.filter(path -> isApiSource(root.relativize(path)))
                    .sorted()
                    .toList();
            JavacTask task = (JavacTask)
                    compiler.getTask(null, files, null, null, null, files.getJavaFileObjectsFromPaths(sources));
            ApiReader reader = new ApiReader(directory.getFileName().toString(), DocTrees.instance(task));
            for (CompilationUnitTree unit : task.parse()) {
                reader.readTypes(new TreePath(unit), unit.getTypeDecls(), "", false);
            }
            return List.copyOf(reader.types);
        }
    }

    private static boolean isApiSource(Path path) {
        String name = path.toString().replace('\\', '/');
        return name.endsWith(".java") && !name.contains("/internal/") && !name.endsWith("-info.java");
    }

    private void readTypes(TreePath parent, List<? extends Tree> members, String prefix, boolean inInterface) {
        for (Tree member : members) {
            if (member instanceof ClassTree type && isPublic(type.getModifiers().getFlags(), inInterface)) {
                readType(new TreePath(parent, type), type, prefix + type.getSimpleName());
            }
        }
    }

    private void readType(TreePath path, ClassTree type, String name) {
        String packageName = String.valueOf(path.getCompilationUnit().getPackageName());
        String owner = packageName + "." + name;
        boolean isInterface = type.getKind() == Tree.Kind.INTERFACE;
        List<ApiMethod> methods = new ArrayList<>();
        for (Tree member : type.getMembers()) {
            if (member instanceof MethodTree method
                    && method.getReturnType() != null
                    && isPublic(method.getModifiers().getFlags(), isInterface)
                    && !OBJECT_METHODS.contains(method.getName().toString())) {
                String methodName = method.getName().toString();
                methods.add(new ApiMethod(methodName, examples(new TreePath(path, method), owner, methodName)));
            }
        }
        types.add(new ApiType(module, packageName, name, examples(path, owner, ""), List.copyOf(methods)));
        readTypes(path, type.getMembers(), name + ".", isInterface);
    }

    private static boolean isPublic(Set<Modifier> flags, boolean inInterface) {
        return flags.contains(Modifier.PUBLIC) || (inInterface && !flags.contains(Modifier.PRIVATE));
    }

    private List<Example> examples(TreePath path, String owner, String method) {
        DocCommentTree comment = trees.getDocCommentTree(path);
        List<? extends DocTree> body = comment == null ? List.of() : comment.getFullBody();
        List<Example> examples = new ArrayList<>();
        for (int i = 1; i < body.size(); i++) {
            if (body.get(i) instanceof LiteralTree code
                    && body.get(i - 1) instanceof StartElementTree element
                    && element.getName().contentEquals("pre")) {
                CompilationUnitTree unit = path.getCompilationUnit();
                long line = unit.getLineMap()
                        .getLineNumber(trees.getSourcePositions().getStartPosition(unit, comment, code));
                String location = Path.of(unit.getSourceFile().toUri()).getFileName() + ":" + line;
                examples.add(new Example(
                        owner,
                        method,
                        location,
                        code.getBody().getBody().stripIndent().strip()));
            }
        }
        return examples;
    }
}
