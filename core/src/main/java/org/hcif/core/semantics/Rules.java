package org.hcif.core.semantics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.hcif.core.flow.Conjunct;
import org.hcif.core.term.Cancelled;
import org.hcif.core.term.Evaluator;
import org.hcif.core.term.Judge;
import org.hcif.core.term.ModelFault;
import org.hcif.core.term.Origin;
import org.hcif.core.term.Term;
import org.hcif.core.term.Undefined;
import org.jspecify.annotations.Nullable;

/**
 * The premises of the paper's rules that speak of the present valuation: guards, termination, synchronisation and
 * {@code tcp}. Those about the next one, resets and eager choice, are in {@link Jumps}.
 *
 * <p>Outlooks are remembered until they are {@link #forget forgotten}, so a step costs what it touches.
 */
final class Rules {
    /** Where the truth of predicates comes from. */
    interface Facts {
        /** The judge for one evaluation of one automaton's active location. */
        Judge judge(AutomatonNode automaton);

        /** Whether a conjunct need not be checked. */
        boolean grants(Conjunct conjunct);
    }

    private final Network network;
    private final Facts facts;
    /** If set, the other automata are left out: they have no moves and never stop time. */
    private final @Nullable Subsystem only;

    private final @Nullable Outlook[] remembered;

    private final @Nullable Parts[] partsOf;

    Rules(Network network, @Nullable Subsystem only, Facts facts) {
        this.only = only;
        this.network = network;
        this.facts = facts;
        this.remembered = new Outlook[network.nodeCount];
        this.partsOf = new Parts[network.nodeCount];
    }

    /** For questions about actions and termination in one state; {@code tcp} and {@code inv} are not looked at. */
    static Rules in(State state) {
        Judge judge = new Evaluator(state.valuation());
        return new Rules(state.network(), null, new Facts() {
            @Override
            public Judge judge(AutomatonNode automaton) {
                return judge;
            }

            @Override
            public boolean grants(Conjunct conjunct) {
                return true;
            }
        });
    }

    void forget(Node changed) {
        for (Node node = changed; node != null && remembered[node.id] != null; node = node.parent) {
            remembered[node.id] = null;
            Parts siblings = node.parent == null ? null : partsOf[node.parent.id];
            if (siblings != null) {
                siblings.stale.set(node.path().last());
            }
        }
    }

    Outlook outlook(Configuration configuration) {
        return outlook(network.root(), configuration);
    }

    Outlook outlook(Node node, Configuration configuration) {
        Outlook outlook = remembered[node.id];
        if (outlook == null) {
            outlook = node instanceof ParallelNode parallel
                    ? ofParallel(parallel, configuration)
                    : ofLocation(configuration.in((AutomatonNode) node), configuration);
            remembered[node.id] = outlook;
        }
        return outlook;
    }

    /** α[v], or p : α[v] if v has a substructure. */
    private Outlook ofLocation(LocationNode location, Configuration configuration) {
        Outlook sub = location.sub == null ? null : outlook(location.sub, configuration);
        if (only != null && !only.members.get(location.automaton().id)) {
            return sub == null ? Outlook.idle(location.automaton()) : sub;
        }
        Premises premises = new Premises(facts.judge(location.automaton()), sub == null ? List.of() : sub.faults());
        boolean subTerminates = sub == null || sub.terminating();

        // Rules 7 and 12, and ω in rules 5 and 11: the location and its substructure both terminate.
        boolean terminating = subTerminates && premises.holds(location.term());

        // Rule 10, and θ₀ in rule 11: the substructure acts.
        List<Move> moves = sub == null ? List.of() : sub.moves();

        // Rules 1, 2, 8 and 9, and θ in rules 5 and 11: an edge needs its guard, and a terminating substructure.
        for (int i = 0; subTerminates && i < location.edges.size(); i++) {
            EdgeNode edge = location.edges.get(i);
            if (premises.holds(edge.guard())) {
                moves = plus(moves, List.of(new Move(edge.action(), List.of(edge))));
            }
        }

        // Rules 5 and 11: time passes at every level or at none.
        List<Conjunct> blocking = sub == null ? List.of() : sub.blocking();
        for (Conjunct conjunct : location.conjuncts()) {
            if (!facts.grants(conjunct) && !premises.holds(conjunct.term(), conjunct.origin(), true)) {
                blocking = plus(blocking, List.of(conjunct));
            }
        }
        return new Outlook(
                location.automaton(),
                sub == null ? List.of() : List.of(sub),
                terminating,
                moves,
                blocking,
                premises.faults);
    }

