package dev.funjvm.checks;

import static dev.funjvm.checks.Declaration.clause;
import static dev.funjvm.checks.Declaration.onlyIf;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kotlin.metadata.Attributes;
import kotlin.metadata.KmClassifier;
import kotlin.metadata.KmType;
import kotlin.metadata.KmTypeParameter;
import kotlin.metadata.KmTypeProjection;
import kotlin.metadata.KmValueParameter;
import kotlin.metadata.KmVariance;
import kotlin.metadata.jvm.JvmExtensionsKt;
import org.jspecify.annotations.Nullable;

/** Writes Kotlin types and parameters as source does, given the type parameters in scope. */
record KotlinTypes(List<KmTypeParameter> inScope) {
    KotlinTypes with(List<KmTypeParameter> more) {
        return new KotlinTypes(Stream.concat(more.stream(), inScope.stream()).toList());
    }

    String typeParameters(List<KmTypeParameter> parameters, String suffix) {
        return clause("<", parameters.stream().map(this::typeParameter), ", ", ">" + suffix);
    }

    String parameters(List<KmValueParameter> parameters) {
        return parameters.stream().map(this::parameter).collect(Collectors.joining(", ", "(", ")"));
    }

    String receiver(@Nullable KmType type) {
        return type == null ? "" : operand(type) + ".";
    }

    String name(KmType type) {
        if (Attributes.isNullable(type)) {
            return (isFunction(type) ? "(" + function(type) + ")" : named(type)) + "?";
        }
        return isFunction(type) ? function(type) : named(type) + onlyIf(Attributes.isDefinitelyNonNull(type), " & Any");
    }

    private String operand(KmType type) {
        return isFunction(type) && !Attributes.isNullable(type) ? "(" + name(type) + ")" : name(type);
    }

    private String named(KmType type) {
        return classifier(type.getClassifier())
                + clause("<", type.getArguments().stream().map(this::argument), ", ", ">");
    }

    private boolean isFunction(KmType type) {
        return classifier(type.getClassifier()).matches("Function\\d+");
    }

    private String function(KmType type) {
        List<KmTypeProjection> parts = new ArrayList<>(type.getArguments());
        KmTypeProjection result = parts.remove(parts.size() - 1);
        if (Attributes.isSuspend(type)) {
            // The real result is the argument of a last, hidden Continuation parameter.
            result = parts.remove(parts.size() - 1).getType().getArguments().get(0);
        }
        boolean hasReceiver = JvmExtensionsKt.getAnnotations(type).stream()
                .anyMatch(annotation -> annotation.getClassName().equals("kotlin/ExtensionFunctionType"));
        String receiver = hasReceiver ? receiver(parts.remove(0).getType()) : "";
        return onlyIf(Attributes.isSuspend(type), "suspend ")
                + receiver
                + parts.stream().map(this::argument).collect(Collectors.joining(", ", "(", ") -> "))
                + argument(result);
    }

    private String classifier(KmClassifier classifier) {
        if (classifier instanceof KmClassifier.TypeParameter variable) {
            return inScope.stream()
                    .filter(parameter -> parameter.getId() == variable.getId())
                    .findFirst()
                    .orElseThrow()
                    .getName();
        }
        // kotlin.Result keeps its package, to tell it from ours.
        return ((KmClassifier.Class) classifier)
                .getName()
                .replaceFirst("^(?!kotlin/Result$)(java|kotlinx?|dev/funjvm)(/[a-z]+)*/", "")
                .replace('/', '.');
    }

    private String argument(KmTypeProjection argument) {
        return argument.getType() == null ? "*" : variance(argument.getVariance()) + name(argument.getType());
    }

    private String typeParameter(KmTypeParameter parameter) {
        return onlyIf(Attributes.isReified(parameter), "reified ")
                + variance(parameter.getVariance())
                + parameter.getName()
                + clause(" : ", parameter.getUpperBounds().stream().map(this::name), " & ", "");
    }

    private String parameter(KmValueParameter parameter) {
        KmType element = parameter.getVarargElementType();
        return onlyIf(Attributes.isCrossinline(parameter), "crossinline ")
                + onlyIf(Attributes.isNoinline(parameter), "noinline ")
                + onlyIf(element != null, "vararg ")
                + parameter.getName()
                + ": "
                + name(element == null ? parameter.getType() : element)
                + onlyIf(Attributes.getDeclaresDefaultValue(parameter), " = ...");
    }

    private static String variance(KmVariance variance) {
        return onlyIf(variance != KmVariance.INVARIANT, variance.name().toLowerCase(Locale.ROOT) + " ");
    }
}
