package org.hcif.core.analysis.compare;

import static java.util.Objects.requireNonNull;

import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.hcif.core.analysis.LimitException;
import org.hcif.core.semantics.Configuration;
import org.hcif.core.semantics.Jumps;
import org.hcif.core.term.Valuation;
import org.jspecify.annotations.Nullable;

/**
 * The exact comparison. Its graph has a node for each active-location tree that either model reaches in any valuation,
 * coloured by what the tree shows in every valuation; an edge's label is a valuation, an action and the valuation after.
 */
final class Exact implements Evidence {
    private record Tree(Side side, Configuration configuration) {}

    private final Match match;
    private final Grid grid;
    private final List<Tree> trees = new ArrayList<>();
    private final Map<Tree, Integer> nodes = new HashMap<>();
    private final Map<Object, Integer> numbers = new HashMap<>();
    private final List<Integer> colours = new ArrayList<>();
    private final List<long[]> edges = new ArrayList<>();
    private @Nullable Partition partition;

    Exact(Match match, Grid grid) {
        this.match = match;
        this.grid = grid;
    }

    /** An opening that the other model cannot match; null if the models are bisimilar. */
    @Nullable
    Challenge play() {
        LimitException.check(grid.size(), match.maxStates, "state");
        List<Challenge> starts = Openings.atStart(match);
        starts.forEach(this::reach);
        for (Valuation valuation : grid) {
            Openings.in(match, valuation).forEach(this::reach);
        }
        for (int node = 0; node < trees.size(); node++) {
            tabulate(trees.get(node));
        }
        partition = new Partition(colours, edges);
        match.liftLimit();
        Challenge opening = shortest(starts);
        for (Iterator<Valuation> all = grid.iterator(); opening == null && all.hasNext(); ) {
            opening = shortest(Openings.in(match, all.next()));
        }
        return opening;
    }

    long states() {
        return trees.size() * grid.size();
    }

    private @Nullable Challenge shortest(List<Challenge> openings) {
        return openings.stream()
                .filter(opening -> levelAfter(opening) != ALIKE)
                .min(Comparator.comparingInt(this::levelAfter))
                .orElse(null);
    }

    private void reach(Challenge opening) {
        node(
                opening.byFirst() ? match.first : match.second,
                opening.step().after().configuration());
    }

    /** The limit counts the trees that are still to be tabulated too, so that it is met early. */
    private int node(Side side, Configuration configuration) {
        return nodes.computeIfAbsent(new Tree(side, configuration), tree -> {
            trees.add(tree);
            LimitException.check(states(), match.maxStates, "state");
            return trees.size() - 1;
        });
    }

    private int number(Object key) {
        return numbers.computeIfAbsent(key, unused -> numbers.size());
    }

    /** The colour lists, for each valuation, what shows at once (as a negative number) and then the labels. */
    private void tabulate(Tree tree) {
        Side side = tree.side();
        LongStream.Builder colour = LongStream.builder();
        LongStream.Builder out = LongStream.builder();
        int labels = 0;
        for (Valuation valuation : grid) {
            match.countState();
            Look look = new Look(side, side.stateIn(tree.configuration(), valuation));
            colour.add(-1L - number(observed(look)));
            Map<Long, List<Integer>> targets = new TreeMap<>();
            for (Step step : new Steps(match, side, Jumps.in(look.state), look.moves).all()) {
                long label = number(step.move().action()) * grid.size()
                        + grid.numberOf(step.after().valuation());
                targets.computeIfAbsent(label, unused -> new ArrayList<>())
                        .add(node(side, step.after().configuration()));
            }
            for (Map.Entry<Long, List<Integer>> entry : targets.entrySet()) {
                colour.add(entry.getKey());
                for (int target : entry.getValue()) {
                    out.add(Partition.edge(labels, target));
                }
                labels++;
            }
        }
        colours.add(number(LongBuffer.wrap(colour.build().toArray())));
        edges.add(out.build().toArray());
    }

    /** Nothing moves during a delay, so θ, ω and whether time can pass are all that there is to one. */
    private static List<Object> observed(Look look) {
        if (look.broken != null) {
            return List.of();
        }
        List<Double> algebraic =
                look.side.dependents.stream().map(look.state.valuation()::value).toList();
        return List.of(List.copyOf(look.enabled()), look.terminating, look.allowsDelay(), algebraic);
    }

    @Override
    public int level(Pair pair) {
        return requireNonNull(partition)
                .level(
                        requireNonNull(nodes.get(new Tree(match.first, pair.first()))),
                        requireNonNull(nodes.get(new Tree(match.second, pair.second()))));
    }

    @Override
    public Iterable<Valuation> probes(Pair pair) {
        return grid;
    }
}
