package org.hcif.core.analysis.compare;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.hcif.core.analysis.Words;
import org.hcif.core.flow.Conjunct;
import org.hcif.core.model.Element;
import org.hcif.core.semantics.EdgeNode;
import org.hcif.core.semantics.Jumps;
import org.hcif.core.semantics.LocationNode;
import org.hcif.core.semantics.Move;
import org.hcif.core.semantics.Obstacle;
import org.hcif.core.semantics.Outlook;
import org.hcif.core.semantics.Refusal;
import org.hcif.core.semantics.Refusals;
import org.hcif.core.term.Origin;
import org.hcif.core.term.Slot;
import org.hcif.core.term.Valuation;

/** Puts differences into words. In each, {@code able} shows something that {@code other} does not. */
final class Findings {
    private static final int MOST_OUTCOMES = 3;

    private final Match match;

    Findings(Match match) {
        this.match = match;
    }

    private Finding finding(String sentence, Look able, List<Element> its, List<Element> others) {
        return able.side.equals(match.first) ? new Finding(sentence, its, others) : new Finding(sentence, others, its);
    }

    private static String named(Look look) {
        return look.side.name + " in " + Words.place(look.active);
    }

    private static List<Element> innermost(Look look) {
        return List.of(look.active.get(look.active.size() - 1).ref());
    }

    Finding invariant(Look able, Look other) {
        Origin invariant = requireNonNull(other.broken).origin();
        return finding(
                able.side.name + " can be in " + Words.place(able.active) + ", but " + other.side.name
                        + " cannot be in " + Words.place(other.active) + ": its invariant " + invariant.quoted()
                        + " is false",
                able,
                innermost(able),
                List.of(invariant.element()));
    }

    Finding value(Slot slot, Look able, Look other) {
        return finding(
                named(able) + " has " + Words.values(List.of(slot), able.state.valuation()) + ", but " + named(other)
                        + " has " + Words.values(List.of(slot), other.state.valuation()),
                able,
                holders(slot, able),
                holders(slot, other));
    }

    Finding flow(Slot rate, Look able, Look other) {
        Obstacle obstacle = other.obstacle();
        if (obstacle != null) {
            return delay(able, other, obstacle);
        }
        return finding(
                named(able) + " can let time pass with " + Words.values(List.of(rate), able.state.valuation())
                        + ", but " + named(other) + " cannot: it has "
                        + Words.values(List.of(rate), other.state.valuation()),
                able,
                holders(rate, able),
                holders(rate, other));
    }

    private static List<Element> holders(Slot slot, Look look) {
        List<Conjunct> holders = look.holdersOf(slot);
        return holders.isEmpty()
                ? innermost(look)
                : holders.stream().map(conjunct -> conjunct.origin().element()).toList();
    }

    Finding delay(Look able, Look other, Obstacle obstacle) {
        return finding(
                named(able) + " can let time pass, but " + named(other) + " cannot: " + obstacle.sentence(),
                able,
                innermost(able),
                obstacle.culprits());
    }

    Finding termination(Look able, Look other) {
        LocationNode holding = other.active.stream()
                .filter(location -> !other.side.allHold(List.of(location.term()), other.state.valuation()))
                .findFirst()
                .orElseThrow();
        String reason = holding.term().isFalse()
                ? holding.name() + " has no termination arrow"
                : "the termination predicate " + holding.term().origin().quoted() + " is false";
        return finding(
                named(able) + " is terminating, but " + named(other) + " is not: " + reason,
                able,
                innermost(able),
                List.of(holding.ref()));
    }

    Finding enabled(Move move, Look able, Look other) {
        return refused(
                named(able) + " has " + move.action() + " enabled (it is in θ, though without a successor), but "
                        + named(other) + " has not",
                move,
                able,
                other);
    }

    Finding action(Step step, Look able, Look other, Steps theirs) {
        String action = step.move().action();
        List<Step> alternatives = theirs.all().stream()
                .filter(their -> their.move().action().equals(action))
                .toList();
        if (alternatives.isEmpty()) {
            String sentence = named(able) + " can do " + action + ", but " + named(other) + " cannot";
            return refused(sentence, step.move(), able, other);
        }
        List<Slot> telling = telling(step, alternatives);
        return finding(
                named(able) + " can do " + action + " and get "
                        + Words.values(telling, step.after().valuation()) + ", but " + named(other)
                        + " cannot: its " + action + " gives " + outcomes(telling, alternatives, theirs.isComplete()),
                able,
                step.move().elements(),
                alternatives.stream()
                        .flatMap(their -> their.move().elements().stream())
                        .distinct()
                        .toList());
    }

    /** The variables in which a step differs from some of the alternatives. */
    static List<Slot> telling(Step step, Collection<Step> alternatives) {
        Valuation values = step.after().valuation();
        List<Slot> variables = step.after().network().scope().variables();
        List<Slot> telling = variables.stream()
                .filter(slot -> alternatives.stream()
                        .anyMatch(other -> !values.agrees(other.after().valuation(), slot)))
                .toList();
        return telling.isEmpty() ? variables : telling;
    }

    /** Such as "x = 1, or x = 2". */
    static String outcomes(List<Slot> slots, Collection<Step> steps, boolean complete) {
        List<String> outcomes = steps.stream()
                .map(step -> Words.values(slots, step.after().valuation()))
                .distinct()
                .toList();
        return outcomes.stream().limit(MOST_OUTCOMES).collect(Collectors.joining(", or "))
                + (complete && outcomes.size() <= MOST_OUTCOMES ? "" : ", among others");
    }

    private Finding refused(String sentence, Move move, Look able, Look other) {
        Set<Element> edges = other.active.stream()
                .flatMap(location -> location.edges().stream())
                .filter(edge -> edge.action().equals(move.action()))
                .map(EdgeNode::ref)
                .collect(Collectors.toSet());
        Outlook outlook = edges.isEmpty() ? null : other.outlook();
        if (outlook == null) {
            String reason = edges.isEmpty() ? "it has no edge for " + move.action() + " there" : "a guard has no value";
            return finding(sentence + ": " + reason, able, move.elements(), innermost(other));
        }
        String reason = Refusals.of(outlook, Jumps.in(other.state)).stream()
                .filter(refusal -> edges.contains(refusal.subject()))
                .max(Comparator.comparing(Refusal::kind))
                .map(refusal -> ": " + refusal.sentence())
                .orElse("");
        return finding(sentence + reason, able, move.elements(), List.copyOf(edges));
    }
}
