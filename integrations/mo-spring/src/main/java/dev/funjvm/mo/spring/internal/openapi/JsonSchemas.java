package dev.funjvm.mo.spring.internal.openapi;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.type.TypeFactory;
import dev.funjvm.iter.DoubleSeq;
import dev.funjvm.iter.IntSeq;
import dev.funjvm.iter.LongSeq;
import dev.funjvm.iter.Seq;
import dev.funjvm.iter.Seq2;
import dev.funjvm.mo.Either;
import dev.funjvm.mo.Either3;
import dev.funjvm.mo.Either4;
import dev.funjvm.mo.Either5;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.Result;
import dev.funjvm.mo.Tuple2;
import dev.funjvm.mo.Unit;
import dev.funjvm.mo.effect.IO;
import dev.funjvm.mo.effect.Promise;
import dev.funjvm.mo.effect.Task;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.oas.models.media.Schema;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionStage;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;
import org.springframework.http.HttpEntity;

/** Describes our types by the JSON that the Jackson modules write. Swagger would take them for beans. */
@SuppressWarnings("rawtypes") // Swagger's own signatures have a raw Schema.
record JsonSchemas(BooleanSupplier isOpenApi31) implements ModelConverter {
    private static final TypeFactory TYPES = TypeFactory.defaultInstance();
    private static final List<String> ORDINALS = List.of("first", "second", "third", "fourth", "fifth");
    private static final Map<Class<?>, List<String>> CASES = Map.of(
            Either.class, List.of("left", "right"),
            Either3.class, ORDINALS.subList(0, 3),
            Either4.class, ORDINALS.subList(0, 4),
            Either5.class, ORDINALS);
    private static final Map<Class<?>, Class<?>> BOXES =
            Map.of(IntSeq.class, Integer.class, LongSeq.class, Long.class, DoubleSeq.class, Double.class);
    private static final List<Class<?>> NOT_JSON =
            List.of(HttpEntity.class, Resource.class, Promise.class, Task.class, IO.class, CompletionStage.class);

    @Override
    public @Nullable Schema resolve(
            AnnotatedType asked, ModelConverterContext context, Iterator<ModelConverter> chain) {
        JavaType type = TYPES.constructType(asked.getType());
        JavaType content = type.containedTypeOrUnknown(0);
        Resolution resolution = new Resolution(asked, context, isOpenApi31.getAsBoolean());
        if (type.isTypeOrSubTypeOf(Option.class)) {
            return resolution.option(content);
        }
        if (type.hasRawClass(Promise.class) || type.hasRawClass(Task.class) || type.hasRawClass(IO.class)) {
            return resolution.as(content);
        }
        if (type.isTypeOrSubTypeOf(Result.class)) {
            return NOT_JSON.stream().anyMatch(content::isTypeOrSubTypeOf)
                    ? resolution.as(content)
                    : resolution.result(content);
        }
        if (type.hasRawClass(Unit.class)) {
            return resolution.object();
        }
        for (Map.Entry<Class<?>, List<String>> either : CASES.entrySet()) {
            if (type.isTypeOrSubTypeOf(either.getKey())) {
                return resolution.either(either.getValue(), type);
            }
        }
        JavaType element = elementOf(type);
        if (element != null) {
            return resolution.as(TYPES.constructCollectionType(List.class, element));
        }
        if (!asked.isSchemaProperty()
                && type.isContainerType()
                && type.getContentType().hasRawClass(Option.class)) {
            return resolution.inside(type);
        }
        return chain.hasNext() ? chain.next().resolve(asked, context, chain) : null;
    }

    private static @Nullable JavaType elementOf(JavaType type) {
        if (type.hasRawClass(Seq.class)) {
            return type.containedTypeOrUnknown(0);
        }
        if (type.hasRawClass(Seq2.class)) {
            return TYPES.constructParametricType(
                    Tuple2.class, type.containedTypeOrUnknown(0), type.containedTypeOrUnknown(1));
        }
        Class<?> box = BOXES.get(type.getRawClass());
        return box == null ? null : TYPES.constructType(box);
    }
}
