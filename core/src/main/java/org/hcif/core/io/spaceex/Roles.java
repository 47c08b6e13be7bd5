package org.hcif.core.io.spaceex;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hcif.core.expr.Expr;
import org.hcif.core.expr.Exprs;
import org.hcif.core.expr.Printer;
import org.hcif.core.expr.Relation;
import org.hcif.core.io.ModelFileException;
import org.hcif.core.io.Warnings;
import org.hcif.core.io.spaceex.InstanceTree.Symbol;
import org.hcif.core.model.Variable;

/** Decides from its uses what each variable is, since SpaceEx declares only whether it is constant. */
final class Roles {
    enum Role {
        /** Declared constant. It becomes discrete unless it has one value. */
        FIXED(Variable.Kind.DISCRETE, "declared constant but without one value, so discrete"),
        CONTINUOUS(Variable.Kind.CONTINUOUS, ""),
        DEFINED(Variable.Kind.ALGEBRAIC, "no flow, and defined by an invariant's equation, so algebraic"),
        INPUT(
                Variable.Kind.ALGEBRAIC,
                "no flow, and only bounded by invariants, so an input that keeps its value while the bounds allow"),
        DISCRETE(Variable.Kind.DISCRETE, "no flow, so discrete: it changes only in assignments");

        private final Variable.Kind kind;
        private final String treatment;

        Role(Variable.Kind kind, String treatment) {
            this.kind = kind;
            this.treatment = treatment;
        }

        Variable.Kind kind() {
            return kind;
        }
    }

    private record Equation(Expr.Comparison sides, Component.Mode mode) {}

    private final InstanceTree network;
    private final Set<String> derived = new HashSet<>();
    private final Set<String> moving = new HashSet<>();
    private final Set<String> alwaysDerived = new HashSet<>();
    private final Set<String> assigned = new HashSet<>();
    private final Set<String> constrained = new HashSet<>();
    /** The variables that change in a delay: by a flow, or by an equation with one that does. */
    private final Set<String> changing = new HashSet<>();

    private final List<Equation> equations = new ArrayList<>();

    /** For each defined variable, the locations that have its equation. */
    private final Map<String, Set<Component.Mode>> defined = new HashMap<>();

    Roles(InstanceTree network) throws ModelFileException {
        this.network = network;
        for (BoundComponent automaton : network.automata()) {
            flows(automaton);
            automaton.jumps().forEach(jump -> assignments(jump.assignment()));
        }
        for (BoundComponent automaton : network.automata()) {
            for (Component.Mode mode : automaton.modes()) {
                conditions(mode.invariant(), mode);
                mode.flow().conjuncts().stream()
                        .filter(conjunct -> conjunct.names().stream().noneMatch(Expr.Name::derivative))
                        .forEach(conjunct -> conditions(conjunct, mode));
            }
        }
        // One defined variable can make the equation of the next one move.
        changing.addAll(moving);
        for (int before = -1; before < changing.size(); ) {
            before = changing.size();
            equations.forEach(this::define);
        }
    }

    private void flows(BoundComponent automaton) throws ModelFileException {
        Set<String> always = null;
        for (Component.Mode mode : automaton.modes()) {
            Set<String> here = new HashSet<>();
            for (Expr conjunct : mode.flow().conjuncts()) {
                for (Expr.Name name : conjunct.names()) {
                    Symbol symbol = network.symbols().get(name.name());
                    if (name.derivative() && symbol != null) {
                        here.add(name.name());
                        flow(symbol, conjunct, automaton, mode);
                    }
                }
            }
            derived.addAll(here);
            if (!Exprs.is(mode.flow(), false)) {
                always = always == null ? here : always;
                always.retainAll(here);
            }
        }
        alwaysDerived.addAll(always == null ? Set.of() : always);
    }

