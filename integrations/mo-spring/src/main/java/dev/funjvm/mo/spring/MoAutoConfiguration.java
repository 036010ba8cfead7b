package dev.funjvm.mo.spring;

import dev.funjvm.mo.spring.internal.json.JsonConfiguration;
import dev.funjvm.mo.spring.internal.json.JsonSwitchedOff;
import dev.funjvm.mo.spring.internal.openapi.OpenApiConfiguration;
import dev.funjvm.mo.spring.internal.properties.PropertiesConfiguration;
import dev.funjvm.mo.spring.internal.transactions.TransactionsConfiguration;
import dev.funjvm.mo.spring.internal.validation.ValidationConfiguration;
import dev.funjvm.mo.spring.internal.web.WebConfiguration;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.context.annotation.Import;

/**
 * Teaches a Spring Boot 3 or 4 application our types: in JSON, in the parameters and replies of controllers, in
 * configuration properties, in transactions and in springdoc's schemas.
 *
 * <p>Boot finds this class by itself. Name it only to exclude it, or to bring it into a test slice such as
 * {@code @DataJpaTest}, with {@code @ImportAutoConfiguration(MoAutoConfiguration.class)}.
 *
 * <p>Each part applies where the application has its library, unless {@code funjvm.spring.PART.enabled} is
 * {@code false}. The parts are {@code json}, {@code parameters}, {@code properties}, {@code validation},
 * {@code async}, {@code errors}, {@code transactions} and {@code openapi}; the guide's page on Spring Boot has their rules.
 */
@AutoConfiguration
@Import({
    JsonConfiguration.class,
    JsonSwitchedOff.class,
    WebConfiguration.class,
    PropertiesConfiguration.class,
    ValidationConfiguration.class,
    TransactionsConfiguration.class,
    OpenApiConfiguration.class
})
public final class MoAutoConfiguration {
    private MoAutoConfiguration() {}
}
