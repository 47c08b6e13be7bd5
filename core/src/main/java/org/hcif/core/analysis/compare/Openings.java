package org.hcif.core.analysis.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.hcif.core.flow.Instant;
import org.hcif.core.semantics.Configuration;
import org.hcif.core.semantics.Move;
import org.hcif.core.semantics.State;
import org.hcif.core.term.Slot;
import org.hcif.core.term.Valuation;

/** The challenges with which a comparison begins: the start states, and the initial locations in any valuation. */
final class Openings {
    private Openings() {}

    /** The start states of each model, from its declared values. */
    static List<Challenge> atStart(Match match) {
        Steps first = Steps.atStart(match, match.first);
        Steps second = Steps.atStart(match, match.second);
        first.spreadAgainst(second);
        second.spreadAgainst(first);
        List<Challenge> challenges = new ArrayList<>(atStart(match.first, first, match.second, second));
        challenges.addAll(atStart(match.second, second, match.first, first));
        return challenges;
    }

    /** A reply takes over the challenger's inputs, but at the start each model has values of its own for them. */
    private static List<Challenge> atStart(Side side, Steps own, Side other, Steps theirs) {
        List<Challenge> challenges = own.challenge(State.beforeStart(other.network), List.of(Move.START));
        List<Slot> algebraic = side.dependents.stream()
                .filter(slot -> slot.role() == Slot.Role.ALGEBRAIC)
                .toList();
        if (algebraic.isEmpty() || !theirs.isComplete()) {
            return challenges;
        }
        List<Challenge> narrowed = new ArrayList<>();
        for (Challenge challenge : challenges) {
            Valuation values =
                    new Look(side, challenge.step().after()).blurred().wide();
            Set<Configuration> agreeing = theirs.all().stream()
                    .map(Step::after)
                    .filter(state ->
                            agree(values, new Look(other, state).blurred().wide(), algebraic))
                    .map(State::configuration)
                    .collect(Collectors.toSet());
            List<Challenge.Reply> replies = challenge.replies().stream()
                    .filter(reply -> agreeing.contains(reply.target()))
                    .toList();
            narrowed.add(new Challenge(challenge.byFirst(), null, challenge.step(), replies));
        }
        return narrowed;
    }

    private static boolean agree(Valuation one, Valuation other, List<Slot> slots) {
        return slots.stream()
                .allMatch(slot -> one.agrees(other, slot) || Double.isNaN(one.value(slot) + other.value(slot)));
    }

    /** The trees of each model whose init predicates and invariants hold in a valuation. */
    static List<Challenge> in(Match match, Valuation valuation) {
        List<Step> first = initial(match, match.first, valuation);
        List<Step> second = initial(match, match.second, valuation);
        List<Challenge> challenges = new ArrayList<>();
        for (Side side : List.of(match.first, match.second)) {
            boolean byFirst = side.equals(match.first);
            List<Challenge.Reply> replies = (byFirst ? second : first)
                    .stream()
                            .map(step ->
                                    new Challenge.Reply(Move.START, step.after().configuration()))
                            .toList();
            for (Step step : byFirst ? first : second) {
                if (side.undetermined(step.after()).isEmpty()) {
                    challenges.add(new Challenge(byFirst, valuation, step, replies));
                }
            }
        }
        return challenges;
    }

    private static List<Step> initial(Match match, Side side, Valuation valuation) {
        Configuration nowhere = Configuration.of(side.network, List.of());
        State before = new State(side.network, Instant.ZERO, nowhere, valuation, Map.of());
        return new Replies(match, side, before).to(Move.START, new Blurred(valuation, valuation));
    }
}
