package org.hcif.api;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hcif.core.analysis.explore.StateSpace;
import org.hcif.core.analysis.explore.Vertex;
import org.hcif.core.io.dot.StateSpaceDot;

/** The states that actions alone reach, as in {@code hcif explore --json}. */
public final class Exploration {
    /** One state. */
    public static final class Node {
        private final Vertex vertex;

        private Node(Vertex vertex) {
            this.vertex = vertex;
        }

        /** As {@link Step#active()}. */
        public Map<String, String> active() {
            return vertex.state().configuration().names();
        }

        /** As {@link Step#values()}. */
        public Map<String, Object> values() {
            return vertex.state().values();
        }

        public boolean initial() {
            return vertex.isInitial();
        }

        public boolean terminating() {
            return vertex.isTerminating();
        }

        public boolean deadlocked() {
            return vertex.isDeadlocked();
        }

        /** For each action, the indices of the states that it leads to. */
        public Map<String, List<Integer>> successors() {
            Map<String, List<Integer>> successors = new LinkedHashMap<>();
            for (Vertex.Transition transition : vertex.transitions()) {
                successors
                        .computeIfAbsent(transition.action(), unused -> new ArrayList<>())
                        .add(transition.target().index());
            }
            return successors;
        }
    }

    private final StateSpace space;
    private final List<Node> states;

    Exploration(StateSpace space) {
        this.space = space;
        this.states = space.vertices().stream().map(Node::new).toList();
    }

    /** False if it was cut off, or if a successor stands for a range. */
    public boolean complete() {
        return space.isComplete();
    }

    /** In the order in which they were found, breadth first. */
    public List<Node> states() {
        return states;
    }

    /** The graph for Graphviz. */
    public String dot() {
        return StateSpaceDot.toText(space);
    }
}
