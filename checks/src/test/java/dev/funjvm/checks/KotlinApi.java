package dev.funjvm.checks;

import static dev.funjvm.checks.Declaration.clause;
import static dev.funjvm.checks.Declaration.onlyIf;

import com.tngtech.archunit.core.domain.JavaClass;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import kotlin.Metadata;
import kotlin.metadata.Attributes;
import kotlin.metadata.KmClass;
import kotlin.metadata.KmDeclarationContainer;
import kotlin.metadata.KmEnumEntry;
import kotlin.metadata.KmFunction;
import kotlin.metadata.KmProperty;
import kotlin.metadata.KmTypeAlias;
import kotlin.metadata.Visibility;
import kotlin.metadata.jvm.JvmExtensionsKt;
import kotlin.metadata.jvm.JvmMethodSignature;
import kotlin.metadata.jvm.KotlinClassMetadata;

/**
 * What a Kotlin user can see of a class or file. Bytecode alone, which Kotlin's own ABI dump lists, hides receivers,
 * parameter names and nullness; that dump also leaves out deprecations.
 */
final class KotlinApi {
    private final JavaClass classFile;

    private KotlinApi(Class<?> type) {
        classFile = KotlinMarks.classFileOf(type);
    }

    static Optional<Declaration> of(Class<?> type, Metadata annotation) {
        KotlinClassMetadata metadata = KotlinClassMetadata.readStrict(annotation);
        if (metadata instanceof KotlinClassMetadata.Class declared) {
            return new KotlinApi(type).classOf(type.getCanonicalName(), declared.getKmClass());
        }
        if (metadata instanceof KotlinClassMetadata.FileFacade file) {
            return file(type, new KotlinApi(type).members(file.getKmPackage(), new KotlinTypes(List.of())));
        }
        if (metadata instanceof KotlinClassMetadata.MultiFileClassFacade facade) {
            return file(type, facade.getPartClassNames().stream().flatMap(KotlinApi::membersOfPart));
        }
        return Optional.empty();
    }

    private static Optional<Declaration> file(Class<?> type, Stream<String> members) {
        return Optional.of(new Declaration(
                        "file " + type.getName(), members.sorted().toList()))
                .filter(file -> !file.members().isEmpty());
    }

    private static Stream<String> membersOfPart(String name) {
        Class<?> type = Library.load(name.replace('/', '.'));
        var part = (KotlinClassMetadata.MultiFileClassPart)
                KotlinClassMetadata.readStrict(type.getAnnotation(Metadata.class));
        return new KotlinApi(type).members(part.getKmPackage(), new KotlinTypes(List.of()));
    }

    private Optional<Declaration> classOf(String name, KmClass declared) {
        KotlinMarks marks = KotlinMarks.of(classFile);
        if (!marks.isApi(Attributes.getVisibility(declared))) {
            return Optional.empty();
        }
        KotlinTypes types = new KotlinTypes(declared.getTypeParameters());
        Stream<String> supertypes =
                declared.getSupertypes().stream().map(types::name).filter(supertype -> !supertype.equals("Any"));
        String header = marks.text()
                + word(Attributes.getModality(declared))
                + onlyIf(Attributes.isValue(declared), "value ")
                + word(Attributes.getKind(declared))
                + name
                + types.typeParameters(declared.getTypeParameters(), "")
                + clause(" : ", supertypes, ", ", "");
        Stream<String> entries = declared.getKmEnumEntries().stream().map(KmEnumEntry::getName);
        Stream<String> constructors = declared.getConstructors().stream()
                .flatMap(constructor -> ifApi(
                        Attributes.getVisibility(constructor),
                        JvmExtensionsKt.getSignature(constructor),
                        () -> "constructor" + types.parameters(constructor.getValueParameters())));
        Stream<String> others =
                Stream.concat(constructors, members(declared, types)).sorted();
        return Optional.of(
                new Declaration(header, Stream.concat(entries, others).toList()));
    }

    private Stream<String> members(KmDeclarationContainer container, KotlinTypes types) {
        Stream<String> aliases = container.getTypeAliases().stream()
                .filter(alias -> Attributes.getVisibility(alias) == Visibility.PUBLIC)
                .map(alias -> typeAlias(alias, types.with(alias.getTypeParameters())));
        Stream<String> properties = container.getProperties().stream()
                .flatMap(property -> ifApi(
                        Attributes.getVisibility(property),
                        JvmExtensionsKt.getSyntheticMethodForAnnotations(property),
                        () -> property(property, types.with(property.getTypeParameters()))));
        Stream<String> functions = container.getFunctions().stream()
                .flatMap(function -> ifApi(
                        Attributes.getVisibility(function),
                        JvmExtensionsKt.getSignature(function),
                        () -> function(function, types.with(function.getTypeParameters()))));
        return Stream.of(aliases, properties, functions).flatMap(lines -> lines);
    }

    private Stream<String> ifApi(Visibility visibility, JvmMethodSignature annotated, Supplier<String> line) {
        KotlinMarks marks = KotlinMarks.of(classFile, annotated);
        return marks.isApi(visibility) ? Stream.of(marks.text() + line.get()) : Stream.empty();
    }

    private static String typeAlias(KmTypeAlias alias, KotlinTypes types) {
        return "typealias " + alias.getName() + types.typeParameters(alias.getTypeParameters(), "") + " = "
                + types.name(alias.getExpandedType());
    }

    private static String property(KmProperty property, KotlinTypes types) {
        return (Attributes.isVar(property) ? "var " : "val ")
                + types.typeParameters(property.getTypeParameters(), " ")
                + types.receiver(property.getReceiverParameterType())
                + property.getName()
                + ": "
                + types.name(property.getReturnType());
    }

    private static String function(KmFunction function, KotlinTypes types) {
        return onlyIf(Attributes.isSuspend(function), "suspend ")
                + onlyIf(Attributes.isInline(function), "inline ")
                + onlyIf(Attributes.isInfix(function), "infix ")
                + onlyIf(Attributes.isOperator(function), "operator ")
                + "fun "
                + types.typeParameters(function.getTypeParameters(), " ")
                + types.receiver(function.getReceiverParameterType())
                + function.getName()
                + types.parameters(function.getValueParameters())
                + ": "
                + types.name(function.getReturnType());
    }

    private static String word(Enum<?> keyword) {
        return keyword.name().toLowerCase(Locale.ROOT).replace('_', ' ') + " ";
    }
}
