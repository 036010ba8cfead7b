package dev.funjvm.mo.spring.internal.validation;

import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Validation needs no configuration but to be switched off, through an interface that Boot 4 moved. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass(name = "jakarta.validation.valueextraction.ValueExtractor")
@ConditionalOnProperty(name = "funjvm.spring.validation.enabled", havingValue = "false")
public final class ValidationConfiguration {
    private ValidationConfiguration() {}

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(name = "org.springframework.boot.autoconfigure.validation.ValidationConfigurationCustomizer")
    static final class Boot3 {
        @Bean
        org.springframework.boot.autoconfigure.validation.ValidationConfigurationCustomizer funjvmNoValidation() {
            return validator -> Extractor.switchedOff().forEach(validator::addValueExtractor);
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(name = "org.springframework.boot.validation.autoconfigure.ValidationConfigurationCustomizer")
    static final class Boot4 {
        @Bean
        org.springframework.boot.validation.autoconfigure.ValidationConfigurationCustomizer funjvmNoValidation() {
            return validator -> Extractor.switchedOff().forEach(validator::addValueExtractor);
        }
    }
}
