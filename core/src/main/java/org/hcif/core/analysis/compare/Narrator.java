package org.hcif.core.analysis.compare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import org.hcif.core.analysis.Choices;
import org.hcif.core.analysis.Words;
import org.hcif.core.analysis.compare.Comparison.Position;
import org.hcif.core.analysis.compare.Comparison.Stage;
import org.hcif.core.model.Element;
import org.hcif.core.semantics.Configuration;
import org.hcif.core.semantics.LocationNode;
import org.hcif.core.semantics.Move;
import org.hcif.core.semantics.State;
import org.hcif.core.term.Slot;
import org.hcif.core.term.Valuation;
import org.jspecify.annotations.Nullable;

/** Follows the evidence down to a difference, and tells the way there. It keeps to one run for as long as it can. */
final class Narrator {
    private final Match match;
    private final Evidence evidence;
    private final List<Stage> stages = new ArrayList<>();

    private Narrator(Match match, Evidence evidence) {
        this.match = match;
        this.evidence = evidence;
    }

    static List<Stage> tell(Match match, Evidence evidence, Challenge opening) {
        match.liftLimit();
        Narrator narrator = new Narrator(match, evidence);
        if (opening.replies().isEmpty()) {
            narrator.unmatched(opening);
        } else {
            for (Challenge last = narrator.open(opening); last != null; ) {
                last = narrator.goOn(last);
            }
        }
        return List.copyOf(narrator.stages);
    }

    private Side challenger(Challenge challenge) {
        return challenge.byFirst() ? match.first : match.second;
    }

    private Challenge.Reply bestReply(Challenge challenge) {
        return Collections.max(
                challenge.replies(), Comparator.comparingInt(reply -> evidence.level(challenge.after(reply))));
    }

    private void unmatched(Challenge opening) {
        Side side = challenger(opening);
        Side other = match.other(side);
        State state = opening.step().after();
        String start = side.name + " can start in " + place(state.configuration());
        String text;
        if (opening.before() != null) {
            text = with("With ", state.valuation(), ", ") + start + ", but " + other.name
                    + " cannot start at all: no init arrow fits that valuation.";
        } else {
            Steps theirs = Steps.atStart(match, other);
            List<Slot> telling = Findings.telling(opening.step(), theirs.all());
            String values = Words.values(telling, state.valuation());
            text = "The start states differ: " + start + (values.isEmpty() ? "" : " with " + values) + ", but "
                    + other.name
                    + (theirs.all().isEmpty()
                            ? " has no start state"
                            : " starts with " + Findings.outcomes(telling, theirs.all(), theirs.isComplete()))
                    + ".";
        }
        List<LocationNode> active = state.configuration().locations();
        Position own = new Position(active, List.of(active.get(0).ref()));
        List<Element> arrows = Choices.initialBelow(other.network.root()).stream()
                .<Element>map(LocationNode::ref)
                .toList();
        add(opening, text, state, own, new Position(List.of(), arrows));
    }

    private Challenge open(Challenge opening) {
        Side side = challenger(opening);
        State state = opening.step().after();
        Challenge.Reply reply = bestReply(opening);
        String text = side.name + (opening.before() == null ? " starts in " : " can start in ")
                + place(state.configuration()) + " and " + match.other(side).name + " in " + place(reply.target())
                + with(", with ", state.valuation(), "") + "." + alternatives(opening);
        add(opening, text, state, position(opening.step().move(), state.configuration()), position(reply));
        return opening;
    }

    /** Tells the stage after a challenge and its best reply. Gives that stage's challenge, or null at the end. */
    private @Nullable Challenge goOn(Challenge last) {
        Pair pair = last.after(bestReply(last));
        Valuation arrival = last.step().after().valuation();
        int level = evidence.level(pair);
        Iterator<Valuation> probes = evidence.probes(pair).iterator();
        for (Valuation valuation = arrival; ; valuation = probes.next()) {
            Duel duel = new Duel(match, pair, valuation);
            Finding finding = duel.finding();
            if (finding != null) {
                stages.add(new Stage(
                        lead(arrival, duel.valuation()) + finding.sentence() + ".",
                        "",
                        duel.state().values(),
                        new Position(pair.first().locations(), finding.first()),
                        new Position(pair.second().locations(), finding.second())));
                return null;
            }
            for (Challenge challenge : duel.challenges()) {
                if (evidence.levelAfter(challenge) < level) {
                    act(challenge, lead(arrival, duel.valuation()), duel.state());
                    return challenge;
                }
            }
        }
    }

    /** Stateless bisimulation asks for a match in every valuation, also one that the steps so far do not lead to. */
    private String lead(Valuation arrival, Valuation valuation) {
        boolean same = match.first.values(arrival).equals(match.first.values(valuation));
        return same ? "Then " : with("Now suppose ", valuation, ". Then ");
    }

    private void act(Challenge challenge, String lead, State before) {
        Side side = challenger(challenge);
        Step step = challenge.step();
        Challenge.Reply reply = bestReply(challenge);
        List<Slot> changed = side.network.scope().variables().stream()
                .filter(slot -> !before.valuation().agrees(step.after().valuation(), slot))
                .toList();
        String text = lead + side.name + " takes " + step.move().action() + " to "
                + place(step.after().configuration()) + " and " + match.other(side).name + " follows to "
                + place(reply.target())
                + (changed.isEmpty()
                        ? ""
                        : ", which gives " + Words.values(changed, step.after().valuation()))
                + "." + alternatives(challenge);
        add(challenge, text, before, position(step.move(), step.after().configuration()), position(reply));
    }

    private String alternatives(Challenge challenge) {
        long ways = challenge.replies().stream()
                .map(Challenge.Reply::target)
                .distinct()
                .count();
        return ways < 2
                ? ""
                : " (" + match.other(challenger(challenge)).name + " has " + Words.count(ways - 1, "other choice")
                        + " here, which " + (ways == 2 ? "fails" : "fail") + " too.)";
    }

    private void add(Challenge challenge, String text, State state, Position own, Position other) {
        String action = challenge.step().move().action();
        stages.add(
                challenge.byFirst()
                        ? new Stage(text, action, state.values(), own, other)
                        : new Stage(text, action, state.values(), other, own));
    }

    private static Position position(Challenge.Reply reply) {
        return position(reply.move(), reply.target());
    }

    private static Position position(Move move, Configuration target) {
        return new Position(target.locations(), move.elements());
    }

    private static String place(Configuration configuration) {
        return Words.place(configuration.locations());
    }

    /** The values between two phrases; nothing in a model without variables. */
    private String with(String before, Valuation valuation, String after) {
        String values = match.first.values(valuation);
        return values.isEmpty() ? "" : before + values + after;
    }
}
