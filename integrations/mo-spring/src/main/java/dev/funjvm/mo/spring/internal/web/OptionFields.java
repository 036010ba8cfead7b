package dev.funjvm.mo.spring.internal.web;

import dev.funjvm.mo.Option;
import java.beans.PropertyEditorSupport;
import java.util.Objects;
import org.springframework.web.bind.WebDataBinder;

/**
 * Gives {@code None} to the constructor of a {@code @ModelAttribute} for an absent value, about which Spring asks an
 * editor but no converter. The editor hands back any other value as it is, and Spring then turns to {@link ToOption}.
 */
final class OptionFields {
    private OptionFields() {}

    static void addTo(WebDataBinder binder) {
        binder.registerCustomEditor(Option.class, new Editor());
    }

    private static final class Editor extends PropertyEditorSupport {
        @Override
        public Object getValue() {
            return Objects.requireNonNullElse(super.getValue(), Option.none());
        }

        @Override
        public void setAsText(String text) {
            setValue(text);
        }

        /** What a form shows. */
        @Override
        public String getAsText() {
            Object value = getValue();
            return value instanceof Option<?> option
                    ? option.map(String::valueOf).orElse("")
                    : value.toString();
        }
    }
}
