package org.hcif.app.animator.run;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hcif.core.flow.Tolerance;
import org.hcif.core.model.Element;
import org.hcif.core.semantics.Course;
import org.hcif.core.semantics.EdgeNode;
import org.hcif.core.semantics.Jumps;
import org.hcif.core.semantics.Move;
import org.hcif.core.semantics.Node;
import org.hcif.core.semantics.Obstacle;
import org.hcif.core.semantics.Refusal;
import org.hcif.core.semantics.Refusals;
import org.hcif.core.semantics.State;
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
                Course course = new Course(state, Tolerance.DEFAULT);
                course.outlook().forEach(part -> {
                    if (part.terminating()) {
                        terminating.add(part.node());
                    }
                });
                course.outlook().moves().forEach(move -> moves.add(Alternatives.of(course.jumps(), move)));
                moves.removeIf(move -> move.successors().isEmpty());
                refusals.addAll(Refusals.of(course.outlook(), course.jumps()));
                ranges.addAll(state.openRanges());
                obstacle = course.obstacle();
            }
        } catch (ModelFault fault) {
            obstacle = Obstacle.of(fault);
        }
        return new Situation(terminating, starts, moves, refusals, obstacle, ranges);
    }

    /** The possible moves that an edge takes part in. */
    public List<Alternatives> movesWith(Element edge) {
        return moves.stream()
                .filter(way -> way.move().edges().stream().map(EdgeNode::ref).anyMatch(edge::equals))
                .toList();
    }
}
