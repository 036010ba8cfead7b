package dev.funjvm.docs.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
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
    private final DocReader docs;
    private final List<ApiType> types = new ArrayList<>();

    private ApiReader(String module, DocTrees trees) {
        this.module = module;
        this.docs = new DocReader(trees);
    }

    /** Reads the Java libraries of the repository at {@code root}. */
    public static List<ApiType> readLibraries(Path root) throws IOException {
        List<ApiType> types = new ArrayList<>();
        for (Path library : Libraries.in(root)) {
            if (!Files.exists(library.resolve("src/main/kotlin"))) {
                types.addAll(read(library));
            }
        }
        return types;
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

    private void readTypes(TreePath parent, List<? extends Tree> members, String prefix, boolean inInterface)
            throws IOException {
        for (Tree member : members) {
            if (member instanceof ClassTree type && isPublic(type.getModifiers().getFlags(), inInterface)) {
                readType(new TreePath(parent, type), type, prefix + type.getSimpleName());
            }
        }
    }

    private void readType(TreePath path, ClassTree type, String name) throws IOException {
        CompilationUnitTree unit = path.getCompilationUnit();
        String packageName = String.valueOf(unit.getPackageName());
        String owner = packageName + "." + name;
        boolean isInterface = type.getKind() == Tree.Kind.INTERFACE;
        // The topics of a file divide its top-level type.
        Topics topics =
                new Topics(name.contains(".") ? "" : unit.getSourceFile().getCharContent(true));
        List<ApiField> fields = new ArrayList<>();
        List<ApiMethod> methods = new ArrayList<>();
        List<VariableTree> components = components(type);
        for (Tree member : type.getMembers()) {
            TreePath memberPath = new TreePath(path, member);
            if (member instanceof VariableTree field
                    && (components.contains(field)
                            || isPublic(field.getModifiers().getFlags(), isInterface))) {
                fields.add(new ApiField(field.getName().toString(), docs.read(memberPath, owner, "")));
            } else if (member instanceof MethodTree method && isDocumented(method, isInterface)) {
                String methodName = method.getName().toString();
                String topic = topics.at(docs.trees().getSourcePositions().getStartPosition(unit, method));
                methods.add(new ApiMethod(
                        methodName, topic, Signatures.of(method), docs.read(memberPath, owner, methodName)));
            }
        }
        types.add(new ApiType(
                module,
                packageName,
                name,
                Signatures.of(type, components),
                docs.read(path, owner, ""),
                fields,
                methods));
        readTypes(path, type.getMembers(), name + ".", isInterface);
    }

    /** The parser presents the components of a record as its instance fields. */
    private static List<VariableTree> components(ClassTree type) {
        return type.getMembers().stream()
                .filter(member -> type.getKind() == Tree.Kind.RECORD && member instanceof VariableTree)
                .map(VariableTree.class::cast)
                .filter(field -> !field.getModifiers().getFlags().contains(Modifier.STATIC))
                .toList();
    }

    private static boolean isDocumented(MethodTree method, boolean inInterface) {
        return method.getReturnType() != null
                && isPublic(method.getModifiers().getFlags(), inInterface)
                && !OBJECT_METHODS.contains(method.getName().toString());
    }

    private static boolean isPublic(Set<Modifier> flags, boolean inInterface) {
        return flags.contains(Modifier.PUBLIC) || (inInterface && !flags.contains(Modifier.PRIVATE));
    }
}
