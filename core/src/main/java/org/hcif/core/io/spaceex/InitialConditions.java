package org.hcif.core.io.spaceex;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.hcif.core.expr.Expr;
import org.hcif.core.expr.Exprs;
import org.hcif.core.expr.Printer;
import org.hcif.core.expr.Relation;
import org.hcif.core.expr.Type;
import org.hcif.core.io.Limits;
import org.hcif.core.io.ModelFileException;
import org.hcif.core.io.spaceex.Roles.Role;
import org.hcif.core.model.Variable;

/** Shares {@code initially} out over the constants' values, the model-wide init and the init arrows. */
final class InitialConditions {
    private final Source source;
    private final StateSets sets;
    private final Roles roles;
    private final ImportedNames vocabulary;
    private final Map<String, Expr> values = new HashMap<>();
    private final Set<String> known = new HashSet<>();
    private final Set<String> mentioned = new HashSet<>();
    private final List<Expr> everywhere = new ArrayList<>();
    private final Map<String, List<Expr>> byAutomaton = new HashMap<>();
    private final List<Variable> selectors = new ArrayList<>();

    InitialConditions(Source source, InstanceTree network, StateSets sets, Roles roles, ImportedNames vocabulary)
            throws ModelFileException {
        this.source = source;
        this.sets = sets;
        this.roles = roles;
        this.vocabulary = vocabulary;
        Expr initially = sets.parse(source);
        initially.names().forEach(name -> mentioned.add(name.name()));
        for (Expr conjunct : initially.conjuncts()) {
            place(conjunct, true);
        }
        boolean found = true;
        for (int round = 0; found && round < Limits.LEVELS; round++) {
            for (InstanceTree.Symbol symbol : network.symbols().values()) {
                if (symbol.value() != null && isKnown(symbol.value())) {
                    known.add(symbol.path());
                }
            }
            found = findValues();
        }
        everywhere.removeIf(this::onlyGivesConstant);
    }

    private void place(Expr conjunct, boolean mayChoose) throws ModelFileException {
        Set<String> automata = sets.automataIn(conjunct);
        if (automata.isEmpty()) {
            everywhere.add(conjunct);
        } else if (automata.size() == 1) {
            byAutomaton
                    .computeIfAbsent(automata.iterator().next(), unused -> new ArrayList<>())
                    .add(conjunct);
        } else if (mayChoose && conjunct instanceof Expr.Or) {
            choose(conjunct.children());
        } else {
            throw source.refusal(
                    "a condition on the locations of several automata must be a list of alternatives, as in"
                            + " `loc(a)==p & loc(b)==q | loc(a)==r & loc(b)==s`");
        }
    }

    /** Init arrows of different automata can agree on an alternative only through a variable. */
    private void choose(List<Expr> alternatives) throws ModelFileException {
        String name = vocabulary.freshName("start");
        selectors.add(
                Variable.of(name, Variable.Kind.DISCRETE, Type.INT, "1").withRange(1L, (long) alternatives.size()));
        for (int i = 0; i < alternatives.size(); i++) {
            Expr other = Exprs.compare(Exprs.name(name), Relation.NOT_EQUAL, Exprs.integer(i + 1L));
            for (Expr conjunct : alternatives.get(i).conjuncts()) {
                place(Exprs.or(List.of(other, conjunct)), false);
            }
        }
    }

    /** Finds the constants and algebraic variables that an equation, or two equal bounds, give one value. */
    private boolean findValues() {
        Map<String, Map<String, Set<Relation>>> bounds = new HashMap<>();
        int before = known.size();
        for (Expr conjunct : everywhere) {
            for (Bound bound : bounds(conjunct)) {
                Set<Relation> relations = bounds.computeIfAbsent(bound.path(), unused -> new LinkedHashMap<>())
                        .computeIfAbsent(digits(bound.value()), unused -> new HashSet<>());
                relations.add(bound.relation());
                Role role = roles.of(bound.path());
                boolean single = relations.contains(Relation.EQUAL)
                        || relations.containsAll(Set.of(Relation.AT_LEAST, Relation.AT_MOST));
                if (single
                        && !known.contains(bound.path())
                        && (role == Role.FIXED || role.kind() == Variable.Kind.ALGEBRAIC)) {
                    values.putIfAbsent(bound.path(), bound.value());
                    if (role == Role.FIXED) {
                        known.add(bound.path());
                    }
                }
            }
        }
        return known.size() > before;
    }

    /** A variable on the left of a relation, with a known value on the right. */
    private record Bound(String path, Relation relation, Expr value) {}

    private List<Bound> bounds(Expr conjunct) {
        List<Bound> bounds = new ArrayList<>();
        for (Expr.Comparison link :
                conjunct instanceof Expr.Comparison chain ? Exprs.links(chain) : List.<Expr.Comparison>of()) {
            for (int side = 0; side < 2; side++) {
                Expr other = link.children().get(1 - side);
                if (link.children().get(side) instanceof Expr.Name name && isKnown(other)) {
                    Relation relation = link.relations().get(0);
                    bounds.add(new Bound(name.name(), side == 0 ? relation : relation.mirrored(), other));
                }
            }
        }
        return bounds;
    }

    private boolean onlyGivesConstant(Expr conjunct) {
        long giving = bounds(conjunct).stream()
                .filter(bound -> {
                    Expr value = values.get(bound.path());
                    return value != null
                            && known.contains(bound.path())
                            && bound.relation().holds(0)
                            && digits(value).equals(digits(bound.value()));
                })
                .count();
        return conjunct instanceof Expr.Comparison chain
                && giving >= chain.relations().size();
    }

    private static String digits(Expr value) {
        return Printer.print(value).replaceFirst("\\.0$", "");
    }

    private boolean isKnown(Expr expr) {
        return expr.names().stream().allMatch(name -> known.contains(name.name()));
    }

    /** The one value of each constant that has one, and the start value of each algebraic variable that has one. */
    Map<String, Expr> values() {
        return values;
    }

    List<Variable> selectors() {
        return selectors;
    }

    /** The conjuncts of the model-wide init. */
    List<Expr> everywhere() {
        return everywhere;
    }

    /** Whether SpaceEx lets this variable start anywhere. */
    boolean isFree(String path) {
        return !mentioned.contains(path)
                && !known.contains(path)
                && roles.of(path).kind() != Variable.Kind.ALGEBRAIC;
    }

    /** The init arrow of each location of an automaton. */
    Function<Component.Mode, Expr> arrows(BoundComponent automaton) {
        ByLocation given =
                sets.byLocation(Exprs.and(byAutomaton.getOrDefault(automaton.path(), List.of())), automaton.path());
        return mode -> arrow(given.in(mode.name()), mode);
    }

    /** It repeats what the invariant asks of free variables, so that they can start there. */
    private Expr arrow(Expr given, Component.Mode mode) {
        List<Expr> parts = new ArrayList<>(List.of(given));
        for (Expr conjunct : mode.invariant().conjuncts()) {
            if (conjunct.names().stream().anyMatch(name -> isFree(name.name()))) {
                parts.add(conjunct);
            }
        }
        return Exprs.and(parts);
    }
}
