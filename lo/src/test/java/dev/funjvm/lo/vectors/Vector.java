package dev.funjvm.lo.vectors;

import dev.funjvm.lo.Lists;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import tools.jackson.databind.json.JsonMapper;

/** One recorded call of samber/lo. The README beside the recording describes the format. */
record Vector(String function, List<Object> args, Object want, boolean panics, boolean unordered, String line) {
    private static final JsonMapper JSON = JsonMapper.builder().build();

    static Vector parse(String line) {
        Map<?, ?> fields = JSON.readValue(line, Map.class);
        return new Vector(
                (String) fields.get("fn"),
                Lists.<Object>copy((List<?>) decode(fields.get("args"))),
                decode(fields.get("want")),
                fields.containsKey("panics"),
                fields.containsKey("unordered"),
                line);
    }

    /** Turns maps into maps and callbacks into {@link Callback}s. */
    private static Object decode(Object json) {
        if (json instanceof List<?> list) {
            return list.stream().map(Vector::decode).toList();
        }
        if (json instanceof Map<?, ?> object) {
            if (object.get("f") instanceof String name) {
                return new Callback(name);
            }
            Map<Object, Object> map = new LinkedHashMap<>();
            for (Object entry : (List<?>) object.get("map")) {
                map.put(((List<?>) entry).get(0), decode(((List<?>) entry).get(1)));
            }
            return map;
        }
        return json;
    }

    /** Returns this case with another call. */
    Vector with(String otherFunction, List<Object> otherArgs) {
        return new Vector(otherFunction, otherArgs, want, panics, unordered, line);
    }

    Object arg(int index) {
        return args.get(index);
    }

    int integer(int index) {
        return (Integer) arg(index);
    }

    String text(int index) {
        return (String) arg(index);
    }

    Callback callback(int index) {
        return (Callback) arg(index);
    }

    /** The language that follows the text, if there is one. */
    Locale locale() {
        return args.size() > 1 ? Locale.forLanguageTag(text(1)) : Locale.ROOT;
    }

    @SuppressWarnings("unchecked") // The format fixes each function's argument types.
    List<Object> list(int index) {
        return (List<Object>) arg(index);
    }

    @SuppressWarnings("unchecked") // As above.
    <T> List<T> listOf(int index) {
        return (List<T>) arg(index);
    }

    List<List<Object>> lists(int index) {
        return listOf(index);
    }

    List<Map<Object, Object>> maps(int index) {
        return listOf(index);
    }

    @SuppressWarnings("unchecked") // As above.
    Map<Object, Object> map(int index) {
        return (Map<Object, Object>) arg(index);
    }
}
