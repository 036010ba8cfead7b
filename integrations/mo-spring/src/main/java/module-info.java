import org.jspecify.annotations.NullMarked;

/** Makes Option, Result, Either, promises and sequences work in Spring Boot 3 and 4. */
@NullMarked
@SuppressWarnings("requires-automatic") // Spring's jars have no descriptors.
module dev.funjvm.mo.spring {
    requires transitive dev.funjvm.iter;
    requires jakarta.validation;
    requires static dev.funjvm.mo.jackson;
    requires static dev.funjvm.mo.jackson2;
    requires static io.swagger.v3.core;
    requires static io.swagger.v3.oas.models;
    requires static java.desktop;
    requires static org.jspecify;
    requires static org.springdoc.openapi.common;
    requires static spring.aop;
    requires static spring.beans;
    requires static spring.boot;
    requires static spring.boot.autoconfigure;
    requires static spring.boot.validation;
    requires static spring.context;
    requires static spring.core;
    requires static spring.tx;
    requires static spring.web;
    requires static spring.webmvc;

    exports dev.funjvm.mo.spring;

    opens dev.funjvm.mo.spring;
    opens dev.funjvm.mo.spring.internal.json;
    opens dev.funjvm.mo.spring.internal.openapi;
    opens dev.funjvm.mo.spring.internal.properties;
    opens dev.funjvm.mo.spring.internal.transactions;
    opens dev.funjvm.mo.spring.internal.validation;
    opens dev.funjvm.mo.spring.internal.web;

    provides jakarta.validation.valueextraction.ValueExtractor with
            dev.funjvm.mo.spring.internal.validation.Extractor.OfOption,
            dev.funjvm.mo.spring.internal.validation.Extractor.OfResult,
            dev.funjvm.mo.spring.internal.validation.Extractor.OfEither;
}
