package dev.funjvm.mo.spring.internal.json;

import dev.funjvm.mo.jackson.MoModule;
import dev.funjvm.mo.jackson2.MoJackson2Module;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Boot adds every bean that is a module to the mapper of that Jackson. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnProperty(name = "funjvm.spring.json.enabled", matchIfMissing = true)
public final class JsonConfiguration {
    private static final String MVC = "org.springframework.web.servlet.DispatcherServlet";

    private JsonConfiguration() {}

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(name = "tools.jackson.databind.JacksonModule")
    static final class Jackson3 {
        @Bean
        MoModule funjvmJacksonModule() {
            return new MoModule();
        }

        @Configuration(proxyBeanMethods = false)
        @ConditionalOnClass(name = MVC)
        static final class Replies {
            @Bean
            DeclaredBodies funjvmJackson3Bodies() {
                return new DeclaredBodies("JacksonJsonHttpMessageConverter", Jackson3Body::new);
            }
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(name = "com.fasterxml.jackson.databind.Module")
    static final class Jackson2 {
        @Bean
        MoJackson2Module funjvmJackson2Module() {
            return new MoJackson2Module();
        }

        @Configuration(proxyBeanMethods = false)
        @ConditionalOnClass(name = MVC)
        static final class Replies {
            @Bean
            DeclaredBodies funjvmJackson2Bodies() {
                return new DeclaredBodies("MappingJackson2HttpMessageConverter", Jackson2Body::new);
            }
        }
    }
}
