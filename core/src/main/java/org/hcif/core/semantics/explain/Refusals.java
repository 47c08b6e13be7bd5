package org.hcif.core.semantics.explain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hcif.core.flow.equations.Conjunct;
import org.hcif.core.model.Element;
import org.hcif.core.semantics.Conclusions;
import org.hcif.core.semantics.Jumps;
import org.hcif.core.semantics.Move;
import org.hcif.core.semantics.State;
import org.hcif.core.semantics.explain.Refusal.Kind;
import org.hcif.core.semantics.network.AutomatonNode;
import org.hcif.core.semantics.network.EdgeNode;
import org.hcif.core.semantics.network.LocationNode;
import org.hcif.core.semantics.network.Node;
import org.hcif.core.semantics.network.ParallelNode;
import org.hcif.core.term.ModelFault;
import org.hcif.core.term.Origin;
import org.hcif.core.term.Undefined;
import org.jspecify.annotations.Nullable;

/** Says why edges cannot be taken. */
public final class Refusals {
    private final Jumps jumps;
    private final State state;
    private final Conclusions whole;
    private final Map<Node, Conclusions> byPart = new HashMap<>();

    private Refusals(Conclusions conclusions, Jumps jumps) {
        this.jumps = jumps;
        this.state = jumps.state();
        this.whole = conclusions;
        conclusions.forEach(part -> byPart.put(part.node(), part));
    }

    /** A refusal for each edge that leaves an active location and cannot be taken. Both arguments are of one state. */
    public static List<Refusal> of(Conclusions conclusions, Jumps jumps) {
        Refusals refusals = new Refusals(conclusions, jumps);
        return jumps.state().configuration().locations().stream()
                .flatMap(location -> location.edges().stream())
                .map(refusals::of)
                .filter(Objects::nonNull)
                .toList();
    }

    private Conclusions conclusions(Node node) {
        return Objects.requireNonNull(byPart.get(node));
    }

    private @Nullable Refusal of(EdgeNode edge) {
        try {
            Node sub = edge.source().sub();
            if (sub != null && !conclusions(sub).terminating()) {
                return notTerminating(edge, sub);
            }
            if (movesWith(edge, edge.source().automaton()).isEmpty()) {
                return guard(edge);
            }
            for (Node node = edge.source().automaton().parent(); node != null; node = node.parent()) {
                if (node instanceof ParallelNode parallel
                        && movesWith(edge, node).isEmpty()) {
                    return partner(edge, parallel);
                }
            }
            List<Move> moves = movesWith(edge, whole.node());
            return moves.stream().anyMatch(jumps::isPossible)
                    ? null
                    : new JumpRefusals(jumps, moves.get(0)).whyNot(edge.ref());
        } catch (ModelFault fault) {
            return new Refusal(edge.ref(), Kind.FAULT, fault.getMessage(), fault.culprits());
        }
    }

    private List<Move> movesWith(EdgeNode edge, Node node) {
        return conclusions(node).moves().stream()
                .filter(move -> move.edges().contains(edge))
                .toList();
    }

    private Refusal notTerminating(EdgeNode edge, Node sub) {
        List<LocationNode> holding = new ArrayList<>();
        conclusions(sub).forEach(part -> {
            if (part.node() instanceof AutomatonNode automaton
                    && !part.terminating()
                    && part.parts().stream().allMatch(Conclusions::terminating)) {
                holding.add(state.configuration().in(automaton));
            }
        });
        LocationNode first = holding.get(0);
        String reason = first.term().isFalse()
                ? first.name() + " has no termination arrow"
                : "in " + first.name() + ", "
                        + Sentences.isFalse(first.term().origin(), first.term().term(), state);
        return new Refusal(
                edge.ref(),
                Kind.NOT_TERMINATING,
                first.automaton().name() + " is not terminating: " + reason,
                holding.stream().<Element>map(LocationNode::ref).toList());
    }

    private Refusal guard(EdgeNode edge) {
        Origin origin = edge.guard().origin();
        String reason = Sentences.isFalse(origin, edge.guard().term(), state);
        for (Conjunct conjunct : state.network().scope().conjuncts(edge.guard().expression(), origin)) {
            try {
                if (!jumps.judge().holds(conjunct.term())) {
                    reason = Sentences.isFalse(conjunct.origin(), conjunct.term(), state);
                    break;
                }
            } catch (Undefined undefined) {
                throw ModelFault.in(origin, undefined);
            }
        }
        return new Refusal(edge.ref(), Kind.GUARD, "the guard " + reason, List.of(edge.ref()));
    }

    private Refusal partner(EdgeNode edge, ParallelNode parallel) {
        Node absent = parallel.partners(edge.action()).stream()
                .map(parallel.parts()::get)
                .filter(part -> !conclusions(part).enabled().contains(edge.action()))
                .findFirst()
                .orElseThrow();
        List<LocationNode> active = new ArrayList<>();
        state.configuration().addLocations(absent, active);
        String sentence = edge.action() + " needs " + Sentences.name(absent) + ", which is not ready: ";
        for (LocationNode location : active) {
            for (EdgeNode other : location.edges()) {
                Refusal reason = other.action().equals(edge.action()) ? localRefusal(other) : null;
                if (reason != null) {
                    return new Refusal(edge.ref(), Kind.PARTNER, sentence + reason.sentence(), List.of(other.ref()));
                }
            }
        }
        sentence += "it has no edge for " + edge.action() + " in "
                + state.configuration().term(absent);
        return new Refusal(
                edge.ref(), Kind.PARTNER, sentence, List.of(active.get(0).ref()));
    }

    /** Why an edge fails within its own automaton, if it does. */
    private @Nullable Refusal localRefusal(EdgeNode edge) {
        return movesWith(edge, edge.source().automaton()).isEmpty() ? of(edge) : null;
    }
}
