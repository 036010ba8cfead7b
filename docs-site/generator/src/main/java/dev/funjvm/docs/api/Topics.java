package dev.funjvm.docs.api;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** The {@code // region Topic} comments of a source file. */
final class Topics {
    private static final Pattern REGION = Pattern.compile("(?m)^\\s*// region (.+)$");

    private final NavigableMap<Long, String> byPosition = new TreeMap<>();

    Topics(CharSequence source) {
        REGION.matcher(source)
                .results()
                .forEach(region ->
                        byPosition.put((long) region.start(), region.group(1).strip()));
    }

    /** The topic in force at {@code position}, or the empty string before the first. */
    String at(long position) {
        Map.Entry<Long, String> region = byPosition.floorEntry(position);
        return region == null ? "" : region.getValue();
    }
}
