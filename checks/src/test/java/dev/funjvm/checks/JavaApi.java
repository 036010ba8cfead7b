package dev.funjvm.checks;

import static dev.funjvm.checks.Declaration.clause;
import static dev.funjvm.checks.Declaration.onlyIf;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** What a user can see of a Java class. */
final class JavaApi {
    private static final int API_MODIFIERS = Modifier.PROTECTED | Modifier.ABSTRACT | Modifier.STATIC | Modifier.FINAL;

    private JavaApi() {}

    static Optional<Declaration> of(Class<?> type) {
        return isVisible(type) ? Optional.of(new Declaration(header(type), members(type))) : Optional.empty();
    }

    private static boolean isVisible(Class<?> type) {
        return isVisible(type.getModifiers()) && (!type.isMemberClass() || isVisible(type.getDeclaringClass()));
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static String header(Class<?> type) {
        Stream<String> supertypes = Stream.concat(
                        Stream.ofNullable(type.getAnnotatedSuperclass()), Stream.of(type.getAnnotatedInterfaces()))
                .filter(supertype -> !Set.of(Object.class, Record.class).contains(supertype.getType()))
                .map(JavaTypes::name);
        Stream<String> components = type.isRecord()
                ? Stream.of(type.getRecordComponents())
                        .map(part -> JavaTypes.name(part.getAnnotatedType()) + " " + part.getName())
                : Stream.empty();
        Stream<String> cases =
                type.isSealed() ? Stream.of(type.getPermittedSubclasses()).map(JavaTypes::name) : Stream.empty();
        return deprecation(type)
                + onlyIf(type.isSealed(), "sealed ")
                + kind(type)
                + type.getCanonicalName()
                + JavaTypes.parameters(type, "")
                + clause("(", components, ", ", ")")
                + clause(" : ", supertypes, ", ", "")
                + clause(" permits ", cases.sorted(), ", ", "");
    }

    private static String kind(Class<?> type) {
        if (type.isInterface()) {
            return "interface ";
        }
        if (type.isEnum()) {
            return "enum ";
        }
        return type.isRecord() ? "record " : modifiers(type.getModifiers()) + "class ";
    }

    private static List<String> members(Class<?> type) {
        // A public member of a hidden supertype can be called through this type, and is listed nowhere else.
        Stream<Method> inherited =
                Stream.of(type.getMethods()).filter(method -> !isVisible(method.getDeclaringClass()));
        Stream<Method> methods = Stream.concat(Stream.of(type.getDeclaredMethods()), inherited);
        return Stream.of(
                        lines(Stream.of(type.getDeclaredFields()), JavaApi::field),
                        lines(
                                Stream.of(type.getDeclaredConstructors()),
                                constructor -> signature(constructor, type.getSimpleName())),
                        lines(methods, JavaApi::method))
                .flatMap(List::stream)
                .toList();
    }

    private static <M extends Member & AnnotatedElement> List<String> lines(
            Stream<M> members, Function<M, String> line) {
        return members.filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
                .sorted(Comparator.comparing(M::getName).thenComparing(line))
                .map(member -> deprecation(member) + modifiers(member.getModifiers()) + line.apply(member))
                .toList();
    }

    private static String field(Field field) {
        return JavaTypes.name(field.getAnnotatedType()) + " " + field.getName();
    }

    private static String method(Method method) {
        return signature(method, JavaTypes.name(method.getAnnotatedReturnType()) + " " + method.getName());
    }

    private static String signature(Executable executable, String name) {
        String parameters =
                clause("", Stream.of(executable.getAnnotatedParameterTypes()).map(JavaTypes::name), ", ", "");
        return JavaTypes.parameters(executable, " ")
                + name
                + "(" + (executable.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters) + ")"
                + clause(
                        " throws ",
                        Stream.of(executable.getAnnotatedExceptionTypes()).map(JavaTypes::name),
                        ", ",
                        "");
    }

    private static String modifiers(int modifiers) {
        String words = Modifier.toString(modifiers & API_MODIFIERS);
        return onlyIf(!words.isEmpty(), words + " ");
    }

    private static String deprecation(AnnotatedElement element) {
        return onlyIf(element.isAnnotationPresent(Deprecated.class), "@Deprecated ");
    }
}
