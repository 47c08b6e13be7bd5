package org.hcif.core.semantics;

import static org.hcif.core.semantics.LiteralPredicates.holds;
import static org.hcif.core.semantics.LiteralPredicates.names;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.hcif.core.model.Automaton;
import org.hcif.core.model.Composition;
import org.hcif.core.model.Edge;
import org.hcif.core.model.Location;
import org.hcif.core.model.Parallel;
import org.hcif.core.model.Sync;

/**
 * A second reading of the paper's sixteen rules, to the letter: on terms, with binary parallels, and for a given pair of
 * valuations. Each transition also says which variables it writes, so that the caller can keep the others unchanged.
 */
final class LiteralRules {
    sealed interface Term {}

    /** α, or α[v] once {@code at} is set. */
    record Atomic(Automaton automaton, Location at) implements Term {}

    record Postfix(Term sub, Atomic outer) implements Term {}

    record Par(Term left, Set<String> sync, Term right) implements Term {}

    record Environment(boolean terminating, Term target, Set<String> written) {}

    record Action(String action, Term target, Set<String> written) {}

    /** θ(0) and ω(0) of a time transition, and whether every {@code tcp} holds. */
    record Time(Set<String> theta, boolean omega, boolean passes) {}

    private LiteralRules() {}

    static Term term(Composition composition) {
        return composition.match(automaton -> new Atomic(automaton, null), LiteralRules::nested, instance -> {
            throw new IllegalArgumentException("the paper has no instances");
        });
    }

    private static Term nested(Parallel parallel) {
        Term left = term(parallel.parts().get(0));
        Set<String> alphabet = alphabet(parallel.parts().get(0));
        for (Composition part : parallel.parts().subList(1, parallel.parts().size())) {
            Set<String> sync = new HashSet<>(alphabet);
            sync.retainAll(alphabet(part));
            sync.remove(Edge.TAU);
            left = new Par(
                    left,
                    parallel.sync() instanceof Sync.Listed listed ? Set.copyOf(listed.actions()) : sync,
                    term(part));
            alphabet.addAll(alphabet(part));
        }
        return left;
    }

    private static Set<String> alphabet(Composition composition) {
        Set<String> actions = new HashSet<>();
        if (composition != null) {
            composition.accept(
                    automaton -> {
                        automaton.edges().forEach(edge -> actions.add(edge.label()));
                        automaton.locations().forEach(location -> actions.addAll(alphabet(location.sub())));
                    },
                    parallel -> parallel.parts().forEach(part -> actions.addAll(alphabet(part))),
                    instance -> actions.addAll(alphabet(instance.body())));
        }
        return actions;
    }

    private static Set<String> union(Set<String> some, Set<String> more) {
        Set<String> all = new HashSet<>(some);
        all.addAll(more);
        return all;
    }

    static List<Environment> environment(Term term, Map<String, Long> s) {
        List<Environment> found = new ArrayList<>();
        if (term instanceof Par par) {
            for (Environment left : environment(par.left(), s)) {
                for (Environment right : environment(par.right(), s)) {
                    found.add(
                            new Environment( // Rule 16
                                    left.terminating() && right.terminating(),
                                    new Par(left.target(), par.sync(), right.target()),
                                    union(left.written(), right.written())));
                }
            }
        } else if (term instanceof Postfix postfix) {
            for (Environment sub : environment(postfix.sub(), s)) {
                boolean b = holds(postfix.outer().at().term(), false, s, s) && sub.terminating();
                found.add(new Environment(b, new Postfix(sub.target(), postfix.outer()), sub.written())); // Rule 12
            }
        } else {
            Atomic atomic = (Atomic) term;
            for (Location v : atomic.automaton().locations()) {
                if (atomic.at() == null ? holds(v.init(), false, s, s) : v == atomic.at()) {
                    addInitialised(found, atomic, v, s);
                }
            }
        }
        return found;
    }

    private static void addInitialised(List<Environment> found, Atomic atomic, Location v, Map<String, Long> s) {
        Atomic fixed = new Atomic(atomic.automaton(), v);
        Set<String> written = atomic.at() == null ? names(v.init(), false) : Set.of();
        boolean terminates = holds(v.term(), false, s, s);
        if (v.sub() == null) {
            found.add(new Environment(terminates, fixed, written)); // Rule 7
            return;
        }
        for (Environment sub : environment(term(v.sub()), s)) {
            found.add(
                    new Environment( // Rule 6
                            terminates && sub.terminating(),
                            new Postfix(sub.target(), fixed),
                            union(written, sub.written())));
        }
    }

