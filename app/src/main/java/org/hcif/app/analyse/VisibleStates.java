package org.hcif.app.analyse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.hcif.core.analysis.Monitor;
import org.hcif.core.analysis.explore.StateSpace;
import org.hcif.core.analysis.explore.Vertex;
import org.hcif.core.semantics.Successor;
import org.hcif.core.semantics.network.Network;

/**
 * The part of a state space that is drawn. It grows on demand, and starts afresh around one state when it has grown too
 * large to read. Not for the UI thread.
 */
final class VisibleStates {
    private static final int STATES_AT_A_TIME = 16;
    private static final int EDGES_AT_A_TIME = 32;
    static final int MOST_SHOWN = 150;

    /** The most new states that one request explores. */
    private static final int LOOK_AHEAD = 2_000;

    private final StateSpace space;
    private final Set<Vertex> shown = new LinkedHashSet<>();

    /** The states whose transitions are drawn; those of the others would only clutter. */
    private final Set<Vertex> opened = new HashSet<>();

    VisibleStates(Network network) {
        space = new StateSpace(network);
    }

    /** Unfolds breadth first from what is shown, by about a screenful. */
    synchronized StatePicture showMore(Monitor monitor) {
        space.explore(space.vertices().size() + LOOK_AHEAD, monitor);
        int mostStates = Math.min(MOST_SHOWN, shown.size() + STATES_AT_A_TIME);
        space.vertices().stream()
                .filter(vertex -> vertex.isInitial() && !shown.contains(vertex))
                .limit(Math.max(0, mostStates - shown.size()) / 2)
                .toList()
                .forEach(shown::add);
        List<Vertex> pending = new ArrayList<>(shown);
        int edges = 0;
        for (int i = 0; i < pending.size() && shown.size() < mostStates && edges < EDGES_AT_A_TIME; i++) {
            Vertex vertex = pending.get(i);
            edges += opened.contains(vertex) ? 0 : vertex.transitions().size();
            pending.addAll(open(vertex));
        }
        return picture();
    }

    /** Shows a state with its successors, and a shortest run to it. */
    synchronized StatePicture showAround(Vertex vertex) {
        if (shown.size() >= MOST_SHOWN || !shown.contains(vertex)) {
            List<Vertex> path = space.shortestPath(vertex);
            shown.clear();
            opened.clear();
            shown.addAll(path.subList(Math.max(0, path.size() - STATES_AT_A_TIME), path.size()));
            opened.addAll(shown);
        }
        open(vertex);
        return picture();
    }

    /** Draws a state's transitions, and returns the states that become visible. */
    private List<Vertex> open(Vertex vertex) {
        space.unfold(vertex, space.vertices().size() + LOOK_AHEAD);
        opened.add(vertex);
        List<Vertex> added = vertex.transitions().stream()
                .map(Vertex.Transition::target)
                .distinct()
                .filter(target -> !shown.contains(target))
                .limit(STATES_AT_A_TIME)
                .toList();
        shown.addAll(added);
        return added;
    }

    /** Finds every state, within the limit, but draws no more than before. */
    synchronized StatePicture exploreAll(Monitor monitor) {
        space.explore(Math.max(StateSpace.DEFAULT_MAX_STATES, space.vertices().size()), monitor);
        return picture();
    }

    synchronized List<Successor> runTo(Vertex vertex) {
        return space.shortestRun(vertex);
    }

    private StatePicture picture() {
        return StatePicture.of(space, List.copyOf(shown), opened);
    }
}
