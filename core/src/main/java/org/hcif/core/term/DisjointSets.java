package org.hcif.core.term;

import java.util.stream.IntStream;

/** Union-find over the numbers from 0 up to a size. */
public final class DisjointSets {
    private final int[] links;

    public DisjointSets(int size) {
        links = IntStream.range(0, size).toArray();
    }

    public void join(int one, int other) {
        links[leader(one)] = leader(other);
    }

    /** The same number for all members of a set. */
    public int leader(int member) {
        int leader = member;
        while (links[leader] != leader) {
            links[leader] = links[links[leader]];
            leader = links[leader];
        }
        return leader;
    }
}
