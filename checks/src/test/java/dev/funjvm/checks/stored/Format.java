package dev.funjvm.checks.stored;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.Base64;
import java.util.Locale;
import tools.jackson.databind.DefaultTyping;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.jsontype.BasicPolymorphicTypeValidator;

/** A way to store a value as one line of text. */
enum Format {
    JSON(null),
    /** With default typing, as a cache has it. */
    JSON_WITH_CLASS_PROPERTIES(JsonTypeInfo.As.PROPERTY),
    JSON_WITH_CLASS_ARRAYS(JsonTypeInfo.As.WRAPPER_ARRAY),
    JAVA_SERIALIZATION(null) {
        @Override
        boolean takes(Sample sample) {
            return sample.value() instanceof Serializable;
        }

        @Override
        String write(Sample sample) throws IOException {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
                out.writeObject(sample.value());
            }
            return Base64.getEncoder().encodeToString(bytes.toByteArray());
        }
    };

    /** Where the JSON names classes, or null if it does not. */
    final JsonTypeInfo.As classNames;

    Format(JsonTypeInfo.As classNames) {
        this.classNames = classNames;
    }

    boolean takes(Sample sample) {
        return true;
    }

    String fileName() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-') + ".tsv";
    }

    String write(Sample sample) throws IOException {
        JsonMapper json = jackson3();
        return json.writerFor(json.constructType(sample.type())).writeValueAsString(new Sample.Box<>(sample.value()));
    }

    JsonMapper jackson3() {
        JsonMapper.Builder builder = JsonMapper.builder().findAndAddModules();
        if (classNames != null) {
            var trusted = BasicPolymorphicTypeValidator.builder()
                    .allowIfSubType("dev.funjvm.")
                    .allowIfSubType("java.");
            builder.activateDefaultTyping(trusted.build(), DefaultTyping.NON_FINAL, classNames);
        }
        return builder.build();
    }
}
