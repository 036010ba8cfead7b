package dev.funjvm.docs.api;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** Prints declarations as a reader wants them: without bodies, annotations other than nullness, and empty bounds. */
final class Signatures {
    private static final int LINE_LENGTH = 84;

    private Signatures() {}

    static String of(MethodTree method) {
        String head = (method.getModifiers().getFlags().contains(Modifier.STATIC) ? "static " : "")
                + join(method.getTypeParameters(), "<", "> ")
                + (method.getModifiers().toString().contains("@Nullable") ? "@Nullable " : "")
                + method.getReturnType() + " " + method.getName();
        return withParameters(head, method.getParameters(), join(method.getThrows(), " throws ", ""));
    }

    static String of(ClassTree type, List<VariableTree> components) {
        boolean isInterface = type.getKind() == Tree.Kind.INTERFACE;
        String head = (type.getModifiers().getFlags().contains(Modifier.SEALED) ? "sealed " : "")
                + type.getKind().name().toLowerCase(Locale.ROOT) + " " + type.getSimpleName()
                + join(type.getTypeParameters(), "<", ">");
        String supertypes = (type.getExtendsClause() == null ? "" : " extends " + type.getExtendsClause())
                + join(type.getImplementsClause(), isInterface ? " extends " : " implements ", "");
        return type.getKind() == Tree.Kind.RECORD
                ? withParameters(head, components, supertypes)
                : tidy(head + supertypes);
    }

    private static String withParameters(String head, List<? extends VariableTree> parameters, String tail) {
        List<String> printed = parameters.stream().map(Object::toString).toList();
        String oneLine = tidy(head + "(" + String.join(", ", printed) + ")" + tail);
        return oneLine.length() <= LINE_LENGTH || printed.isEmpty()
                ? oneLine
                : tidy(head + "(\n    " + String.join(",\n    ", printed) + ")" + tail);
    }

    private static String join(List<? extends Tree> parts, String prefix, String suffix) {
        return parts.isEmpty()
                ? ""
                : parts.stream().map(Object::toString).collect(Collectors.joining(", ", prefix, suffix));
    }

    private static String tidy(String declaration) {
        return declaration
                .replaceAll("(@\\w+)(?:\\(\\))?\\s+", "$1 ")
                .replace(" extends @Nullable Object", "")
                .replace("@NonNull ", "")
                .replaceAll("/\\*.*?\\*/ ?|\\bprivate |\\bfinal ", "");
    }
}
