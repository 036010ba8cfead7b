package dev.funjvm.mo.spring.internal.web;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.Seq;
import dev.funjvm.mo.effect.Threads;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.env.Environment;
import org.springframework.format.FormatterRegistry;
import org.springframework.web.bind.support.WebBindingInitializer;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** Extends what Spring MVC lets a controller take and return. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass(name = "org.springframework.web.servlet.DispatcherServlet")
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
public final class WebConfiguration {
    private WebConfiguration() {}

    @Bean
    static Installer funjvmControllers(Environment environment, BeanFactory beans) {
        return new Installer(environment, beans);
    }

    /** What a {@code WebMvcConfigurer} adds comes after Spring's own, which take every annotated parameter and body. */
    record Installer(Environment environment, BeanFactory beans) implements BeanPostProcessor {
        private static final String EXECUTOR = "applicationTaskExecutor";

        @Override
        public Object postProcessAfterInitialization(Object bean, String name) {
            if (bean instanceof RequestMappingHandlerAdapter mvc) {
                if (isEnabled("parameters")) {
                    mvc.setArgumentResolvers(inFront(
                            mvc.getArgumentResolvers(),
                            others -> new OptionArguments(others, mvc.getCustomArgumentResolvers())));
                    addToBinders(mvc, OptionFields::addTo);
                }
                if (isEnabled("validation")) {
                    addToBinders(mvc, BodyContents::addTo);
                }
                if (isEnabled("async")) {
                    mvc.setReturnValueHandlers(
                            inFront(mvc.getReturnValueHandlers(), others -> new AsyncReplies(others, executor())));
                }
                if (isEnabled("errors")) {
                    mvc.setReturnValueHandlers(inFront(mvc.getReturnValueHandlers(), ErrorReplies::new));
                }
            }
            return bean;
        }

        private boolean isEnabled(String part) {
            return !"false".equalsIgnoreCase(environment.getProperty("funjvm.spring." + part + ".enabled"));
        }

        /** The one on which Boot runs a controller's {@code Callable}. It is lazy, and stays so. */
        private Executor executor() {
            return beans.containsBean(EXECUTOR)
                    ? work -> beans.getBean(EXECUTOR, Executor.class).execute(work)
                    : Threads.executor();
        }

        private static void addToBinders(RequestMappingHandlerAdapter mvc, WebBindingInitializer ours) {
            WebBindingInitializer others = mvc.getWebBindingInitializer();
            mvc.setWebBindingInitializer(binder -> {
                if (others != null) {
                    others.initBinder(binder);
                }
                ours.initBinder(binder);
            });
        }

        private static <T> List<T> inFront(@Nullable List<T> others, Function<List<T>, T> first) {
            List<T> rest = List.copyOf(requireNonNull(others, "the adapter is not initialized"));
            return Seq.of(first.apply(rest)).concat(Seq.from(rest)).toList();
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnProperty(name = "funjvm.spring.parameters.enabled", matchIfMissing = true)
    static final class Conversion implements WebMvcConfigurer {
        @Override
        public void addFormatters(FormatterRegistry registry) {
            if (registry instanceof ConversionService conversions) {
                registry.addConverter(new ToOption(conversions));
            }
        }
    }
}
