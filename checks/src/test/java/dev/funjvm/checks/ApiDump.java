package dev.funjvm.checks;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kotlin.Metadata;

/** A library's public API as text: the module, then each class with its members. */
final class ApiDump {
    private ApiDump() {}

    static String of(Library library) throws IOException {
        List<Declaration> declarations = new ArrayList<>(List.of(module(library.descriptor())));
        for (Class<?> type : library.classesOfExportedPackages()) {
            Metadata kotlin = type.getAnnotation(Metadata.class);
            (kotlin == null ? JavaApi.of(type) : KotlinApi.of(type, kotlin)).ifPresent(declarations::add);
        }
        return declarations.stream().map(Declaration::text).collect(Collectors.joining("\n"));
    }

    private static Declaration module(ModuleDescriptor module) {
        Stream<String> requires = module.requires().stream()
                .filter(required -> required.modifiers().contains(ModuleDescriptor.Requires.Modifier.TRANSITIVE))
                .map(required -> "requires transitive " + required.name());
        Stream<String> exports = module.exports().stream().map(exported -> "exports " + exported.source());
        Stream<String> provides = module.provides().stream().map(provided -> "provides " + provided.service());
        return new Declaration(
                "module " + module.name(),
                Stream.of(exports, provides, requires).flatMap(Stream::sorted).toList());
    }
}
