package dev.funjvm.benchmarks.application;

import dev.funjvm.lo.Lists;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;

/** A kind of collection that a call site is given. */
enum Holder {
    ARRAY_LIST,
    LIST_OF,
    HASH_SET,
    LINKED_HASH_SET,
    MAP_VALUES,
    MAP_KEYS,
    UNMODIFIABLE_LIST;

    static final List<Holder> BY_FREQUENCY =
            Lists.flatten(List.of(List.of(values()), Lists.repeat(ARRAY_LIST, 5), Lists.repeat(LIST_OF, 2)));

    Collection<Customer> of(List<Customer> customers) {
        return switch (this) {
            case ARRAY_LIST -> new ArrayList<>(customers);
            case LIST_OF -> List.copyOf(customers);
            case HASH_SET -> new HashSet<>(customers);
            case LINKED_HASH_SET -> new LinkedHashSet<>(customers);
            case MAP_VALUES -> new HashMap<>(Lists.associateBy(customers, Customer::name)).values();
            case MAP_KEYS -> new LinkedHashMap<>(Lists.toMap(customers, each -> each, Customer::age)).keySet();
            case UNMODIFIABLE_LIST -> Collections.unmodifiableList(new ArrayList<>(customers));
        };
    }
}
