package org.hcif.core.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The address of a composition: the child taken at each level from the root. Child i of a parallel is its part i, and
 * child i of an automaton is the substructure of its location i. It works in a model with repeated names too.
 */
public final class Path {
    public static final Path ROOT = new Path(new int[0]);

    private final int[] steps;
    private final int hash;

    private Path(int[] steps) {
        this.steps = steps;
        this.hash = Arrays.hashCode(steps);
    }

    public Path child(int index) {
        int[] longer = Arrays.copyOf(steps, steps.length + 1);
        longer[steps.length] = index;
        return new Path(longer);
    }

    /** The enclosing composition. The root has none. */
    public Path parent() {
        return new Path(Arrays.copyOf(steps, steps.length - 1));
    }

    public int length() {
        return steps.length;
    }

    public int step(int level) {
        return steps[level];
    }

    public int last() {
        return steps[steps.length - 1];
    }

    /** Whether this is {@code outer} or lies inside it. */
    public boolean startsWith(Path outer) {
        int length = outer.steps.length;
        return length <= steps.length && Arrays.equals(steps, 0, length, outer.steps, 0, length);
    }

    /** The composition at this address, which must exist. */
    public Composition in(Composition root) {
        Composition found = find(root);
        if (found == null) {
            throw new IllegalArgumentException("no composition at " + this);
        }
        return found;
    }

    /** The composition at this address, if there is one. */
    public @Nullable Composition find(Composition root) {
        Composition current = root;
        for (int step : steps) {
            if (current instanceof Automaton automaton
                    && step < automaton.locations().size()) {
                current = automaton.locations().get(step).sub();
            } else if (current instanceof Parallel parallel
                    && step < parallel.parts().size()) {
                current = parallel.parts().get(step);
            } else {
                return null;
            }
        }
        return current;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Path path && hash == path.hash && Arrays.equals(steps, path.steps);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return Arrays.toString(steps);
    }
}
