package org.hcif.core.analysis.compare;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.hcif.core.expr.Type;
import org.hcif.core.semantics.Configuration;
import org.hcif.core.semantics.Jumps;
import org.hcif.core.semantics.Move;
import org.hcif.core.semantics.Obstacle;
import org.hcif.core.semantics.State;
import org.hcif.core.term.Slot;
import org.hcif.core.term.Terms;
import org.hcif.core.term.Valuation;
import org.jspecify.annotations.Nullable;

/** Holds two active-location trees against each other in one valuation: the transfer conditions of a bisimulation. */
final class Duel {
    private final Match match;
    private final Findings findings;
    private final List<Challenge> challenges = new ArrayList<>();
    private final Valuation probe;
    private final Look first;
    private Look second;
    private boolean judged = true;
    private final @Nullable Finding finding;

    Duel(Match match, Pair pair, Valuation valuation) {
        this.match = match;
        this.findings = new Findings(match);
        this.probe = valuation;
        first = look(match.first, pair.first(), valuation);
        second = look(match.second, pair.second(), valuation);
        finding = find();
    }

    private Look look(Side side, Configuration configuration, Valuation valuation) {
        match.countState();
        return new Look(side, side.stateIn(configuration, valuation));
    }

    /** Null if only what follows the challenges can tell the two apart here. */
    @Nullable
    Finding finding() {
        return finding;
    }

    List<Challenge> challenges() {
        return challenges;
    }

    /** False if the equations had no solution to go by. */
    boolean isJudged() {
        return judged;
    }

    /** The valuation, with what the equations give wherever both models agree on that. */
    Valuation valuation() {
        Valuation.Builder shown = first.state.valuation().toBuilder();
        for (Slot slot : unequalDependents()) {
            shown.store(slot, Terms.real(probe.value(slot), 0));
        }
        return shown.build();
    }

    /** The first model's state. */
    State state() {
        return first.state;
    }

    private @Nullable Finding find() {
        BitSet undetermined = match.first.undetermined(first.state);
        judged = undetermined.equals(match.second.undetermined(second.state));
        if (!judged || (first.broken != null && second.broken != null)) {
            return null;
        } else if (first.broken != null || second.broken != null) {
            return first.broken == null ? findings.invariant(first, second) : findings.invariant(second, first);
        }
        List<Slot> unequal = unequalDependents();
        List<Slot> differing = beyondRounding(unequal);
        Finding found = unequal.isEmpty() ? null : inFlows((differing.isEmpty() ? unequal : differing).get(0));
        if (found == null) {
            found = inActions();
        }
        if (found == null && first.terminating != second.terminating) {
            found = first.terminating ? findings.termination(first, second) : findings.termination(second, first);
        }
        judged = undetermined.isEmpty();
        return found == null && judged && differing.isEmpty() ? inDelays() : found;
    }

    private List<Slot> unequalDependents() {
        Valuation ours = first.state.valuation();
        Valuation theirs = second.state.valuation();
        return match.first.dependents.stream()
                .filter(slot -> !ours.agrees(theirs, slot)
                        || Double.isNaN(ours.value(slot)) != Double.isNaN(theirs.value(slot)))
                .toList();
    }

    /** The others can still tell an open bound, which is only approached, from a closed one. */
    private List<Slot> beyondRounding(List<Slot> unequal) {
        if (unequal.isEmpty()) {
            return unequal;
        }
        Valuation ours = first.blurred().wide();
        Valuation theirs = second.blurred().wide();
        return unequal.stream()
                .filter(slot -> slot.type() != Type.REAL || !ours.agrees(theirs, slot))
                .toList();
    }

    /** Each model has picked one solution of its flows. That is a difference only if the other has no such solution. */
    private @Nullable Finding inFlows(Slot slot) {
        if (slot.type() != Type.REAL) {
            return findings.value(slot, first, second);
        }
        for (Look able : List.of(first, second)) {
            Look other = able.equals(first) ? second : first;
            Blurred values = able.blurred();
            if (able.admits(values) && !other.admits(values)) {
                if (slot.role() == Slot.Role.ALGEBRAIC) {
                    return findings.value(slot, able, other);
                } else if (able.obstacle() == null) {
                    return findings.flow(slot, able, other);
                }
            }
        }
        if (second.admits(first.blurred())) {
            State own = second.state;
            second = new Look(
                    second.side,
                    new State(own.network(), own.time(), own.configuration(), first.state.valuation(), own.rates()));
        }
        return null;
    }

    private @Nullable Finding inActions() {
        Steps ours = new Steps(match, first.side, Jumps.in(first.state), first.moves);
        Steps theirs = new Steps(match, second.side, Jumps.in(second.state), second.moves);
        ours.spreadAgainst(theirs);
        theirs.spreadAgainst(ours);
        challenges.addAll(ours.challenge(second.state, second.moves));
        challenges.addAll(theirs.challenge(first.state, first.moves));
        for (Challenge challenge : challenges) {
            if (challenge.replies().isEmpty()) {
                return challenge.byFirst()
                        ? findings.action(challenge.step(), first, second, theirs)
                        : findings.action(challenge.step(), second, first, ours);
            }
        }
        for (Look able : List.of(first, second)) {
            Look other = able.equals(first) ? second : first;
            Set<String> enabled = other.enabled();
            for (Move move : able.moves) {
                if (!enabled.contains(move.action())) {
                    return findings.enabled(move, able, other);
                }
            }
        }
        return null;
    }

    /** With the same derivatives in every valuation, the delays are the same if they can begin in the same ones. */
    private @Nullable Finding inDelays() {
        if (first.allowsDelay() == second.allowsDelay() && !first.isAtBorder() && !second.isAtBorder()) {
            return null;
        }
        Obstacle ours = first.obstacle();
        Obstacle theirs = second.obstacle();
        Obstacle only = ours == null ? theirs : theirs == null ? ours : null;
        if (only == null || only.kind() == Obstacle.Kind.FAULT || only.kind() == Obstacle.Kind.CHATTER) {
            return null;
        }
        return ours == null ? findings.delay(first, second, only) : findings.delay(second, first, only);
    }
}
