package dev.funjvm.checks;

import static dev.funjvm.checks.Declaration.onlyIf;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.properties.HasAnnotations;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import kotlin.DeprecationLevel;
import kotlin.PublishedApi;
import kotlin.metadata.Visibility;
import kotlin.metadata.jvm.JvmMethodSignature;

/** The annotations that decide who may use a Kotlin declaration. Only its class file has them, not its metadata. */
record KotlinMarks(boolean published, String deprecation) {
    private static final KotlinMarks NONE = new KotlinMarks(false, "");

    static JavaClass classFileOf(Class<?> type) {
        return new ClassFileImporter().importClass(type);
    }

    static KotlinMarks of(HasAnnotations<?> compiled) {
        return new KotlinMarks(
                compiled.isAnnotatedWith(PublishedApi.class),
                compiled.tryGetAnnotationOfType(kotlin.Deprecated.class)
                        .map(mark -> mark.level() == DeprecationLevel.WARNING
                                ? "@Deprecated "
                                : "@Deprecated(" + mark.level() + ") ")
                        .orElse(""));
    }

    /** The marks on a method of {@code owner}. A property without annotations has no method for them. */
    static KotlinMarks of(JavaClass owner, JvmMethodSignature method) {
        return owner.getCodeUnits().stream()
                .filter(code -> new JvmMethodSignature(code.getName(), code.getDescriptor()).equals(method))
                .findFirst()
                .map(KotlinMarks::of)
                .orElse(NONE);
    }

    /** Tells whether a user's classes can link against the declaration, if only through code that was inlined. */
    boolean isApi(Visibility visibility) {
        return published || visibility == Visibility.PUBLIC || visibility == Visibility.PROTECTED;
    }

    String text() {
        return deprecation + onlyIf(published, "@PublishedApi ");
    }
}
