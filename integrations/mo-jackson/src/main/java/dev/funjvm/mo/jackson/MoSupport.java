package dev.funjvm.mo.jackson;

import dev.funjvm.iter.Seq;
import dev.funjvm.mo.Unit;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.std.ToEmptyObjectSerializer;

/** Everything that the module adds to a mapper. */
final class MoSupport {
    private MoSupport() {}

    static void addTo(JacksonModule.SetupContext context) {
        context.addTypeModifier(new ReferenceTypes());
        context.addSerializers(new MoSerializers());
        context.addDeserializers(new MoDeserializers());
        context.addDeserializerModifier(new MissingOptions());
        context.addDeserializerModifier(new GoTuples());
        new SimpleModule()
                .addSerializer(new ToEmptyObjectSerializer(Unit.class) {})
                .addDeserializer(Unit.class, new UnitDeserializer())
                .setupModule(context);
        StoredCollections.addTo(context);
        if (canUseIter()) {
            SeqSupport.addTo(context);
        }
    }

    private static boolean canUseIter() {
        try {
            return Iterable.class.isAssignableFrom(Seq.class);
        } catch (LinkageError absent) {
            return false;
        }
    }
}