    /** p ∥S q. Rules 15 and 16: time passes in all parts, and the whole terminates when all do. */
    private Outlook ofParallel(ParallelNode parallel, Configuration configuration) {
        Parts known = partsOf[parallel.id];
        if (known == null) {
            known = new Parts(parallel, only);
            partsOf[parallel.id] = known;
        }
        for (int i = known.stale.nextSetBit(0); i >= 0; i = known.stale.nextSetBit(i + 1)) {
            known.put(i, outlook(parallel.parts.get(i), configuration));
        }
        Outlook[] parts = known.outlooks.clone();
        List<Move> moves = new ArrayList<>();
        List<Conjunct> blocking = List.of();
        List<ModelFault> faults = List.of();
        for (int i = known.speaking.nextSetBit(0); i >= 0; i = known.speaking.nextSetBit(i + 1)) {
            blocking = plus(blocking, parts[i].blocking());
            faults = plus(faults, parts[i].faults());
            for (Move move : parts[i].moves()) {
                List<Integer> partners = parallel.partners(move.action());
                if (partners.isEmpty()) {
                    // Rule 14: the action interleaves.
                    moves.add(move);
                } else if (partners.get(0) == i) {
                    moves.addAll(synchronised(move, partners, parts));
                }
            }
        }
        moves.sort(null);
        return new Outlook(parallel, Arrays.asList(parts), known.unfinished.isEmpty(), moves, blocking, faults);
    }

    /** Rule 13: each partner joins in with one of its moves for the action. */
    private static List<Move> synchronised(Move first, List<Integer> partners, Outlook[] parts) {
        List<Move> joint = List.of(first);
        for (int partner : partners.subList(1, partners.size())) {
            Cancelled.check();
            List<Move> longer = new ArrayList<>();
            for (Move move : joint) {
                for (Move offer : parts[partner].moves()) {
                    if (offer.action().equals(first.action())) {
                        longer.add(move.joinedWith(offer));
                    }
                }
            }
            joint = longer;
        }
        return joint;
    }

    private static <T> List<T> plus(List<T> some, List<T> more) {
        if (more.isEmpty() || some.isEmpty()) {
            return more.isEmpty() ? some : more;
        }
        List<T> all = new ArrayList<>(some);
        all.addAll(more);
        return all;
    }

    /** The outlooks of a parallel's parts, kept so that a wide one need only visit those that changed or have a say. */
    private static final class Parts {
        final Outlook[] outlooks;
        final BitSet stale = new BitSet();
        final BitSet speaking = new BitSet();
        final BitSet unfinished = new BitSet();

        Parts(ParallelNode parallel, @Nullable Subsystem only) {
            outlooks = new Outlook[parallel.parts.size()];
            Arrays.fill(outlooks, Outlook.idle(parallel));
            for (int i = 0; i < outlooks.length; i++) {
                if (only == null || only.outline.get(parallel.parts.get(i).id)) {
                    stale.set(i);
                }
            }
        }

        void put(int position, Outlook outlook) {
            outlooks[position] = outlook;
            stale.clear(position);
            speaking.set(
                    position,
                    !(outlook.moves().isEmpty()
                            && outlook.blocking().isEmpty()
                            && outlook.faults().isEmpty()));
            unfinished.set(position, !outlook.terminating());
        }
    }

    /**
     * Evaluates one location's predicates. One that moves may be undefined for just an instant, at a pole, so that is
     * noted and counts as a fault only if it lasts.
     */
    private static final class Premises {
        private final Judge judge;
        private List<ModelFault> faults;

        Premises(Judge judge, List<ModelFault> faults) {
            this.judge = judge;
            this.faults = faults;
        }

        boolean holds(Formula formula) {
            return holds(formula.term(), formula.origin(), false);
        }

        boolean holds(Term predicate, Origin origin, boolean ifUndefined) {
            try {
                return judge.holds(predicate);
            } catch (Undefined undefined) {
                if (!predicate.isMoving() && !ifUndefined) {
                    throw ModelFault.in(origin, undefined);
                }
                faults = plus(faults, List.of(ModelFault.in(origin, undefined)));
                return ifUndefined;
            }
        }
    }
}
