package org.hcif.core.semantics;

import org.hcif.core.model.Element;
import org.hcif.core.model.Path;
import org.jspecify.annotations.Nullable;

/** A compiled composition. Nodes are numbered from the outside in, in file order. */
public abstract sealed class Node permits AutomatonNode, ParallelNode {
    final int id;
    final @Nullable Node parent;
    private final Path path;

    Node(int id, @Nullable Node parent, Path path) {
        this.id = id;
        this.parent = parent;
        this.path = path;
    }

    public Path path() {
        return path;
    }

    public Element.CompositionRef ref() {
        return new Element.CompositionRef(path);
    }
}
