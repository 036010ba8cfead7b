package dev.funjvm.mo.spring.internal.properties;

import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.context.properties.ConfigurationPropertiesBindHandlerAdvisor;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Role;

/** Adds {@link OptionBinding} to the binding of every {@code @ConfigurationProperties}. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnProperty(name = "funjvm.spring.properties.enabled", matchIfMissing = true)
public final class PropertiesConfiguration {
    private PropertiesConfiguration() {}

    /** An infrastructure bean, since post-processors have properties too. */
    @Bean
    @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
    static ConfigurationPropertiesBindHandlerAdvisor funjvmOptionBinding() {
        return OptionBinding::new;
    }
}
