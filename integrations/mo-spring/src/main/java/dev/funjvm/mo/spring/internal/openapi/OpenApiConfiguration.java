package dev.funjvm.mo.spring.internal.openapi;

import dev.funjvm.mo.Option;
import io.swagger.v3.core.converter.ModelConverter;
import org.springdoc.core.properties.SpringDocConfigProperties;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;

/** Tells springdoc what our types look like in JSON, and that an {@code Option} may be absent. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass(
        name = {"org.springdoc.core.customizers.ParameterCustomizer", "com.fasterxml.jackson.databind.JavaType"})
@ConditionalOnProperty(name = "funjvm.spring.openapi.enabled", matchIfMissing = true)
public final class OpenApiConfiguration {
    private OpenApiConfiguration() {}

    @Bean
    ModelConverter funjvmSchemas(ObjectProvider<SpringDocConfigProperties> settings) {
        SpringDocUtils.getConfig().addSimpleTypesForParameterObject(Option.class);
        return new JsonSchemas(() -> settings.getObject().isOpenapi31());
    }

    @Bean
    Operations funjvmOperations(Environment settings) {
        return new Operations(!"false".equalsIgnoreCase(settings.getProperty("funjvm.spring.errors.enabled")));
    }
}
