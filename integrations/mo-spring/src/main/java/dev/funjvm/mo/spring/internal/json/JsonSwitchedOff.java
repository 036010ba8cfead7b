package dev.funjvm.mo.spring.internal.json;

import dev.funjvm.mo.jackson.MoModule;
import java.util.ArrayList;
import java.util.List;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.cfg.MapperBuilder;

/** Boot 4 finds every module of Jackson 3 by itself, so leaving out our bean is not enough. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass(name = "tools.jackson.databind.JacksonModule")
@ConditionalOnProperty(name = "funjvm.spring.json.enabled", havingValue = "false")
public final class JsonSwitchedOff {
    private JsonSwitchedOff() {}

    @Bean
    static Remover funjvmNoJacksonModule(ObjectProvider<MoModule> declared) {
        return new Remover(declared);
    }

    /** A module that the application declares as a bean of its own stays. */
    record Remover(ObjectProvider<MoModule> declared) implements BeanPostProcessor {
        @Override
        public Object postProcessAfterInitialization(Object bean, String name) {
            if (bean instanceof MapperBuilder<?, ?> builder) {
                List<JacksonModule> modules = new ArrayList<>();
                builder.withModules(modules::add);
                if (declared.stream().findAny().isEmpty() && modules.removeIf(MoModule.class::isInstance)) {
                    builder.removeAllModules().addModules(modules);
                }
            }
            return bean;
        }
    }
}