    private void flow(Symbol symbol, Expr conjunct, BoundComponent automaton, Component.Mode mode)
            throws ModelFileException {
        if (isStill(conjunct)) {
            return;
        }
        moving.add(symbol.path());
        if (symbol.param().constant() || symbol.param().integer() || symbol.value() != null) {
            throw mode.xml()
                    .refusal("`" + automaton.path() + "`, location " + mode.name() + ": `" + symbol.path() + "` is "
                            + (symbol.param().integer() ? "an integer" : "a constant") + " and cannot have the flow `"
                            + Printer.print(conjunct) + "`");
        }
    }

    /** Whether a conjunct of a flow is {@code x' == 0}. */
    static boolean isStill(Expr conjunct) {
        return conjunct instanceof Expr.Comparison comparison
                && comparison.relations().equals(List.of(Relation.EQUAL))
                && comparison.children().get(0) instanceof Expr.Name name
                && name.derivative()
                && Printer.print(comparison.children().get(1)).matches("-?0(\\.0)?");
    }

    private void assignments(Expr assignment) {
        for (Expr conjunct : assignment.conjuncts()) {
            if (!Updates.keepsValue(conjunct)) {
                conjunct.names().stream().filter(Expr.Name::step).forEach(name -> assigned.add(name.name()));
            }
        }
    }

    private void conditions(Expr predicate, Component.Mode mode) {
        predicate.names().forEach(name -> constrained.add(name.name()));
        for (Expr node : predicate.nodes()) {
            if (node instanceof Expr.Comparison chain) {
                Exprs.links(chain).stream()
                        .filter(link -> link.relations().get(0) == Relation.EQUAL)
                        .forEach(link -> equations.add(new Equation(link, mode)));
            }
        }
    }

    /**
     * An equation defines a flowless variable that is alone on one side, or else the first one in it. It defines an
     * assigned one only if it changes in a delay: {@code n == 0} is a condition on n.
     */
    private void define(Equation equation) {
        Expr sides = equation.sides();
        boolean moves = sides.names().stream().anyMatch(name -> changing.contains(name.name()));
        Stream.concat(sides.children().stream(), sides.names().stream())
                .filter(Expr.Name.class::isInstance)
                .map(side -> ((Expr.Name) side).name())
                .filter(path -> !derived.contains(path) && !isFixed(path) && (moves || !assigned.contains(path)))
                .findFirst()
                .ifPresent(path -> {
                    defined.computeIfAbsent(path, unused -> Collections.newSetFromMap(new IdentityHashMap<>()))
                            .add(equation.mode());
                    if (moves) {
                        changing.add(path);
                    }
                });
    }

    boolean defines(Component.Mode mode, String path) {
        return defined.getOrDefault(path, Set.of()).contains(mode);
    }

    boolean isAssigned(String path) {
        return assigned.contains(path);
    }

    private boolean isFixed(String path) {
        Symbol symbol = network.symbols().get(path);
        return symbol != null
                && (symbol.value() != null
                        || (!assigned.contains(path) && !moving.contains(path) && network.isConstantSomewhere(path)));
    }

    Role of(String path) {
        Symbol symbol = network.symbols().get(path);
        if (isFixed(path)) {
            return Role.FIXED;
        } else if (symbol == null || symbol.param().constant()) {
            return Role.DISCRETE;
        } else if (derived.contains(path)) {
            return symbol.param().integer() ? Role.DISCRETE : Role.CONTINUOUS;
        } else if (defined.containsKey(path)) {
            return Role.DEFINED;
        }
        return constrained.contains(path) && !assigned.contains(path) ? Role.INPUT : Role.DISCRETE;
    }

    /** Says how each of these variables was treated, if it lacks a flow. */
    void explain(List<String> paths, Warnings warnings) {
        paths.stream()
                .filter(path -> of(path) != Role.CONTINUOUS)
                .collect(Collectors.groupingBy(this::of, () -> new EnumMap<>(Role.class), Collectors.toList()))
                .forEach((role, named) -> warnings.add(named, role.treatment));
        warnings.add(
                paths.stream()
                        .filter(path -> of(path) == Role.CONTINUOUS && !alwaysDerived.contains(path))
                        .toList(),
                "continuous, and keeps its value in the locations that give it no flow, where SpaceEx leaves it free");
    }
}
