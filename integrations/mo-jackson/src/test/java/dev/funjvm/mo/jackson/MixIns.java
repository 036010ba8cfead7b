package dev.funjvm.mo.jackson;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonFilter;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIdentityInfo;
import com.fasterxml.jackson.annotation.JsonIdentityReference;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonIncludeProperties;
import com.fasterxml.jackson.annotation.JsonMerge;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonView;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.annotation.ObjectIdGenerators;
import dev.funjvm.mo.jackson.Samples.Admin;
import dev.funjvm.mo.jackson.Samples.User;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.annotation.JsonSerialize;
import tools.jackson.databind.util.StdConverter;

/** Mix-ins that each put an annotation on the property of a {@link Holder}. One that has {@link Tried} is enrolled. */
final class MixIns {
    @Retention(RetentionPolicy.RUNTIME)
    @interface Tried {
        Samples value();

        /** False where, beside {@code @JsonValue}, the JDK's containers ignore what one of ours obeys. */
        boolean asValue() default true;
    }

    @Tried(Samples.EVERY)
    static class Plain {

        Object value;
    }

    @Tried(Samples.USERS)
    static class IgnoreProperties {
        @JsonIgnoreProperties("password")
        Object value;
    }

    @Tried(Samples.USERS)
    static class IgnoreUnknown {
        @JsonIgnoreProperties(ignoreUnknown = true)
        Object value;
    }

    @Tried(Samples.USERS)
    static class IncludeProperties {
        @JsonIncludeProperties("name")
        Object value;
    }

    @Tried(Samples.USERS)
    static class Filter {
        @JsonFilter("names")
        Object value;
    }

    @Tried(Samples.USERS)
    static class View {
        @JsonView(Staff.class)
        Object value;
    }

    @Tried(Samples.USERS)
    static class Ignore {
        @JsonIgnore
        Object value;
    }

    @Tried(Samples.USERS)
    static class Rename {
        @JsonProperty("other")
        Object value;
    }

    @Tried(Samples.USERS)
    static class WriteOnly {
        @JsonProperty(access = JsonProperty.Access.WRITE_ONLY)
        Object value;
    }

    @Tried(Samples.USERS)
    static class Alias {
        @JsonAlias("other")
        Object value;
    }

    @Tried(Samples.USERS)
    static class Unwrapped {
        @JsonUnwrapped
        Object value;
    }

    @Tried(Samples.USERS)
    static class Identity {
        @JsonIdentityInfo(generator = ObjectIdGenerators.IntSequenceGenerator.class)
        Object value;
    }

    @Tried(Samples.USERS)
    static class IdentityReference {
        @JsonIdentityInfo(generator = ObjectIdGenerators.PropertyGenerator.class, property = "name")
        @JsonIdentityReference(alwaysAsId = true)
        Object value;
    }

    @Tried(Samples.USERS)
    static class TypeByClass {
        @JsonTypeInfo(use = JsonTypeInfo.Id.CLASS)
        Object value;
    }

