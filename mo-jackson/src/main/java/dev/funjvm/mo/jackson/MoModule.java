package dev.funjvm.mo.jackson;

import dev.funjvm.mo.Option;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.module.SimpleModule;

/** Teaches Jackson to write an {@link Option} as its value or {@code null}. */
public final class MoModule extends SimpleModule {
    private static final long serialVersionUID = 1L;

    /** Creates the module. */
    public MoModule() {
        addSerializer(Option.class, new ValueSerializer<Object>() {
            @Override
            public void serialize(Object option, JsonGenerator json, SerializationContext context) {
                context.writeValue(json, ((Option<?>) option).orNull());
            }
        });
    }
}
