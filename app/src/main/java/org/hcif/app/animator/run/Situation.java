package org.hcif.app.animator.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hcif.core.flow.integration.Tolerance;
import org.hcif.core.semantics.Conclusions;
import org.hcif.core.semantics.Jumps;
import org.hcif.core.semantics.Move;
import org.hcif.core.semantics.State;
import org.hcif.core.semantics.explain.Refusal;
import org.hcif.core.semantics.explain.Refusals;
import org.hcif.core.semantics.network.EdgeNode;
import org.hcif.core.semantics.network.Node;
import org.hcif.core.semantics.step.Obstacle;
import org.hcif.core.semantics.step.Stepper;
import org.hcif.core.solve.Range;
import org.hcif.core.term.ModelFault;
import org.jspecify.annotations.Nullable;

/**
 * What can happen at a moment, and why the rest cannot.
 *
 * @param terminating the active compositions whose ω holds
 * @param starts the initial states, until the run has left its start
 * @param moves those that have a successor
 * @param obstacle why time cannot pass
 * @param ranges the rates and inputs that may be chosen for the coming delay
 */
public record Situation(
        Set<Node> terminating,
        @Nullable Alternatives starts,
        List<Alternatives> moves,
        List<Refusal> refusals,
        @Nullable Obstacle obstacle,
        List<Range> ranges) {

    static Situation of(Moment moment) {
        State state = moment.state();
        Set<Node> terminating = new HashSet<>();
        Alternatives starts = null;
        List<Alternatives> moves = new ArrayList<>();
        List<Refusal> refusals = new ArrayList<>();
        List<Range> ranges = new ArrayList<>();
        Obstacle obstacle = null;
        try {
            if (moment.isAtStart()) {
                starts = Alternatives.of(Jumps.atStart(State.beforeStart(state.network())), Move.START);
            }
            if (moment.step() != null) {
                Stepper stepper = new Stepper(state, Tolerance.DEFAULT);
                terminating.addAll(terminatingIn(stepper.conclusions()));
                stepper.conclusions().moves().forEach(move -> moves.add(Alternatives.of(stepper.jumps(), move)));
                moves.removeIf(move -> move.successors().isEmpty());
                refusals.addAll(Refusals.of(stepper.conclusions(), stepper.jumps()));
                ranges.addAll(state.openRanges());
                obstacle = stepper.obstacle();
            }
        } catch (ModelFault fault) {
            obstacle = Obstacle.of(fault);
        }
        return new Situation(terminating, starts, moves, refusals, obstacle, ranges);
    }

    /** The compositions whose ω holds. */
    static Set<Node> terminatingIn(Conclusions conclusions) {
        Set<Node> nodes = new HashSet<>();
        conclusions.forEach(part -> {
            if (part.terminating()) {
                nodes.add(part.node());
            }
        });
        return nodes;
    }

    /** The possible moves that one of these edges takes part in. */
    public List<Alternatives> movesWith(List<EdgeNode> edges) {
        return moves.stream()
                .filter(way -> !Collections.disjoint(way.move().edges(), edges))
                .toList();
    }
}