    @Tried(Samples.ADMINS)
    static class TypeByName {
        @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_OBJECT)
        @JsonSubTypes(@JsonSubTypes.Type(value = Admin.class, name = "admin"))
        Object value;
    }

    @Tried(Samples.USERS)
    static class AsArray {
        @JsonFormat(shape = JsonFormat.Shape.ARRAY)
        Object value;
    }

    @Tried(Samples.NUMBERS)
    static class AsText {
        @JsonFormat(shape = JsonFormat.Shape.STRING)
        Object value;
    }

    @Tried(Samples.DATES)
    static class DatePattern {
        @JsonFormat(pattern = "dd.MM.yyyy")
        Object value;
    }

    @Tried(Samples.USERS)
    static class AnyCase {
        @JsonFormat(with = JsonFormat.Feature.ACCEPT_CASE_INSENSITIVE_PROPERTIES)
        Object value;
    }

    @Tried(Samples.EVERY)
    static class BareSingle {
        @JsonFormat(
                with = {
                    JsonFormat.Feature.WRITE_SINGLE_ELEM_ARRAYS_UNWRAPPED,
                    JsonFormat.Feature.ACCEPT_SINGLE_VALUE_AS_ARRAY
                })
        Object value;
    }

    @Tried(Samples.USERS)
    static class NonAbsent {
        @JsonInclude(JsonInclude.Include.NON_ABSENT)
        Object value;
    }

    @Tried(Samples.USERS)
    static class NonNull {
        @JsonInclude(JsonInclude.Include.NON_NULL)
        Object value;
    }

    @Tried(Samples.USERS)
    static class NonDefault {
        @JsonInclude(JsonInclude.Include.NON_DEFAULT)
        Object value;
    }

    @Tried(Samples.USERS)
    static class NonEmpty {
        @JsonInclude(JsonInclude.Include.NON_EMPTY)
        Object value;
    }

    @Tried(Samples.TEXTS)
    static class NonEmptyContent {
        @JsonInclude(value = JsonInclude.Include.NON_EMPTY, content = JsonInclude.Include.NON_EMPTY)
        Object value;
    }

    @Tried(Samples.USERS)
    static class NullFails {
        @JsonSetter(nulls = Nulls.FAIL)
        Object value;
    }

    @Tried(Samples.USERS)
    static class NullSkipped {
        @JsonSetter(nulls = Nulls.SKIP)
        Object value;
    }

    @Tried(Samples.EVERY)
    static class NullAsEmpty {
        @JsonSetter(nulls = Nulls.AS_EMPTY)
        Object value;
    }

    @Tried(Samples.EVERY)
    static class NullElementsSkipped {
        @JsonSetter(contentNulls = Nulls.SKIP)
        Object value;
    }

    @Tried(Samples.EVERY)
    static class NullElementsFail {
        @JsonSetter(contentNulls = Nulls.FAIL)
        Object value;
    }

    @Tried(Samples.EVERY)
    static class Merge {
        @JsonMerge
        Object value;
    }

    @Tried(value = Samples.ADMINS, asValue = false)
    static class WriteContentAs {
        @JsonSerialize(contentAs = User.class)
        Object value;
    }

    @Tried(value = Samples.ADMINS, asValue = false)
    static class StaticTyping {
        @JsonSerialize(typing = JsonSerialize.Typing.STATIC)
        Object value;
    }

    @Tried(value = Samples.DECLARED_ADMINS, asValue = false)
    static class WriteContentAsSupertype extends WriteContentAs {}

    @Tried(Samples.ADMINS)
    static class ReadContentAs {
        @JsonDeserialize(contentAs = Admin.class)
        Object value;
    }

    @Tried(Samples.USERS)
    static class ContentUsing {
        @JsonSerialize(contentUsing = NameWriter.class)
        @JsonDeserialize(contentUsing = NameReader.class)
        Object value;
    }

    @Tried(Samples.USERS)
    static class ContentConverter {
        @JsonSerialize(contentConverter = ToName.class)
        @JsonDeserialize(contentConverter = FromName.class)
        Object value;
    }

    interface Staff {}

    static final class NameWriter extends ValueSerializer<User> {
        @Override
        public void serialize(User user, JsonGenerator json, SerializationContext context) throws JacksonException {
            json.writeString(user.name);
        }
    }

    static final class NameReader extends ValueDeserializer<User> {
        @Override
        public User deserialize(JsonParser json, DeserializationContext context) throws JacksonException {
            return new FromName().convert(context.readValue(json, String.class));
        }
    }

    static final class ToName extends StdConverter<User, String> {
        @Override
        public String convert(User user) {
            return user.name;
        }
    }

    static final class FromName extends StdConverter<String, User> {
        @Override
        public User convert(String name) {
            return new User().named(name);
        }
    }

    private MixIns() {}
}
