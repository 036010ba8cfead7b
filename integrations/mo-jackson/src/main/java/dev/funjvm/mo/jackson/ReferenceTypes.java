package dev.funjvm.mo.jackson;

import dev.funjvm.mo.Option;
import dev.funjvm.mo.Result;
import java.lang.reflect.Type;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.type.ReferenceType;
import tools.jackson.databind.type.TypeBindings;
import tools.jackson.databind.type.TypeFactory;
import tools.jackson.databind.type.TypeModifier;

/**
 * Marks {@code Option} and {@code Result} as holders of one value, so that Jackson applies annotations to that value.
 */
final class ReferenceTypes extends TypeModifier {
    @Override
    public JavaType modifyType(JavaType type, Type jdkType, TypeBindings bindings, TypeFactory factory) {
        boolean holder = type.isTypeOrSubTypeOf(Option.class) || type.isTypeOrSubTypeOf(Result.class);
        return holder && !type.isReferenceType()
                ? ReferenceType.upgradeFrom(type, type.containedTypeOrUnknown(0))
                : type;
    }
}
