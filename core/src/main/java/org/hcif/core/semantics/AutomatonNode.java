package org.hcif.core.semantics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.hcif.core.model.Path;
import org.jspecify.annotations.Nullable;

/** A compiled automaton, α in the paper. */
public final class AutomatonNode extends Node {
    final int index;
    final List<LocationNode> locations = new ArrayList<>();
    final List<LocationNode> initial = new ArrayList<>();
    private final String name;

    AutomatonNode(int id, @Nullable Node parent, Path path, int index, String name) {
        super(id, parent, path);
        this.index = index;
        this.name = name;
    }

    public String name() {
        return name;
    }

    public List<LocationNode> locations() {
        return Collections.unmodifiableList(locations);
    }

    /** The locations that have an init arrow. */
    public List<LocationNode> initial() {
        return Collections.unmodifiableList(initial);
    }

    @Override
    public String toString() {
        return name;
    }
}
