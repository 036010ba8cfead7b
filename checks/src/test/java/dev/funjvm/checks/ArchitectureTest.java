package dev.funjvm.checks;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.INTERFACES;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Imports run one way: façade, then operators, then kernel; and from library to library only through public API. */
class ArchitectureTest {
    private static final JavaClasses LIBRARIES = new ClassFileImporter()
            .importPaths(Library.all().stream().map(Library::classes).toList());

    @ParameterizedTest
    @MethodSource("dev.funjvm.checks.Library#all")
    void internalsStayInsideTheirLibrary(Library library) {
        assertThat(library.exportedPackages()).noneMatch(name -> name.contains(".internal"));
        noClasses()
                .that()
                .resideOutsideOfPackages(library.descriptor().packages().toArray(String[]::new))
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library.descriptor().name() + ".internal..")
                .check(LIBRARIES);
    }

    @Test
    void internalPackagesFormNoCycle() {
        slices().matching("dev.funjvm.(*).internal.(**)")
                .should()
                .beFreeOfCycles()
                .check(LIBRARIES);
    }

    @Test
    void publicPackagesFormNoCycle() {
        slices().matching("dev.funjvm.(**)")
                .should()
                .beFreeOfCycles()
                .check(LIBRARIES.that(not(resideInAPackage("..internal.."))));
    }

    /** The interfaces beside a façade, such as Emitter, are what the internals implement. */
    @ParameterizedTest
    @ValueSource(strings = {"dev.funjvm.iter", "dev.funjvm.lo"})
    void internalsDoNotUseTheirFacade(String facade) {
        noClasses()
                .that()
                .resideInAPackage(facade + ".internal..")
                .should()
                .dependOnClassesThat(resideInAnyPackage(facade).and(not(INTERFACES)))
                .allowEmptyShould(true)
                .check(LIBRARIES);
    }

    /** Each package of the tasks' machinery, and then those that the architecture page lists above it. */
    @ParameterizedTest
    @CsvSource({
        "internal.promise, effect",
        "internal.job, effect internal.promise",
        "internal.waiting, effect internal.promise internal.job",
        "internal.timer, effect internal.promise internal.job internal.waiting",
        "internal, effect internal.promise internal.job internal.waiting internal.timer"
    })
    void theMachineryOfTasksImportsOnlyDownwards(String lower, String higher) {
        noClasses()
                .that()
                .resideInAPackage("dev.funjvm.mo." + lower)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(Stream.of(higher.split(" "))
                        .map("dev.funjvm.mo."::concat)
                        .toArray(String[]::new))
                .check(LIBRARIES);
    }

    @Test
    void theKernelKnowsNoOperator() {
        classes()
                .that()
                .resideInAPackage("dev.funjvm.iter.internal.kernel..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("dev.funjvm.iter.internal.kernel..", "dev.funjvm.mo..", "java..", "org.jspecify..")
                .check(LIBRARIES);
    }
}
