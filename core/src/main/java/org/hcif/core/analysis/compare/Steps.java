package org.hcif.core.analysis.compare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.hcif.core.expr.Type;
import org.hcif.core.semantics.Formula;
import org.hcif.core.semantics.Jumps;
import org.hcif.core.semantics.Move;
import org.hcif.core.semantics.State;
import org.hcif.core.semantics.Successor;
import org.hcif.core.solve.Range;
import org.hcif.core.term.Evaluator;
import org.hcif.core.term.ModelFault;
import org.hcif.core.term.Op;
import org.hcif.core.term.Rewriter;
import org.hcif.core.term.Slot;
import org.hcif.core.term.Term;
import org.hcif.core.term.Terms;
import org.hcif.core.term.Valuation;

/** Finds the steps of one model from one state. Where a step can give any value in a range, it picks some. */
final class Steps {
    /** In a sampled comparison, an integer with more values than this is treated as a range. */
    private static final int MAX_LISTED = 24;

    /** Where a numerical search is asked to look for further solutions. */
    private static final List<Double> FAR_AND_NEAR = List.of(-100.0, -3.0, -0.7, 0.0, 0.7, 3.0, 100.0);

    private final Match match;
    private final Side side;
    private final Jumps jumps;
    private final Set<Step> found = new LinkedHashSet<>();

    /** The successors that stand for others. */
    private final List<Successor> open = new ArrayList<>();

    private boolean faulty;

    Steps(Match match, Side side, Jumps jumps, List<Move> moves) {
        this.match = match;
        this.side = side;
        this.jumps = jumps;
        moves.forEach(this::find);
    }

    /** The start states. */
    static Steps atStart(Match match, Side side) {
        State before = State.beforeStart(side.network);
        Jumps jumps;
        try {
            jumps = Jumps.atStart(before);
        } catch (ModelFault metAgainBelow) {
            jumps = Jumps.in(before);
        }
        return new Steps(match, side, jumps, List.of(Move.START));
    }

    private void find(Move move) {
        try {
            jumps.forEach(move, match.grid == null ? MAX_LISTED : Long.MAX_VALUE, successor -> {
                add(successor);
                if (successor.sampled() || !successor.ranges().isEmpty()) {
                    open.add(successor);
                }
                return true;
            });
        } catch (ModelFault fault) {
            faulty = true;
            side.note(fault, jumps.state().valuation());
            tryEveryValuation(move);
        }
    }

    private void add(Successor successor) {
        match.countTransition();
        found.add(new Step(successor.move(), successor.chosen(), successor.after()));
    }

    /** A fault ends the solver's search, although other values or another eager choice may still be a solution. */
    private void tryEveryValuation(Move move) {
        Grid grid = match.grid;
        if (grid != null) {
            Replies replies = new Replies(match, side, jumps.state());
            grid.around(jumps.state().valuation())
                    .forEach(after -> found.addAll(replies.to(move, new Blurred(after, after))));
        }
    }

    /** Picks more values in the ranges: at and between the bounds of these steps and those of the other model. */
    void spreadAgainst(Steps other) {
        Random random = new Random(1);
        Set<Object> seen = new HashSet<>();
        for (Successor successor : open) {
            if (!seen.add(List.of(successor.move(), successor.chosen(), freeSlots(successor)))) {
                continue;
            }
            Map<Slot, List<Double>> choices = new LinkedHashMap<>();
            for (Slot slot : freeSlots(successor)) {
                List<Double> marks = new ArrayList<>(successor.sampled() ? FAR_AND_NEAR : List.of());
                addMarks(slot, successor.move().action(), marks);
                other.addMarks(slot, successor.move().action(), marks);
                List<Cuts.Value> cuts = marks.stream()
                        .filter(Double::isFinite)
                        .map(mark -> new Cuts.Value(mark, 0))
                        .toList();
                choices.put(
                        slot,
                        Cuts.around(slot, cuts).stream()
                                .map(Cuts.Value::value)
                                .collect(Collectors.toCollection(ArrayList::new)));
            }
            addEach(successor, choices);
            if (choices.size() > 1) {
                choices.values().forEach(values -> Collections.shuffle(values, random));
                addEach(successor, choices);
            }
        }
    }

