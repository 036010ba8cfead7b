package dev.funjvm.checks;

import static dev.funjvm.checks.Declaration.clause;
import static dev.funjvm.checks.Declaration.onlyIf;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import kotlin.Metadata;
import kotlin.metadata.Attributes;
import kotlin.metadata.KmClass;
import kotlin.metadata.KmDeclarationContainer;
import kotlin.metadata.KmFunction;
import kotlin.metadata.KmProperty;
import kotlin.metadata.KmTypeAlias;
import kotlin.metadata.Visibility;
import kotlin.metadata.jvm.KotlinClassMetadata;

/** What a Kotlin user can see of a class or file. Bytecode alone hides receivers, names, defaults and {@code internal}. */
final class KotlinApi {
    private KotlinApi() {}

    static Optional<Declaration> of(Class<?> type, Metadata annotation) {
        KotlinClassMetadata metadata = KotlinClassMetadata.readStrict(annotation);
        if (metadata instanceof KotlinClassMetadata.Class declared) {
            KmClass kotlinClass = declared.getKmClass();
            return isVisible(Attributes.getVisibility(kotlinClass))
                    ? Optional.of(classOf(type, kotlinClass))
                    : Optional.empty();
        }
        if (metadata instanceof KotlinClassMetadata.FileFacade file) {
            return file(type.getName(), file.getKmPackage());
        }
        if (metadata instanceof KotlinClassMetadata.MultiFileClassPart part) {
            return file(part.getFacadeClassName().replace('/', '.'), part.getKmPackage());
        }
        return Optional.empty();
    }

    private static Optional<Declaration> file(String name, KmDeclarationContainer file) {
        List<String> members = members(file, new KotlinTypes(List.of())).toList();
        return members.isEmpty() ? Optional.empty() : Optional.of(new Declaration("file " + name, members));
    }

    private static Declaration classOf(Class<?> type, KmClass declared) {
        KotlinTypes types = new KotlinTypes(declared.getTypeParameters());
        Stream<String> supertypes =
                declared.getSupertypes().stream().map(types::name).filter(name -> !name.equals("Any"));
        String header = word(Attributes.getModality(declared))
                + onlyIf(Attributes.isValue(declared), "value ")
                + word(Attributes.getKind(declared))
                + type.getCanonicalName()
                + types.typeParameters(declared.getTypeParameters(), "")
                + clause(" : ", supertypes, ", ", "");
        Stream<String> constructors = declared.getConstructors().stream()
                .filter(constructor -> isVisible(Attributes.getVisibility(constructor)))
                .map(constructor -> "constructor" + types.parameters(constructor.getValueParameters()))
                .sorted();
        return new Declaration(
                header,
                Stream.of(
                                declared.getKmEnumEntries().stream().map(entry -> entry.getName()),
                                constructors,
                                members(declared, types))
                        .flatMap(lines -> lines)
                        .toList());
    }

    private static Stream<String> members(KmDeclarationContainer container, KotlinTypes types) {
        return Stream.of(
                        container.getTypeAliases().stream()
                                .filter(alias -> isVisible(Attributes.getVisibility(alias)))
                                .map(alias -> typeAlias(alias, types.with(alias.getTypeParameters()))),
                        container.getProperties().stream()
                                .filter(property -> isVisible(Attributes.getVisibility(property)))
                                .map(property -> property(property, types.with(property.getTypeParameters()))),
                        container.getFunctions().stream()
                                .filter(function -> isVisible(Attributes.getVisibility(function)))
                                .map(function -> function(function, types.with(function.getTypeParameters()))))
                .flatMap(Stream::sorted);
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

    private static boolean isVisible(Visibility visibility) {
        return visibility == Visibility.PUBLIC || visibility == Visibility.PROTECTED;
    }

    private static String word(Enum<?> keyword) {
        return keyword.name().toLowerCase(Locale.ROOT).replace('_', ' ') + " ";
    }
}
