package org.hcif.core.analysis.compare;

import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hcif.core.term.Cancelled;
import org.jspecify.annotations.Nullable;

/**
 * The coarsest bisimulation of a finite graph, by partition refinement. Each round splits the blocks by where their
 * nodes' edges lead, and looks only at the nodes with a successor that moved in the round before.
 */
final class Partition {
    /** A block keeps the one that it was split from, so the rounds can be read back. */
    private record Block(int id, @Nullable Block parent, int round) {}

    private final List<long[]> edges;
    private final Block[] blocks;
    private final List<Integer> sizes = new ArrayList<>();

    /**
     * Refines the given colouring.
     *
     * @param colours numbered from 0; nodes of one colour have the same labels, and number them alike
     * @param edges for each node, its edges as made by {@link #edge}
     */
    Partition(List<Integer> colours, List<long[]> edges) {
        this.edges = edges;
        blocks = new Block[colours.size()];
        Map<Integer, Block> first = new HashMap<>();
        for (int node = 0; node < blocks.length; node++) {
            move(node, first.computeIfAbsent(colours.get(node), colour -> newBlock(null, 0)));
        }
        int[][] predecessors = predecessors();
        Set<Integer> dirty = IntStream.range(0, blocks.length).boxed().collect(Collectors.toSet());
        for (int round = 1; !dirty.isEmpty(); round++) {
            Cancelled.check();
            List<Integer> moved = split(dirty, round);
            dirty = new HashSet<>();
            for (int node : moved) {
                Arrays.stream(predecessors[node]).forEach(dirty::add);
            }
        }
    }

    static long edge(int label, int target) {
        return (long) label << Integer.SIZE | target;
    }

    /** The round in which two nodes were split; {@link Evidence#ALIKE} if they are bisimilar. */
    int level(int one, int other) {
        Block a = blocks[one];
        Block b = blocks[other];
        int level = Evidence.ALIKE;
        while (a.id() != b.id()) {
            Block younger = a.id() > b.id() ? a : b;
            Block parent = younger.parent();
            level = younger.round();
            if (parent == null) {
                break;
            }
            b = a.id() > b.id() ? b : a;
            a = parent;
        }
        return level;
    }

    private int[][] predecessors() {
        int[] counts = new int[blocks.length];
        List<int[]> targets = edges.stream()
                .map(out -> Arrays.stream(out)
                        .mapToInt(edge -> (int) edge)
                        .distinct()
                        .toArray())
                .toList();
        targets.forEach(out -> Arrays.stream(out).forEach(target -> counts[target]++));
        int[][] predecessors = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
        for (int node = 0; node < blocks.length; node++) {
            for (int target : targets.get(node)) {
                predecessors[target][--counts[target]] = node;
            }
        }
        return predecessors;
    }

    /** Gives the nodes that moved. The rest of a block stays, or else its largest part, so that few nodes move. */
    private List<Integer> split(Set<Integer> dirty, int round) {
        Map<Integer, Map<LongBuffer, List<Integer>>> groups = new HashMap<>();
        for (int node : dirty) {
            groups.computeIfAbsent(blocks[node].id(), id -> new HashMap<>())
                    .computeIfAbsent(signature(node), signature -> new ArrayList<>())
                    .add(node);
        }
        List<Integer> moved = new ArrayList<>();
        groups.forEach((id, bySignature) -> {
            List<List<Integer>> parts = new ArrayList<>(bySignature.values());
            parts.sort(Comparator.comparingInt(part -> -part.size()));
            boolean whole = parts.stream().mapToInt(List::size).sum() == sizes.get(id);
            for (List<Integer> part : parts.subList(whole ? 1 : 0, parts.size())) {
                Block block = newBlock(blocks[part.get(0)], round);
                sizes.set(id, sizes.get(id) - part.size());
                part.forEach(node -> move(node, block));
                moved.addAll(part);
            }
        });
        return moved;
    }

    private LongBuffer signature(int node) {
        return LongBuffer.wrap(Arrays.stream(edges.get(node))
                .map(edge -> edge((int) (edge >> Integer.SIZE), blocks[(int) edge].id()))
                .sorted()
                .distinct()
                .toArray());
    }

    private Block newBlock(@Nullable Block parent, int round) {
        sizes.add(0);
        return new Block(sizes.size() - 1, parent, round);
    }

    private void move(int node, Block block) {
        blocks[node] = block;
        sizes.set(block.id(), sizes.get(block.id()) + 1);
    }
}
