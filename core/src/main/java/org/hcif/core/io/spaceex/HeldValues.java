package org.hcif.core.io.spaceex;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.hcif.core.expr.Expr;
import org.hcif.core.expr.Exprs;
import org.hcif.core.expr.Relation;
import org.hcif.core.expr.Span;
import org.hcif.core.expr.Type;
import org.hcif.core.io.Warnings;
import org.hcif.core.model.Variable;

/**
 * Imports a variable that follows an equation in some locations of an automaton, and keeps an assigned value in the
 * others. No one kind of ours does both. So it is algebraic, and where it has no equation it equals a new discrete
 * variable, which takes its assignments.
 */
final class HeldValues {
    /** @param defining the locations in which an equation defines the variable */
    private record Held(String path, String holder, String automaton, Set<String> defining) {
        Expr equation() {
            return Exprs.compare(Exprs.name(path), Relation.EQUAL, Exprs.name(holder));
        }
    }

    private final List<Held> all = new ArrayList<>();

    HeldValues(InstanceTree network, Roles roles, ImportedNames vocabulary, Warnings warnings) {
        for (String path : network.symbols().keySet()) {
            if (roles.of(path) != Roles.Role.DEFINED || !roles.isAssigned(path)) {
                continue;
            }
            List<BoundComponent> users = network.automata().stream()
                    .filter(automaton -> !defining(automaton, path, roles).isEmpty()
                            || automaton.jumps().stream().anyMatch(jump -> assigns(jump.assignment(), path)))
                    .toList();
            BoundComponent owner = users.get(0);
            Set<String> defining = defining(owner, path, roles);
            if (users.size() == 1
                    && owner.jumps().stream()
                            .anyMatch(jump -> assigns(jump.assignment(), path) && !defining.contains(jump.to()))) {
                Held held =
                        new Held(path, vocabulary.freshName(vocabulary.name(path) + ".held"), owner.path(), defining);
                all.add(held);
                warnings.add("`" + path + "` is assigned too, so the new variable `" + held.holder()
                        + "` holds its value in the locations that give it no equation");
            }
        }
    }

    private static Set<String> defining(BoundComponent automaton, String path, Roles roles) {
        return automaton.modes().stream()
                .filter(mode -> roles.defines(mode, path))
                .map(Component.Mode::name)
                .collect(Collectors.toSet());
    }

    private static boolean assigns(Expr assignment, String path) {
        return assignment.conjuncts().stream()
                .filter(conjunct -> !Updates.keepsValue(conjunct))
                .flatMap(conjunct -> conjunct.names().stream())
                .anyMatch(name -> name.step() && name.name().equals(path));
    }

    private static Expr.Name step(String name) {
        return new Expr.Name(name, false, true, Span.NONE);
    }

    List<Variable> variables() {
        return all.stream()
                .map(held -> Variable.of(held.holder(), Variable.Kind.DISCRETE, Type.REAL, ""))
                .toList();
    }

    /** The conjuncts of the model-wide init that give the new variables their start values. */
    List<Expr> init() {
        return all.stream().map(Held::equation).toList();
    }

    Expr invariant(BoundComponent automaton, Component.Mode mode) {
        List<Expr> conjuncts = new ArrayList<>(List.of(mode.invariant()));
        for (Held held : all) {
            if (held.automaton().equals(automaton.path()) && !held.defining().contains(mode.name())) {
                conjuncts.add(held.equation());
            }
        }
        return Exprs.and(conjuncts);
    }

    Expr assignment(BoundComponent automaton, Component.Jump jump) {
        Expr assignment = jump.assignment();
        for (Held held : all) {
            if (!held.automaton().equals(automaton.path()) || held.defining().contains(jump.to())) {
                continue;
            }
            if (assigns(assignment, held.path())) {
                assignment = Exprs.substitute(
                        assignment, use -> use.step() && use.name().equals(held.path()) ? step(held.holder()) : use);
            } else if (held.defining().contains(jump.from())) {
                Expr keep = new Expr.Assignment(step(held.holder()), Exprs.name(held.path()), Span.NONE);
                assignment = Exprs.and(List.of(assignment, keep));
            }
        }
        return assignment;
    }
}
