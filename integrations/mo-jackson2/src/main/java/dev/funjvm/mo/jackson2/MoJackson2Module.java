package dev.funjvm.mo.jackson2;

import com.fasterxml.jackson.core.Version;
import com.fasterxml.jackson.databind.Module;

/**
 * Teaches Jackson 2.15 and later the JSON that {@code mo-jackson} teaches Jackson 3, for Spring Boot 3, Spark and Flink.
 * Each reads what the other wrote.
 *
 * <pre>{@code
 * import com.fasterxml.jackson.databind.ObjectMapper;
 * ObjectMapper json = new ObjectMapper().registerModule(new MoJackson2Module());
 * json.writeValueAsString(Result.err(new IOException("disk full"))); // => {"error":{"message":"disk full"}}
 * json.readValue("{\"left\": 1}", Either.class); // => Left(1)
 * }</pre>
 */
public final class MoJackson2Module extends Module {
    /** Creates the module. {@code ObjectMapper.findAndRegisterModules()} also finds it. */
    public MoJackson2Module() {}

    /**
     * Returns the module's name, which is that of its package.
     *
     * <pre>{@code
     * new MoJackson2Module().getModuleName(); // => "dev.funjvm.mo.jackson2"
     * }</pre>
     */
    @Override
    public String getModuleName() {
        return "dev.funjvm.mo.jackson2";
    }

    /**
     * Returns no version: that is in the jar's name and metadata.
     *
     * <pre>{@code
     * new MoJackson2Module().version().isUnknownVersion(); // => true
     * }</pre>
     */
    @Override
    public Version version() {
        return Version.unknownVersion();
    }

    /**
     * Adds the serializers and deserializers. {@code registerModule} calls this, and so can a module of your own.
     *
     * <pre>{@code
     * import com.fasterxml.jackson.databind.ObjectMapper;
     * import com.fasterxml.jackson.databind.module.SimpleModule;
     * SimpleModule bundle = new SimpleModule() {
     *     public void setupModule(SetupContext context) {
     *         new MoJackson2Module().setupModule(context);
     *     }
     * };
     * new ObjectMapper().registerModule(bundle).writeValueAsString(Seq.of(1, 2)); // => [1,2]
     * }</pre>
     */
    @Override
    public void setupModule(SetupContext context) {
        Registry.addTo(context);
    }
}
