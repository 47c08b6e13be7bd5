package org.hcif.core.io;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Hands out names that differ from each other and from some reserved ones. */
public final class FreshNames {
    private final Set<String> taken;
    private final Map<String, Integer> lastSuffix = new HashMap<>();

    public FreshNames(Collection<String> reserved) {
        taken = new HashSet<>(reserved);
    }

    /** The wish itself if it is free, and else with a number after it. */
    public String take(String wish) {
        String name = wish;
        while (!taken.add(name)) {
            name = wish + "_" + (lastSuffix.merge(wish, 1, Integer::sum) + 1);
        }
        return name;
    }

    public boolean isTaken(String name) {
        return taken.contains(name);
    }
}
