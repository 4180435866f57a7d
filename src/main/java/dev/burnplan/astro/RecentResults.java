package dev.burnplan.astro;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** The last few results of computations that take seconds. Safe across threads. */
public final class RecentResults {

    /** More than the long coasts of one plan and its target. A thousand revolutions take 10 MB. */
    private static final int CAPACITY = 16;

    private final Map<Object, Object> results = Collections.synchronizedMap(new LinkedHashMap<>() {
        @Override
        protected boolean removeEldestEntry(Map.Entry<Object, Object> eldest) {
            return size() > CAPACITY;
        }
    });

    RecentResults() {}

    /** Returns the result of a computation that depends on nothing but its key and the environment. */
    public <T> T get(Object key, Class<T> type, Supplier<T> computation) {
        Object result = results.get(key);
        if (result == null) {
            result = computation.get();
            results.put(key, result);
        }
        return type.cast(result);
    }
}