    /** For a term whose locations have all been chosen. */
    static List<Action> actions(Term term, Map<String, Long> s, Map<String, Long> next) {
        if (term instanceof Par par) {
            return actionsOfParallel(par, s, next);
        }
        List<Action> found = new ArrayList<>();
        if (term instanceof Postfix postfix) {
            for (Action sub : actions(postfix.sub(), s, next)) {
                found.add(
                        new Action(sub.action(), new Postfix(sub.target(), postfix.outer()), sub.written())); // Rule 10
            }
            if (environment(postfix.sub(), s).stream().anyMatch(Environment::terminating)) {
                found.addAll(edges(postfix.outer(), s, next)); // Rules 8 and 9
            }
            return found;
        }
        return edges((Atomic) term, s, next); // Rules 1 and 2
    }

    private static List<Action> edges(Atomic atomic, Map<String, Long> s, Map<String, Long> next) {
        List<Action> found = new ArrayList<>();
        for (Edge edge : atomic.automaton().edges()) {
            if (!edge.from().equals(atomic.at().name())
                    || !holds(edge.guard(), true, s, s)
                    || !holds(edge.reset(), true, s, next)) {
                continue;
            }
            Location target = atomic.automaton().locations().stream()
                    .filter(location -> location.name().equals(edge.to()))
                    .findFirst()
                    .orElseThrow();
            Atomic fixed = new Atomic(atomic.automaton(), target);
            Set<String> written = names(edge.reset(), true);
            if (target.sub() == null) {
                found.add(new Action(edge.label(), fixed, written));
            } else {
                for (Environment sub : environment(term(target.sub()), next)) {
                    found.add(
                            new Action(edge.label(), new Postfix(sub.target(), fixed), union(written, sub.written())));
                }
            }
        }
        return found;
    }

    private static List<Action> actionsOfParallel(Par par, Map<String, Long> s, Map<String, Long> next) {
        List<Action> found = new ArrayList<>();
        List<Action> rights = actions(par.right(), s, next);
        for (Action left : actions(par.left(), s, next)) {
            if (!par.sync().contains(left.action())) {
                found.add(new Action(
                        left.action(), new Par(left.target(), par.sync(), par.right()), left.written())); // Rule 14
                continue;
            }
            for (Action right : rights) {
                if (right.action().equals(left.action())) {
                    found.add(
                            new Action( // Rule 13
                                    left.action(),
                                    new Par(left.target(), par.sync(), right.target()),
                                    union(left.written(), right.written())));
                }
            }
        }
        for (Action right : rights) {
            if (!par.sync().contains(right.action())) {
                found.add(new Action(right.action(), new Par(par.left(), par.sync(), right.target()), right.written()));
            }
        }
        return found;
    }

    static Time time(Term term, Map<String, Long> s) {
        if (term instanceof Par par) {
            Time left = time(par.left(), s);
            Time right = time(par.right(), s);
            Set<String> theta = union(left.theta(), right.theta());
            theta.removeIf(a -> par.sync().contains(a)
                    && !(left.theta().contains(a) && right.theta().contains(a)));
            return new Time(theta, left.omega() && right.omega(), left.passes() && right.passes()); // Rule 15
        }
        Atomic atomic = term instanceof Postfix postfix ? postfix.outer() : (Atomic) term;
        Time sub = term instanceof Postfix postfix ? time(postfix.sub(), s) : new Time(Set.of(), true, true);
        Set<String> theta = new HashSet<>(sub.theta());
        for (Edge edge : atomic.automaton().edges()) {
            if (edge.from().equals(atomic.at().name()) && holds(edge.guard(), true, s, s) && sub.omega()) {
                theta.add(edge.label());
            }
        }
        return new Time( // Rules 5 and 11
                theta,
                sub.omega() && holds(atomic.at().term(), false, s, s),
                sub.passes() && holds(atomic.at().tcp(), true, s, s));
    }

    /** Each active automaton's location. */
    static Map<String, Location> active(Term term) {
        Map<String, Location> active = new TreeMap<>();
        if (term instanceof Par par) {
            active.putAll(active(par.left()));
            active.putAll(active(par.right()));
        } else if (term instanceof Postfix postfix) {
            active.putAll(active(postfix.sub()));
            active.putAll(active(postfix.outer()));
        } else if (term instanceof Atomic atomic) {
            active.put(atomic.automaton().name(), atomic.at());
        }
        return active;
    }
}
