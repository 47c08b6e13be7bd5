package org.hcif.core.io.spaceex;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Looks things up as a {@code .cfg} names them: by their exact dotted path, and else by the end of it. */
final class Paths {
    private final Map<String, String> exact = new LinkedHashMap<>();
    private final Map<String, List<String>> byLastPart = new HashMap<>();

    /** Makes a path stand for a target. Several paths may stand for one. */
    void put(String path, String target) {
        if (exact.putIfAbsent(path, target) == null) {
            byLastPart
                    .computeIfAbsent(lastPart(path), unused -> new ArrayList<>())
                    .add(path);
        }
    }

    /** The targets that the name may mean. */
    Set<String> find(String name) {
        String target = exact.get(name);
        if (target != null) {
            return Set.of(target);
        }
        Set<String> targets = new LinkedHashSet<>();
        for (String path : byLastPart.getOrDefault(lastPart(name), List.of())) {
            if (path.endsWith("." + name)) {
                targets.add(exact.getOrDefault(path, path));
            }
        }
        return targets;
    }

    Set<String> all() {
        return exact.keySet();
    }

    static String lastPart(String path) {
        return path.substring(path.lastIndexOf('.') + 1);
    }
}
