package dev.funjvm.mo.spring.internal.web;

import dev.funjvm.iter.Seq;
import dev.funjvm.mo.Either;
import dev.funjvm.mo.Result;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.BeanPropertyBindingResult;
import org.springframework.validation.BindingResult;
import org.springframework.validation.Errors;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;
import org.springframework.validation.SmartValidator;
import org.springframework.validation.ValidationUtils;
import org.springframework.validation.Validator;
import org.springframework.web.bind.WebDataBinder;

/** Takes {@code @Valid} inside a request body that is one of ours. As a bean it has no constraints, and would pass. */
record BodyContents(Validator validator) implements SmartValidator {
    static void addTo(WebDataBinder binder) {
        Object body = binder.getTarget();
        Validator validator = binder.getValidator();
        if (body != null && validator != null && isContainer(body.getClass())) {
            binder.addValidators(new BodyContents(validator));
        }
    }

    private static boolean isContainer(Class<?> type) {
        return type == Seq.class || Result.class.isAssignableFrom(type) || Either.class.isAssignableFrom(type);
    }

    @Override
    public boolean supports(Class<?> type) {
        return isContainer(type);
    }

    @Override
    public void validate(Object body, Errors errors) {
        validate(body, errors, new Object[0]);
    }

    @Override
    public void validate(Object body, Errors errors, Object... groups) {
        check(body, "", (BindingResult) errors, groups);
    }

    private void check(@Nullable Object value, String path, BindingResult all, Object[] groups) {
        if (value instanceof Seq<?> elements) {
            elements.indexed().forEach((index, element) -> check(element, path + "[" + index + "]", all, groups));
        } else if (value instanceof Result.Ok<?> ok) {
            check(ok.value(), path, all, groups);
        } else if (value instanceof Either.Right<?, ?> right) {
            check(right.value(), path, all, groups);
        } else if (value != null && validator.supports(value.getClass())) {
            BindingResult own = new BeanPropertyBindingResult(value, all.getObjectName());
            ValidationUtils.invokeValidator(validator, value, own, groups);
            own.getAllErrors().forEach(error -> all.addError(under(path, error)));
        }
    }

    private static ObjectError under(String path, ObjectError error) {
        if (path.isEmpty() || !(error instanceof FieldError field)) {
            return error;
        }
        return new FieldError(
                field.getObjectName(),
                path + "." + field.getField(),
                field.getRejectedValue(),
                field.isBindingFailure(),
                field.getCodes(),
                field.getArguments(),
                field.getDefaultMessage());
    }
}
