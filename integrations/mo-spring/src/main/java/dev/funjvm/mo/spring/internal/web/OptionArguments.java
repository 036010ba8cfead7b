package dev.funjvm.mo.spring.internal.web;

import dev.funjvm.iter.Seq;
import dev.funjvm.mo.Option;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.HandlerMethodArgumentResolverComposite;
import org.springframework.web.method.support.ModelAndViewContainer;

/** Lets Spring resolve an {@code Option} parameter as an {@code Optional}, so every annotation has its usual rules. */
final class OptionArguments implements HandlerMethodArgumentResolver {
    private final HandlerMethodArgumentResolverComposite others = new HandlerMethodArgumentResolverComposite();
    private final List<HandlerMethodArgumentResolver> applications;

    OptionArguments(
            List<HandlerMethodArgumentResolver> others, @Nullable List<HandlerMethodArgumentResolver> applications) {
        this.others.addResolvers(others);
        this.applications = applications == null ? List.of() : applications;
    }

    /** A resolver that the application wrote for the {@code Option} itself keeps it. */
    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return parameter.getParameterType() == Option.class
                && Seq.from(others.getResolvers())
                        .find(resolver -> resolver.supportsParameter(parameter))
                        .filter(applications::contains)
                        .isNone();
    }

    @Override
    public @Nullable Object resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer model,
            NativeWebRequest request,
            @Nullable WebDataBinderFactory binders)
            throws Exception {
        Type optional = ResolvableType.forClassWithGenerics(Optional.class, Retyped.contentOf(parameter))
                .getType();
        Object value =
                others.resolveArgument(new Retyped(parameter, Optional.class, optional), model, request, binders);
        // Null is how Spring asks for the default value of a Kotlin parameter.
        return value instanceof Optional<?> resolved ? Option.from(resolved) : value;
    }
}
