package dev.funjvm.mo.jackson2;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.ser.FilterProvider;
import com.fasterxml.jackson.databind.ser.impl.SimpleBeanPropertyFilter;
import com.fasterxml.jackson.databind.ser.impl.SimpleFilterProvider;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;

/** What the shared tests need of Jackson 2. */
final class Mappers {
    static final ObjectMapper.DefaultTyping NON_FINAL = ObjectMapper.DefaultTyping.NON_FINAL;

    private Mappers() {}

    static JsonMapper.Builder builder() {
        return JsonMapper.builder().addModule(new Jdk8Module());
    }

    static FilterProvider keepingOnly(String filter, String property) {
        return new SimpleFilterProvider().addFilter(filter, SimpleBeanPropertyFilter.filterOutAllExcept(property));
    }
}
