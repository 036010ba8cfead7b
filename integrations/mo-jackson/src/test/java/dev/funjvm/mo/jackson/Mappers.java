package dev.funjvm.mo.jackson;

import tools.jackson.databind.DefaultTyping;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.ser.FilterProvider;
import tools.jackson.databind.ser.std.SimpleBeanPropertyFilter;
import tools.jackson.databind.ser.std.SimpleFilterProvider;

/** What the tests need of Jackson 3, and Jackson 2 has in another form. */
final class Mappers {
    static final DefaultTyping NON_FINAL = DefaultTyping.NON_FINAL;

    private Mappers() {}

    static JsonMapper.Builder builder() {
        return JsonMapper.builder();
    }

    static FilterProvider keepingOnly(String filter, String property) {
        return new SimpleFilterProvider().addFilter(filter, SimpleBeanPropertyFilter.filterOutAllExcept(property));
    }
}
