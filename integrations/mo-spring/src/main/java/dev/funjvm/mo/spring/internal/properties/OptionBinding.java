package dev.funjvm.mo.spring.internal.properties;

import dev.funjvm.iter.Seq;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.Result;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.AbstractBindHandler;
import org.springframework.boot.context.properties.bind.BindContext;
import org.springframework.boot.context.properties.bind.BindHandler;
import org.springframework.boot.context.properties.bind.BindResult;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertyState;
import org.springframework.boot.context.properties.source.MapConfigurationPropertySource;
import org.springframework.core.convert.ConverterNotFoundException;
import org.springframework.util.ReflectionUtils;

/**
 * Binds an {@code Option<T>} as Boot binds a {@code T}, be that a number, a list or a whole section, and gives
 * {@code None} for nothing. A converter would not do: Boot asks it only about a single value that is present.
 */
final class OptionBinding extends AbstractBindHandler {
    OptionBinding(BindHandler parent) {
        super(parent);
    }

    @Override
    public <T> @Nullable Bindable<T> onStart(ConfigurationPropertyName name, Bindable<T> target, BindContext context) {
        Bindable<T> started = super.onStart(name, target, context);
        if (started == null) {
            return null;
        }
        if (isOption(target)) {
            Option<?> option = bindOption(name, target, context);
            if (option != null) {
                throw new Bound(option);
            }
        } else if (context.getDepth() > 0 && hasOptionField(target) && !isPresent(name, context)) {
            visitAbsentSection(name, target, context);
        }
        return started;
    }

    @Override
    public @Nullable Object onFailure(
            ConfigurationPropertyName name, Bindable<?> target, BindContext context, Exception failure)
            throws Exception {
        if (failure instanceof Bound bound) {
            return bound.value;
        }
        Object ignored = super.onFailure(name, target, context, failure);
        return ignored == null && isOption(target) ? Option.none() : ignored;
    }

    /** Null leaves the property unbound. */
    private @Nullable Option<?> bindOption(ConfigurationPropertyName name, Bindable<?> target, BindContext context) {
        Bindable<Object> content = Bindable.of(target.getType().getGeneric()).withAnnotations(target.getAnnotations());
        if (isPresent(name, context)) {
            return optionOf(context.getBinder().bind(name, content, new Content()));
        }
        if (name.isLastElementIndexed() || !isInSection(name, context) || isPreset(target)) {
            return null;
        }
        DefaultValue fallback = target.getAnnotation(DefaultValue.class);
        if (fallback == null || fallback.value().length == 0) {
            return Option.none();
        }
        Map<String, String> text = Map.of(name.toString(), String.join(",", fallback.value()));
        return optionOf(new Binder(new MapConfigurationPropertySource(text)).bind(name, content));
    }

    /** Boot skips a section without properties, even one that exists by default, unless binding starts there. */
    private void visitAbsentSection(ConfigurationPropertyName name, Bindable<?> section, BindContext context) {
        if (!isInSection(name, context)) {
            return;
        }
        DefaultValue fallback = section.getAnnotation(DefaultValue.class);
        if (fallback != null && fallback.value().length == 0) {
            throw new Bound(context.getBinder().bindOrCreate(name, section, this));
        }
        if (isPreset(section)) {
            context.getBinder().bind(name, section, this);
        }
    }

    private static boolean isOption(Bindable<?> target) {
        return target.getType().resolve() == Option.class;
    }

    private static boolean hasOptionField(Bindable<?> target) {
        return ReflectionUtils.findField(target.getType().toClass(), null, Option.class) != null;
    }

    private static boolean isPresent(ConfigurationPropertyName name, BindContext context) {
        return Seq.from(context.getSources())
                .any(source -> source.getConfigurationProperty(name) != null
                        || source.containsDescendantOf(name) == ConfigurationPropertyState.PRESENT);
    }

    /** Any value, {@code None} too, makes Boot create the owner; the next element of a list must not come of that. */
    private static boolean isInSection(ConfigurationPropertyName name, BindContext context) {
        return context.getDepth() <= 1 || isPresent(name.getParent(), context);
    }

    /** A getter that fails on a bean that is half bound computes its answer, and is left alone too. */
    private static boolean isPreset(Bindable<?> target) {
        Supplier<?> getter = target.getValue();
        return getter != null && Result.of(() -> getter.get() != null).orElse(true);
    }

    private static Option<?> optionOf(BindResult<Object> result) {
        return result.isBound() ? Option.some(result.get()) : Option.none();
    }

    /** The content starts a binding of its own, at whose top Boot would ignore a value that it cannot convert. */
    private final class Content extends AbstractBindHandler {
        Content() {
            super(OptionBinding.this);
        }

        @Override
        public @Nullable Object onFailure(
                ConfigurationPropertyName name, Bindable<?> target, BindContext context, Exception failure)
                throws Exception {
            if (failure instanceof ConverterNotFoundException && context.getDepth() == 0) {
                throw failure;
            }
            return super.onFailure(name, target, context, failure);
        }
    }

    /** Carries a value to {@link #onFailure}, the one place where a handler may answer for an absent property. */
    private static final class Bound extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final transient Object value;

        Bound(Object value) {
            super(null, null, false, false);
            this.value = value;
        }
    }
}