    /** Every variable goes through its values at once, so many variables cost no more tries than one. */
    private void addEach(Successor successor, Map<Slot, List<Double>> choices) {
        int rounds = choices.values().stream().mapToInt(List::size).max().orElse(0);
        for (int round = 0; round < rounds; round++) {
            Map<Slot, Double> wish = new HashMap<>();
            for (Map.Entry<Slot, List<Double>> choice : choices.entrySet()) {
                wish.put(
                        choice.getKey(),
                        choice.getValue().get(round % choice.getValue().size()));
            }
            addNearest(successor, wish);
        }
    }

    private static List<Slot> freeSlots(Successor successor) {
        return successor.sampled()
                ? List.copyOf(successor.effect().written())
                : successor.ranges().stream().map(Range::slot).toList();
    }

    private void addMarks(Slot slot, String action, List<Double> marks) {
        for (Successor successor : open) {
            for (Range range : successor.ranges()) {
                if (range.slot().index() == slot.index()
                        && successor.move().action().equals(action)) {
                    marks.addAll(List.of(range.low(), range.high()));
                    if (slot.type() == Type.INT) {
                        addGaps(successor, range.slot(), marks);
                    }
                }
            }
        }
        found.stream()
                .filter(step -> step.move().action().equals(action))
                .limit(MAX_LISTED / 3)
                .forEach(step -> marks.add(step.after().valuation().value(slot)));
    }

    /** The range of an integer passes over single values that the constraint rules out. */
    private void addGaps(Successor successor, Slot slot, List<Double> marks) {
        Evaluator before = new Evaluator(jumps.state().valuation());
        for (Formula formula : successor.move().constraint(successor.chosen(), side.network)) {
            for (Term border : Landscape.borders(formula.term())) {
                if (Rewriter.slots(border, Op.NEXT).equals(Set.of(slot))) {
                    Cuts.roots(
                                    slot,
                                    value ->
                                            Cuts.sign(Rewriter.bind(border, next -> Terms.whole((long) value)), before))
                            .forEach(root -> marks.add(root.value()));
                }
            }
        }
    }

    private void addNearest(Successor successor, Map<Slot, Double> wish) {
        try {
            Successor nearest = jumps.nearest(successor.move(), successor.chosen(), wish);
            if (nearest != null) {
                add(nearest);
            }
        } catch (ModelFault fault) {
            side.note(fault, jumps.state().valuation());
        }
    }

    Set<Step> all() {
        return found;
    }

    /** Whether there are no others. */
    boolean isComplete() {
        return open.isEmpty() && !faulty;
    }

    /** The valuation after a step, with room for the rounding in what the step wrote. */
    Blurred after(Step step) {
        List<Formula> constraint = step.move().constraint(step.chosen(), side.network);
        return Blurred.of(
                step.after().valuation(),
                constraint.stream()
                        .flatMap(formula -> formula.written().stream())
                        .toList(),
                constraint.stream().map(Formula::term).toList(),
                jumps.state().valuation());
    }

    /** Each step with the replies of the other model, which has these moves in that state. */
    List<Challenge> challenge(State theirs, List<Move> theirMoves) {
        Replies own = new Replies(match, side, jumps.state());
        Replies replies = new Replies(match, match.other(side), theirs);
        List<Challenge> challenges = new ArrayList<>();
        for (Step step : found) {
            Blurred after = after(step);
            // A step that rounding keeps the model itself from following proves nothing about the other.
            if (match.grid == null && own.to(step.move(), after).isEmpty()) {
                continue;
            }
            List<Challenge.Reply> answers = theirMoves.stream()
                    .filter(move -> move.action().equals(step.move().action()))
                    .flatMap(move -> replies.to(move, after).stream())
                    .map(reply ->
                            new Challenge.Reply(reply.move(), reply.after().configuration()))
                    .toList();
            Valuation before = step.move().isStart() ? null : jumps.state().valuation();
            challenges.add(new Challenge(side.equals(match.first), before, step, answers));
        }
        return challenges;
    }
}
