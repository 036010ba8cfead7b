package dev.funjvm.mo.jackson;

import dev.funjvm.mo.Either;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.Result;
import dev.funjvm.mo.Unit;
import tools.jackson.core.Version;
import tools.jackson.databind.JacksonModule;

/**
 * Teaches Jackson 3 to read and write {@link Option}, {@link Result}, {@link Either}, {@link Unit} and the sequences.
 *
 * <pre>{@code
 * import tools.jackson.databind.json.JsonMapper;
 * record User(String name, Option<Integer> age) {}
 * JsonMapper json = JsonMapper.builder().addModule(new MoModule()).build();
 * json.readValue("{\"name\": \"Ada\"}", User.class); // => User[name=Ada, age=None]
 * json.writeValueAsString(Result.ok(42)); // => {"result":42}
 * json.writeValueAsString(Either.left("x")); // => {"left":"x"}
 * json.writeValueAsString(Seq.of(1, 2)); // => [1,2]
 * }</pre>
 *
 * <p>{@code Option}, {@code Result} and {@code Unit} have the forms of Go's samber/mo.
 *
 * <p>An {@code Option} is its value or {@code null}, and a missing property reads as {@code None} unless a bean
 * initializes it otherwise. {@code Some(None)} is also {@code null}, so it reads back as {@code None}. To leave
 * {@code None} out, use {@code JsonInclude.Include.NON_ABSENT}.
 *
 * <p>A {@code Result} is {@code {"result": value}} or {@code {"error": {"message": "text"}}}. Only an exception's
 * message is written, or its simple class name if it has none, and it reads back in a plain {@link RuntimeException}: the
 * input never chooses a class. A document with neither part, with a part twice, or with both other than {@code null}, is
 * refused with its path. {@code Unit} is {@code {}}.
 *
 * <p>An {@code Either} is {@code {"left": value}} or {@code {"right": value}}, and the wider ones use {@code "first"} to
 * {@code "fifth"}. Where the application has {@code iter}, a sequence is an array: writing runs it once, an element at a
 * time, and closes the run even on failure.
 */
public final class MoModule extends JacksonModule {
    /** Creates the module. {@code JsonMapper.builder().findAndAddModules()} also finds it. */
    public MoModule() {}

    /**
     * Returns the name that Jackson knows this module by.
     *
     * <pre>{@code
     * new MoModule().getModuleName(); // => "dev.funjvm.mo.jackson"
     * }</pre>
     */
    @Override
    public String getModuleName() {
        return "dev.funjvm.mo.jackson";
    }

    /**
     * Returns Jackson's unknown version; the jar's name and metadata hold the real one.
     *
     * <pre>{@code
     * new MoModule().version().isUnknownVersion(); // => true
     * }</pre>
     */
    @Override
    public Version version() {
        return Version.unknownVersion();
    }

    /**
     * Registers the module; Jackson calls this as it builds a mapper, and so can a module that bundles this one.
     *
     * <pre>{@code
     * import tools.jackson.databind.json.JsonMapper;
     * import tools.jackson.databind.module.SimpleModule;
     * class AppModule extends SimpleModule {
     *     public void setupModule(SetupContext context) {
     *         super.setupModule(context);
     *         new MoModule().setupModule(context);
     *     }
     * }
     * JsonMapper.builder().addModule(new AppModule()).build().writeValueAsString(Option.some(1)); // => "1"
     * }</pre>
     */
    @Override
    public void setupModule(SetupContext context) {
        Registry.addTo(context);
    }
}
